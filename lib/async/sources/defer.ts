import { callback, isThenable, refuseSecondRead, type Callback } from '../../engine/checks.js';
import { flattened, openInner } from '../../engine/cursors/flatten.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import type { Opening, Parts } from '../../engine/model/form.js';
import { asyncSource } from '../define.js';
import { LazyAsyncIterable } from '../iterator.js';
import { asyncViewOf } from '../source.js';
import { traversalOf } from '../traversal.js';
import type { AsyncSource } from '../types.js';

interface Deferred {
  readonly factory: Callback;
  lastIterator?: unknown;
}

/** The factory's source is its one part, so that recursion takes linear time and no room on the call stack. */
function parts({ name, scope }: Opening, deferred: Deferred): Parts {
  const { factory } = deferred;
  const traversal = traversalOf(scope);
  let part: unknown = END;

  function resume(source: unknown): void {
    part = new LazyAsyncIterable(asyncViewOf(source, name));
    if (source === deferred.lastIterator) refuseSecondRead(name, 'AsyncSeq.defer');
    if (typeof source === 'object' && source && 'next' in source) deferred.lastIterator = source;
    if (!traversal.isStopped) return;
    // The source of a traversal that was aborted while it waited is opened only to be closed.
    openInner(part, scope);
    scope.close();
  }

  function next(): unknown {
    if (!isEnd(part)) return part;
    traversal.throwIfStopped();
    const source = factory();
    if (isThenable(source)) traversal.pause(source, { resume });
    else resume(source);
    return part;
  }

  return { next, count: 1 };
}

/**
 * Calls `factory` for a new source, or the promise of one, at each traversal.
 *
 * @example
 * const letters = defer(async function* () { yield 'a'; yield 'b'; });
 * await pipe(letters, concat(letters), toArray()); // => ['a', 'b', 'a', 'b']
 * @memory nothing
 */
export const defer: <T>(factory: () => AsyncSource<T> | PromiseLike<AsyncSource<T>>) => AsyncIterable<T> = asyncSource({
  name: 'defer',
  params: [{ check: (name: string, factory: unknown): Deferred => ({ factory: callback(name, factory) }) }],
  cursor: flattened,
  parts,
});
