import { stage } from '../../engine/define/define.js';
import { CALLBACK } from '../../engine/define/params.js';
import type { ItemCallback, PassStage } from '../../types.js';

/**
 * Calls `effect` on each item as it passes, front to back.
 *
 * @example
 * const seen: number[] = [];
 * pipe([1, 2, 3], tap((n) => seen.push(n)), take(2), sum()); // => 3
 * seen; // => [1, 2]
 * @memory nothing
 */
export const tap: <T>(effect: ItemCallback<T>) => PassStage<T> = stage({
  name: 'tap',
  keepsItems: 'input',
  params: [CALLBACK],
  hasEffects: true,
  relay({ pass }, effect) {
    return (item, index) => {
      effect(item, index);
      pass(item, index);
    };
  },
  emitItem: ({ item, index, emitRest }, effect) => `${effect(item, index)}; ${emitRest(item)}`,
});
