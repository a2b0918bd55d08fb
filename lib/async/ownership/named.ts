import { definitionOf } from '../../engine/model/inspect.js';
import { View } from '../../engine/model/view.js';
import { adoptPromise, adoptPromises, isCollection, type Collection } from '../reading/promises.js';
import { ownAsyncViewOf } from '../reading/source-kinds.js';
import { isLive, type LiveSource } from '../reading/streams.js';
import { NAMED, type Group } from './custody.js';
import * as graph from './graph.js';

/** What is already running in a pipeline before it is read. */
export interface Named {
  readonly streams: [stream: LiveSource, group: Group][];
  readonly caches: graph.StreamKeeper[];
  /** The stages whose items may be flattened further down. */
  readonly flattenedViews: View[];
  /** True if it may flatten arrays that are made during the traversal. */
  flattensLate: boolean;
  /** True if flattening the items once more could bring further streams to light. */
  goesDeeper: boolean;
}

/** What lies downstream of a place in a pipeline. */
interface Reach {
  /** How many times the items are flattened. */
  readonly levels: number;
  /** How many of those come before any stage, such as `map`, that may give something else for the items. */
  readonly sureLevels: number;
  /** False beyond a cache and in a synchronous view, where only the items of arrays matter. */
  readonly ownsSources: boolean;
  readonly group: Group;
}

export const WHOLE: Reach = { levels: 0, sureLevels: 0, ownsSources: true, group: NAMED };

/** For a sequence that turns up during a traversal, and whose items may be flattened further down. */
export const LATE_ITEMS: Reach = { levels: 1, sureLevels: 0, ownsSources: false, group: NAMED };

/** For items that are opened, and belong to `group`. */
export function openedItems(group: Group): Reach {
  return { levels: 1, sureLevels: 1, ownsSources: false, group };
}

function reachOfInput(view: View, reach: Reach, isFirstInput: boolean): Reach {
  const { flattens, keepsItems } = definitionOf(view);
  if (graph.isBorder(view)) return { ...reach, ownsSources: false };
  if (flattens && reach.ownsSources) {
    return { ...reach, levels: reach.levels + 1, sureLevels: flattens === 'items' ? reach.sureLevels + 1 : 0 };
  }
  const isKept = keepsItems === 'all' || (keepsItems === 'input' && isFirstInput);
  return isKept ? reach : { ...reach, sureLevels: 0 };
}

function keyOf({ levels, sureLevels, ownsSources, group }: Reach): number {
  // As `sureLevels` is at most `levels`, no two pairs give the same number.
  return (levels * levels + sureLevels) * 4 + (ownsSources ? 2 : 0) + (group === NAMED ? 1 : 0);
}

/**
 * Finds the streams that a pipeline names, and adopts the promises in its arrays and Sets on the way.
 * Concats may be piled up to any depth and shared, so it does not recurse and visits no part twice.
 * It leaves out the views in `known`.
 */
export function findNamed(start: View | Collection, startReach = WHOLE, known?: WeakSet<object>): Named {
  const named: Named = { streams: [], caches: [], flattenedViews: [], flattensLate: false, goesDeeper: false };
  const pending: [View | Collection, Reach][] = [[start, startReach]];
  const visited: Set<unknown>[] = [];

  function visitItems(items: Collection, { levels, sureLevels, group: outer }: Reach): void {
    if (levels === 0) return adoptPromises(items);
    const group = sureLevels > 0 ? outer : { isOwned: false };
    const inner = { levels: levels - 1, sureLevels: Math.max(sureLevels - 1, 0), ownsSources: true, group };
    items.forEach((item) => {
      if (typeof item !== 'object') return;
      if (isLive(item)) return named.streams.push([item, group]);
      const place = isCollection(item) ? item : ownAsyncViewOf(item);
      if (!place) return adoptPromise(item);
      named.goesDeeper ||= levels === 1;
      return levels === 1 && isCollection(item) ? adoptPromises(item) : pending.push([place, inner]);
    });
  }

  function visitView(view: View, reach: Reach): void {
    const items = graph.collectionOf(view);
    if (items) return visitItems(items, reach);
    const stream = graph.streamOf(view);
    const cache = graph.cacheOf(view);
    if (stream && reach.ownsSources) named.streams.push([stream, reach.group]);
    if (cache && reach.ownsSources && reach.group === NAMED) named.caches.push(cache);
    if (cache && reach.levels === 0) return;
    named.flattensLate ||= reach.levels > 0 && !!definitionOf(view).opensLate;
    if (reach.levels > 0) named.flattenedViews.push(view);
    graph.inputsOf(view).forEach((input, place) => pending.push([input, reachOfInput(view, reach, place === 0)]));
  }

  for (let next; (next = pending.pop());) {
    const [place, reach] = next;
    const seen = (visited[keyOf(reach)] ??= new Set());
    if (seen.has(place) || known?.has(place)) continue;
    seen.add(place);
    if (place instanceof View) visitView(place, reach);
    else visitItems(place, reach);
  }
  return named;
}
