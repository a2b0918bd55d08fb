import { END } from '../../engine/model/cursor.js';
import * as sync from '../../operations.js';
import type { ItemCallback } from '../../types.js';
import { openCalls, POOLED, withCallOptions, type PooledTerminal } from '../concurrency/calls.js';
import { asyncTerminal } from '../define/define.js';
import { liftedTerminal } from '../define/lift.js';
import type { Abortable, AbortableCallback, AsyncTerminal, MapOptions } from '../types.js';

const POOLED_FOR_EACH: PooledTerminal = {
  ...POOLED,
  result(opening, effect, { ordered = false, ...options }) {
    const next = openCalls(opening, effect, { ...options, ordered }, ({ pool, job }) => pool.give(job, END));
    // No job delivers an item, so the cursor runs until it has to wait or all are done.
    return () => void next();
  },
};

/**
 * Calls `effect` on each item, and awaits its promise. The options are those of `map`, but as there is nothing to
 * deliver, a slow call holds up no other unless `ordered` is `true`.
 *
 * @example
 * const seen: string[] = [];
 * await pipe('ab', forEach(async (letter) => seen.push(letter), { concurrency: 2 }));
 * seen; // => ['a', 'b']
 * @memory `concurrency` items
 */
export const forEach: {
  <T>(effect: AbortableCallback<T>, options: Abortable): AsyncTerminal<T, void>;
  <T>(effect: ItemCallback<T>, options?: MapOptions): AsyncTerminal<T, void>;
} = asyncTerminal(withCallOptions(liftedTerminal(sync.forEach), POOLED_FOR_EACH));
