import type { Definition } from '../../engine/model/definition.js';
import { definitionOf, inputsOf } from '../../engine/model/inspect.js';
import { Sealed } from '../../engine/model/sealed.js';
import { argOf, inputOf, shapeOf, View } from '../../engine/model/view.js';
import { CACHED } from '../../stages/buffering/cached.js';
import { adoptPromise, adoptPromises, collectionOf, isCollection, type Collection } from '../reading/promises.js';
import { argIf, FROM_SYNC, ownAsyncViewOf, READABLE, type ReadableSource } from '../reading/source-kinds.js';
import { isLive, type LiveSource } from '../reading/streams.js';
import { ALWAYS_OWNED, type StreamGroup } from './owner.js';

// Finds the streams in a pipeline before it runs, by walking upstream from its last view. A stream counts if it is
//
// - a source or an argument:                  asyncSeq(a).concat(b)
// - an item of an array that gets flattened:  asyncSeq([a, b]).flat()
// - the same, where an aggregate does that:   asyncSeq([a, b]).summary({ n: flow(flat(), count()) })

/**
 * The cache of a `cached()` view. It outlives each traversal, so the cache, not a traversal, owns its input's streams.
 */
export interface OwningCache {
  /**
   * Takes charge of the streams of the cache's input, and returns the other caches found there, for the caller to do
   * the same with. Later calls do nothing.
   */
  ownStreams(): readonly OwningCache[];
}

export interface Findings {
  readonly streams: [stream: LiveSource, group: StreamGroup][];
  readonly caches: OwningCache[];
  /** The stages whose items may be flattened further down. */
  readonly flattenedViews: View[];
  /** True if the pipeline may flatten arrays that do not exist yet, such as those that a callback returns. */
  flattensLate: boolean;
  /** True if one more `flat` could uncover further streams. */
  goesDeeper: boolean;
}

/** What happens to the items downstream of the place that the search has reached. */
export interface Downstream {
  /** How many times they are flattened. */
  readonly levels: number;
  /**
   * How many of those `levels` are flattened before any stage, such as `map`, that may replace the items. A stream
   * within these levels is sure to be read, if the pipeline gets that far.
   */
  readonly sureLevels: number;
  /**
   * False upstream of a cache, or inside a synchronous pipeline, since those open and close their own sources. The
   * search then looks only for streams that are items of arrays and Sets.
   */
  readonly ownsSources: boolean;
  readonly group: StreamGroup;
}

export const AT_THE_END: Downstream = { levels: 0, sureLevels: 0, ownsSources: true, group: ALWAYS_OWNED };

/** Given two consumers of the same items, picks the one that flattens them more deeply, and so reaches more streams. */
export function deeperOf(one: Downstream, other: Downstream): Downstream {
  return (other.levels - one.levels || other.sureLevels - one.sureLevels) > 0 ? other : one;
}

export function downstreamOfInput(definition: Definition, downstream: Downstream, isFirstInput: boolean): Downstream {
  const { levels, sureLevels, ownsSources } = downstream;
  const { flattens, keepsItems } = definition;
  if (flattens && ownsSources) {
    return { ...downstream, levels: levels + 1, sureLevels: flattens === 'items' ? sureLevels + 1 : 0 };
  }
  const passesItems = keepsItems === 'all' || (keepsItems === 'input' && isFirstInput);
  return passesItems ? downstream : { ...downstream, sureLevels: 0 };
}

/**
 * One search for streams. On the way, it calls `adoptPromise` on the promises in the arrays and Sets that it visits.
 */
class Search {
  readonly findings: Findings = { streams: [], caches: [], flattenedViews: [], flattensLate: false, goesDeeper: false };
  /**
   * The places still to visit. Calls of `concat` can be nested deeper than the call stack would let a search recurse.
   */
  private readonly pending: [View | Collection, Downstream][] = [];
  /**
   * The places visited so far, for each kind of Downstream. Several calls of `concat` can share a part, and visiting it
   * once for each could take exponential time.
   */
  private readonly visited = new Map<string, Set<object>>();

  run(start: View | Collection, downstream: Downstream, skipped?: WeakSet<object>): Findings {
    this.pending.push([start, downstream]);
    while (this.pending.length > 0) {
      const [place, below] = this.pending.pop()!;
      if (skipped?.has(place) || !this.isFirstVisit(place, below)) continue;
      if (place instanceof View) this.visitView(place, below);
      else this.visitItems(place, below);
    }
    return this.findings;
  }

  private isFirstVisit(place: object, { levels, sureLevels, ownsSources, group }: Downstream): boolean {
    const key = `${levels} ${sureLevels} ${ownsSources} ${group === ALWAYS_OWNED}`;
    const seen = this.visited.get(key) ?? new Set();
    if (seen.has(place)) return false;
    this.visited.set(key, seen.add(place));
    return true;
  }

  private visitView(view: View, downstream: Downstream): void {
    const { findings, pending } = this;
    const { levels, ownsSources, group } = downstream;
    const items = collectionOf(view);
    if (items) return this.visitItems(items, downstream);

    const source = argIf<ReadableSource>(READABLE, view)?.source;
    if (isLive(source) && ownsSources) findings.streams.push([source, group]);

    const cache = argIf<Sealed<OwningCache>>(CACHED, view)?.contents;
    if (cache && shapeOf(view).isAsync && ownsSources && group === ALWAYS_OWNED) findings.caches.push(cache);
    if (cache && shapeOf(view).isAsync && levels === 0) return;

    if (levels > 0) {
      findings.flattenedViews.push(view);
      findings.flattensLate ||= !!definitionOf(view).opensLate;
    }

    const readElsewhere = cache ? inputOf(view) : argIf<View>(FROM_SYNC, view);
    if (readElsewhere) return void pending.push([readElsewhere, { ...downstream, ownsSources: false }]);

    const definition = definitionOf(view);
    const inAggregates = definition.standsForAggregates && ownsSources && { ...(argOf(view) as Downstream), group };
    const below = inAggregates ? deeperOf(downstream, inAggregates) : downstream;
    inputsOf(view).forEach((input, at) => pending.push([input, downstreamOfInput(definition, below, at === 0)]));
  }

  private visitItems(items: Collection, { levels, sureLevels, group: outerGroup }: Downstream): void {
    if (levels === 0) return adoptPromises(items);
    const group = sureLevels > 0 ? outerGroup : { isOwned: false };
    const inner = { levels: levels - 1, sureLevels: Math.max(sureLevels - 1, 0), ownsSources: true, group };

    items.forEach((item) => {
      if (typeof item !== 'object') return;
      if (isLive(item)) return this.findings.streams.push([item, group]);
      const sequence = isCollection(item) ? item : ownAsyncViewOf(item);
      if (!sequence) return adoptPromise(item);
      this.findings.goesDeeper ||= levels === 1;
      return levels === 1 && isCollection(item) ? adoptPromises(item) : this.pending.push([sequence, inner]);
    });
  }
}

/** Finds the streams in `start` and upstream of it, without entering the views in `skipped`. */
export function findStreams(start: View | Collection, downstream = AT_THE_END, skipped?: WeakSet<object>): Findings {
  return new Search().run(start, downstream, skipped);
}
