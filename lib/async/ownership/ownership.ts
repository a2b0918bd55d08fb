// When a pipeline takes charge of the streams that it names, and for how long.
import type { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import type { Collection } from '../reading/promises.js';
import { ownAsyncViewOf } from '../reading/source-kinds.js';
import { isLive, isWebStream } from '../reading/streams.js';
import { watchSignals } from '../traversal/signal.js';
import { traversalOf } from '../traversal/traversal.js';
import { Custody } from './custody.js';
import { hold } from './held-source.js';
import { findNamed, LATE_ITEMS, openedItems, WHOLE, type Named } from './named.js';

/** The views with no stream left to find at any depth. Searching them at each stage of a chain would be quadratic. */
const searchedThrough = new WeakSet<View>();

/** For a stage that makes streams of what were mere items. Their errors wait for their turn from now on. */
export function adoptNamed(view: View): void {
  const { streams, goesDeeper } = findNamed(view, WHOLE, searchedThrough);
  for (const [stream] of streams) hold(stream);
  if (!goesDeeper) searchedThrough.add(view);
}

function keepAll({ streams, caches }: Named, custody: Custody): Custody {
  for (const [stream, group] of streams) custody.keep(stream, group);
  for (let cache; (cache = caches.pop());) for (const inner of cache.keepStreams()) caches.push(inner);
  return custody;
}

function custodyIn(scope: Scope): Custody {
  const custody = new Custody();
  scope.onClose(() => custody.release(traversalOf(scope).reason));
  return custody;
}

/** Keeps a view's streams until `scope` closes. */
export function keepNamed(view: View, scope: Scope): void {
  const traversal = traversalOf(scope);
  const named = findNamed(view);
  if (named.flattensLate) traversal.lateStreams ??= custodyIn(traversal.scope);
  for (const each of named.flattenedViews) (traversal.flattenedViews ??= new WeakSet()).add(each);
  if (named.streams.filter(([stream]) => isWebStream(stream)).length > 1) traversal.tees.arePossible = true;
  if (named.streams.length + named.caches.length > 0) keepAll(named, custodyIn(scope));
}

/** Keeps the streams among the items of a sequence that has just turned up, if they may be flattened. */
export function keepLateItems(sequence: View | Collection, scope: Scope): void {
  const custody = traversalOf(scope).lateStreams;
  if (custody) keepAll(findNamed(sequence, LATE_ITEMS), custody);
}

/** The streams of a callback's result, which is to be opened. */
export interface KeptResult {
  handOn(): void;
  /** Lets them go if the result was handed on, and closes them otherwise. */
  release(): void;
}

export function keepResult(result: unknown): KeptResult | undefined {
  if (!isLive(result) && !ownAsyncViewOf(result)) return;
  const group = { isOwned: true };
  const custody = keepAll(findNamed([result], openedItems(group)), new Custody());
  return { handOn: () => void (group.isOwned = false), release: () => custody.release() };
}

/** Starts a traversal. A scope closes latest first, so an abort is still heard while the streams close. */
export function begin(view: View, scope: Scope): void {
  watchSignals(view, scope);
  scope.onClose(() => traversalOf(scope).tees.cancelled);
  keepNamed(view, scope);
}
