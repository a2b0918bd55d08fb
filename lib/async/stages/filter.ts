import { isThenable } from '../../engine/checks.js';
import { END } from '../../engine/model/cursor.js';
import type { Outlet, Receiver } from '../../engine/model/feed.js';
import type { ItemCallback, ItemGuard, Narrowed, Overlap, Truthy } from '../../types.js';
import { openCalls, POOLED, withCallOptions, type PooledStage } from '../concurrency/calls.js';
import { asyncStage } from '../define/define.js';
import { passLater } from '../traversal/gate.js';
import { traversalOf } from '../traversal/traversal.js';
import type { Abortable, AbortableCallback, AsyncPassStage, AsyncSource, MapOptions } from '../types.js';

/**
 * The relay of the async `filter`. It awaits `predicate` itself, since a `gate` would cost more calls for each item.
 */
function awaitingFilter({ pass, feed }: Outlet, predicate: Receiver): Receiver {
  const traversal = traversalOf(feed.scope);
  let kept = 0;
  return (item, index) => {
    traversal.throwIfStopped();
    const verdict = predicate(item, index);
    if (isThenable(verdict)) passLater(feed, verdict, (isKept) => isKept && pass(item, kept++));
    else if (verdict) pass(item, kept++);
  };
}

const POOLED_FILTER: PooledStage = {
  ...POOLED,
  cursor: (opening, predicate, options) =>
    openCalls(opening, predicate, options, ({ pool, job, item, result }) => pool.give(job, result ? item : END)),
};

/**
 * Keeps the items for which `predicate` returns true, or a promise of true. A type guard narrows them. The options are
 * those of `map`.
 *
 * @example
 * await pipe([1, 2, 3, 4], filter(async (n) => n % 2 === 0, { concurrency: 2 }), toArray()); // => [2, 4]
 * @memory `concurrency` items
 */
export const filter: {
  <T>(predicate: AbortableCallback<T>, options: Abortable): AsyncPassStage<T>;
  (predicate: BooleanConstructor, options?: MapOptions): <T>(source: AsyncSource<T>) => AsyncIterable<Truthy<T>>;
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
    options?: MapOptions,
  ): <I extends T>(source: AsyncSource<I> & AsyncSource<T>) => AsyncIterable<Narrowed<I, T, S>>;
  <T, S>(
    predicate: ItemGuard<T | S, S>,
    options?: MapOptions,
  ): <I extends T>(source: AsyncSource<I> & AsyncSource<T>) => AsyncIterable<Overlap<I, S>>;
  <T>(predicate: ItemCallback<T>, options?: MapOptions): AsyncPassStage<T>;
} = asyncStage(withCallOptions({ name: 'filter', keepsItems: 'input', relay: awaitingFilter }, POOLED_FILTER));
