import { open } from '../../engine/cursors/open.js';
import { asyncStage } from '../define/define.js';
import { duration } from '../define/options.js';
import { Timer } from '../traversal/timer.js';
import { traversalOf } from '../traversal/traversal.js';
import type { AsyncPassStage } from '../types.js';

function timeoutError(ms: number): Error {
  return Object.assign(new Error(`timeout: the input gave no answer within ${ms} ms`), { name: 'TimeoutError' });
}

/**
 * Fails with an error named `TimeoutError` if the input takes longer than `ms` milliseconds to give its next item or
 * end. Time that the consumer takes does not count, and the error waits for no source to close. For a limit on the
 * whole traversal, use `withSignal(AbortSignal.timeout(ms))`.
 *
 * @example
 * const silence = new Promise<number>(() => {});
 * await pipe([1, silence], timeout(5), catchError(() => [0]), toArray()); // => [1, 0]
 * @memory nothing
 */
export const timeout: (ms: number) => AsyncPassStage = asyncStage({
  name: 'timeout',
  keepsItems: 'input',
  params: [{ check: duration }],
  hasEffects: true,
  cursor({ input, scope }, ms) {
    const next = open(input, scope);
    const timer = new Timer(scope);
    const expire = () => traversalOf(scope).failNow(timeoutError(ms));
    return () => {
      const item = next();
      if (!scope.waiting) timer.clear();
      else if (!timer.isSet) timer.set(ms, expire);
      return item;
    };
  },
});
