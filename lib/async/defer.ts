import { callback, isThenable } from '../engine/checks.js';
import { END, type Cursor } from '../engine/cursor.js';
import { define, unknownSize, type Callback } from '../engine/kind.js';
import { refuseSecondRead } from '../engine/source.js';
import { LazyAsyncIterable } from './iterator.js';
import { asyncSourceView, asyncViewOf, openLate } from './source.js';
import { traversalOf } from './traversal.js';
import type { AsyncSource } from './types.js';

const DEFER = define<{ readonly factory: Callback; lastIterator?: unknown }>({
  size: unknownSize,
  open({ arg, name }, scope) {
    const { factory } = arg;
    const traversal = traversalOf(scope);
    let next: Cursor | undefined;
    let isClosed = false;
    scope.onClose(() => (isClosed = true));

    function resume(source: unknown): void {
      const view = asyncViewOf(source, name);
      if (source === arg.lastIterator) refuseSecondRead(name, 'AsyncSeq.defer');
      if (typeof source === 'object' && source && 'next' in source) arg.lastIterator = source;
      next = openLate(view, scope);
      // The source of a traversal that was aborted while it waited is opened only to be closed.
      if (isClosed) scope.close();
    }

    return () => {
      if (!next) {
        traversal.throwIfStopped();
        const source = factory();
        if (isThenable(source)) traversal.pause(source, { resume });
        else resume(source);
      }
      return next ? next() : END;
    };
  },
});

/**
 * Calls `factory` for a new source, or the promise of one, at each traversal.
 *
 * @example
 * const letters = defer(async function* () { yield 'a'; yield 'b'; });
 * await pipe(letters, concat(letters), toArray()); // => ['a', 'b', 'a', 'b']
 * @memory nothing
 */
export function defer<T>(factory: () => AsyncSource<T> | PromiseLike<AsyncSource<T>>): AsyncIterable<T> {
  return new LazyAsyncIterable(asyncSourceView(DEFER, 'defer', { factory: callback('defer', factory) }));
}
