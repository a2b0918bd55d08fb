// All that the search for a pipeline's streams knows about how views are put together.
import { View } from '../engine/view.js';
import { CACHED } from '../stages/cached.js';
import { isCollection, type Collection } from './promises.js';
import { FROM_SYNC, READABLE } from './source-kinds.js';
import { isStream, type Stream } from './streams.js';

/** The views that a view reads: its input, and then the other sources that it was given. */
export function inputsOf(view: View): readonly View[] {
  if (view.is(FROM_SYNC)) return [view.arg];
  const { input, arg } = view as View<{ readonly others?: unknown } | undefined>;
  if (!input) return [];
  // Some stages keep a user's value as their argument.
  const others: unknown[] = Array.isArray(arg?.others) ? arg.others : [];
  return [input, ...others.filter((other) => other instanceof View)];
}

export function streamOf(view: View): Stream | undefined {
  return view.is(READABLE) && isStream(view.arg.source) ? view.arg.source : undefined;
}

export function collectionOf({ name, arg }: View): Collection | undefined {
  return (name === 'array' || name === 'iterable') && isCollection(arg) ? arg : undefined;
}

/** A cache outlives each traversal, so it keeps the streams of its input itself. */
export interface StreamKeeper {
  /** Returns the caches that it reads in turn, the first time that it is called. */
  keepStreams(): readonly StreamKeeper[];
}

export function cacheOf(view: View): StreamKeeper | undefined {
  return view.is(CACHED) && 'keepStreams' in view.arg ? (view.arg as StreamKeeper) : undefined;
}

/** True if its input is read by something other than the traversal that reads the view. */
export function isBorder(view: View): boolean {
  return view.is(FROM_SYNC) || view.is(CACHED);
}

export function flattens({ name }: View): boolean {
  return name === 'flat' || name === 'flatMap';
}

/** True if it reads sequences that are unknown until the traversal gets to them. */
export function opensLate(view: View): boolean {
  return flattens(view) || view.name === 'defer';
}

// prettier-ignore
const KEEPING_ITEMS = /* @__PURE__ */ new Set([
  'iterable', 'cached', 'snapshot', 'withSignal', 'concat', 'interleave', 'filter', 'tap', 'take', 'drop',
  'takeLast', 'dropLast', 'takeWhile', 'dropWhile', 'sliced', 'strided', 'reversed', 'rotated', 'cycle',
  'distinct', 'distinctBy', 'uniqued', 'uniquedBy', 'sorted', 'sortedBy', 'shuffled',
]);

/** True if it is known to hand on the items of its inputs as they are. */
export function keepsItems({ name }: View): boolean {
  return KEEPING_ITEMS.has(name);
}
