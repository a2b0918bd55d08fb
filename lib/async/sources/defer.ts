import { callback, isThenable, refuseSecondRead, type Callback } from '../../engine/checks.js';
import { flattened, openInner } from '../../engine/cursors/flatten.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/implementation.js';
import type { AnyFunction, Parameter } from '../../engine/model/parameter.js';
import { asyncSource } from '../define/define.js';
import { asyncViewOf } from '../reading/source.js';
import { LazyAsyncIterable } from '../traversal/iterator.js';
import { traversalOf } from '../traversal/traversal.js';
import type { AsyncItemOfMix, AsyncMixed, AsyncSource } from '../types.js';

interface Deferred {
  readonly factory: Callback;
  lastIterator?: unknown;
}

/** A callback that makes a source. */
export const DEFERRED: Parameter<Deferred, AnyFunction> = {
  check: (name, factory) => ({ factory: callback(name, factory) }),
};

/**
 * A cursor that gives the source which `deferred.factory` makes, or `END` while the factory's promise is pending.
 * `call` calls the factory, so that `catchError` can pass it the error.
 */
export function deferredPart(
  { name, scope }: Opening,
  deferred: Deferred,
  call: (factory: Callback) => unknown,
): Cursor {
  const traversal = traversalOf(scope);
  let part: unknown = END;

  function resume(source: unknown): void {
    part = new LazyAsyncIterable(asyncViewOf(source, name));
    if (source === deferred.lastIterator) refuseSecondRead(name, 'AsyncSeq.defer');
    if (typeof source === 'object' && source && 'next' in source) deferred.lastIterator = source;
    // If the traversal stopped while the factory's promise was pending, nothing will read the source. Opening it
    // registers it with the scope, which then closes it.
    if (traversal.isStopped) openInner(part, scope);
  }

  return () => {
    if (!isEnd(part)) return part;
    traversal.throwIfStopped();
    const source = call(deferred.factory);
    if (isThenable(source)) traversal.pause(source, { resume });
    else resume(source);
    return part;
  };
}

/**
 * Calls `factory` for a new source, or the promise of one, at each traversal.
 *
 * @example
 * const letters = defer(async function* () { yield 'a'; yield 'b'; });
 * await pipe(letters, concat(letters), toArray()); // => ['a', 'b', 'a', 'b']
 * @memory nothing
 */
export const defer: <T, Mix extends AsyncMixed<Mix, T> = never>(
  factory: () => AsyncSource<T> | Mix | PromiseLike<AsyncSource<T> | Mix>,
) => AsyncIterable<T | AsyncItemOfMix<Mix>> = asyncSource({
  name: 'defer',
  opensLate: true,
  params: [DEFERRED],
  cursor: flattened,
  // Giving the source as a part puts it on the explicit stack of `flattened`. So a factory may return a pipeline with
  // another `defer` in it, to any depth, without overflowing the call stack.
  parts: (opening, deferred) => ({ next: deferredPart(opening, deferred, (factory) => factory()), count: 1 }),
});
