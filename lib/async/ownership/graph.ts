// All that the search for a pipeline's streams knows about how views are put together.
import { othersOf, storedIn } from '../../engine/model/inspect.js';
import { Sealed } from '../../engine/model/sealed.js';
import { inputOf, shapeOf, type View } from '../../engine/model/view.js';
import { CACHED } from '../../stages/buffering/cached.js';
import { isCollection, type Collection } from '../reading/promises.js';
import { argIf, FROM_SYNC, READABLE, type ReadableSource } from '../reading/source-kinds.js';
import { isLive, type LiveSource } from '../reading/streams.js';

/** The views that a view reads: its input, and then the other sources that it was given. */
export function inputsOf(view: View): readonly View[] {
  const syncView = argIf<View>(FROM_SYNC, view);
  if (syncView) return [syncView];
  return inputOf(view) ? [inputOf(view), ...othersOf(view)] : [];
}

export function streamOf(view: View): LiveSource | undefined {
  const source = argIf<ReadableSource>(READABLE, view)?.source;
  return isLive(source) ? source : undefined;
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
