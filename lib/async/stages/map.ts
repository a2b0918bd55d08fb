import { mapValues as syncMapValues } from '../../stages/transforming/pairs.js';
import type { ItemCallback, Pair } from '../../types.js';
import { openCalls, POOLED, withCallOptions, type PooledStage } from '../concurrency/calls.js';
import { asyncStage } from '../define/define.js';
import { lift } from '../define/lift.js';
import { ownResult } from '../ownership/ownership.js';
import { awaitingMap } from '../traversal/gate.js';
import { traversalOf } from '../traversal/traversal.js';
import type { Abortable, AbortableCallback, AsyncSource, AsyncStage, MapOptions } from '../types.js';

const POOLED_MAP: PooledStage = {
  ...POOLED,
  cursor(opening, transform, options) {
    const isFlattened = traversalOf(opening.scope).flattenedViews?.has(opening.view);
    return openCalls(opening, transform, options, ({ pool, job, result }) => {
      if (isFlattened) job.owned = ownResult(result);
      if (pool.isRunning) pool.give(job, result);
      else job.owned?.release();
    });
  },
};

/**
 * Gives what `transform(item, index)` settles to. At most `concurrency` items are started and not yet
 * delivered. The first call to fail ends the traversal; an error of the source comes after the items before it.
 * With `abortable`, each call gets a signal that fires if the traversal ends while the call is under way.
 *
 * @example
 * await pipe([1, 2, 3], map(async (n) => n * n, { concurrency: 2 }), toArray()); // => [1, 4, 9]
 * @memory `concurrency` items
 */
export const map: {
  <T, U>(transform: AbortableCallback<T, U>, options: Abortable): AsyncStage<T, Awaited<U>>;
  <T, U>(transform: ItemCallback<T, U>, options?: MapOptions): AsyncStage<T, Awaited<U>>;
} = asyncStage(withCallOptions({ name: 'map', relay: awaitingMap }, POOLED_MAP));

/**
 * For each pair, a new one with the same key and what `transform(value, key)` settles to.
 *
 * @throws TypeError if an item is not an array.
 * @example
 * await pipe(entries({ a: 1, b: 2 }), mapValues(async (n) => n * 2), toObject()); // => { a: 2, b: 4 }
 * @memory nothing
 */
export const mapValues: <K, V, U, P extends Pair = never>(
  transform: (value: V | P[1], key: K | P[0]) => U,
) => <Key extends K = K>(
  source: AsyncSource<readonly [K, V] | P> & AsyncSource<readonly [Key, unknown] | P>,
) => AsyncIterable<[Key | P[0], Awaited<U>]> = lift(syncMapValues);
