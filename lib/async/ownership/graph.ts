// All that the search for a pipeline's streams knows about how views are put together.
import { argsOf, othersOf, storedIn } from '../../engine/model/form.js';
import { Sealed } from '../../engine/model/sealed.js';
import { inputOf, shapeOf, type View } from '../../engine/model/view.js';
import { CACHED } from '../../stages/cached.js';
import { needsPool, type Calling } from '../define/options.js';
import { isCollection, type Collection } from '../reading/promises.js';
import { argIf, FROM_SYNC, READABLE, type ReadableSource } from '../reading/source-kinds.js';
import { isStream, type Stream } from '../reading/streams.js';

/** The views that a view reads: its input, and then the other sources that it was given. */
export function inputsOf(view: View): readonly View[] {
  const syncView = argIf<View>(FROM_SYNC, view);
  if (syncView) return [syncView];
  return inputOf(view) ? [inputOf(view), ...othersOf(view)] : [];
}

export function nameOf(view: View): string {
  return shapeOf(view).step.name;
}

export function streamOf(view: View): Stream | undefined {
  const source = argIf<ReadableSource>(READABLE, view)?.source;
  return isStream(source) ? source : undefined;
}

export function collectionOf(view: View): Collection | undefined {
  const items = !shapeOf(view).isAsync && storedIn(view);
  return isCollection(items) ? items : undefined;
}

/** A cache outlives each traversal, so it keeps the streams of its input itself. */
export interface StreamKeeper {
  /** Returns the caches that it reads in turn, the first time that it is called. */
  keepStreams(): readonly StreamKeeper[];
}

export function cacheOf(view: View): StreamKeeper | undefined {
  return shapeOf(view).isAsync ? argIf<Sealed<StreamKeeper>>(CACHED, view)?.contents : undefined;
}

/** True if its input is read by something other than the traversal that reads the view. */
export function isBorder(view: View): boolean {
  return !!(argIf(FROM_SYNC, view) ?? argIf(CACHED, view));
}

export function flattens(view: View): boolean {
  return nameOf(view) === 'flat' || nameOf(view) === 'flatMap';
}

export function isPooledMap(view: View): boolean {
  return nameOf(view) === 'map' && shapeOf(view).isAsync && needsPool(argsOf(view)[1] as Calling);
}

/** True if it reads sequences that are unknown until the traversal gets to them. */
export function opensLate(view: View): boolean {
  return flattens(view) || ['defer', 'expand', 'catchError'].includes(nameOf(view));
}

// prettier-ignore
const KEEPING_ITEMS = /* @__PURE__ */ new Set([
  'iterable', 'cached', 'snapshot', 'withSignal', 'concat', 'interleave', 'filter', 'tap', 'take', 'drop',
  'takeLast', 'dropLast', 'takeWhile', 'takeThrough', 'dropWhile', 'sliced', 'strided', 'reversed', 'rotated', 'cycle',
  'distinct', 'distinctBy', 'uniqued', 'uniquedBy', 'sorted', 'sortedBy', 'shuffled', 'nonNullish',
  'union', 'unionBy', 'catchError', 'merge', 'timeout', 'rateLimited',
]);

/** True if it is known to hand on the items of its inputs as they are. */
export function keepsItems(view: View): boolean {
  return KEEPING_ITEMS.has(nameOf(view));
}
