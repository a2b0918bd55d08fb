import * as sync from '../../operations.js';
import type { ItemCallback } from '../../types.js';
import { openCalls, POOLED, withCallOptions, type PooledStage } from '../concurrency/calls.js';
import { asyncStage } from '../define/define.js';
import { liftedStage } from '../define/lift.js';
import type { Abortable, AbortableCallback, AsyncPassStage, MapOptions } from '../types.js';

const POOLED_TAP: PooledStage = {
  ...POOLED,
  cursor: (opening, effect, options) =>
    openCalls(opening, effect, options, ({ pool, job, item }) => pool.give(job, item)),
};

/**
 * Calls `effect` on each item, and passes the item on once its promise has settled. The options are those of `map`.
 *
 * @example
 * const seen: number[] = [];
 * await pipe([1, 2, 3], tap(async (n) => seen.push(n), { concurrency: 2 }), sum()); // => 6
 * seen; // => [1, 2, 3]
 * @memory `concurrency` items
 */
export const tap: {
  <T>(effect: AbortableCallback<T>, options: Abortable): AsyncPassStage<T>;
  <T>(effect: ItemCallback<T>, options?: MapOptions): AsyncPassStage<T>;
} = asyncStage(withCallOptions(liftedStage(sync.tap), POOLED_TAP));
