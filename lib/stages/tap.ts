import { callback } from '../engine/checks.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { ItemCallback, PassStage } from '../types.js';
import { mapCursor } from './map.js';

const TAP = define({
  open: ({ input, fn }, scope) =>
    mapCursor(input.open(scope), (item, index) => {
      fn(item, index);
      return item;
    }),
  code: { step: '$fn(x, $index); $next' },
});

/**
 * Calls `effect` on each item as it passes, front to back.
 *
 * @example
 * const seen: number[] = [];
 * pipe([1, 2, 3], tap((n) => seen.push(n)), take(2), sum()); // => 3
 * seen; // => [1, 2]
 * @memory nothing
 */
export function tap<T>(effect: ItemCallback<T>): PassStage<T> {
  return stage('tap', TAP, callback('tap', effect));
}
