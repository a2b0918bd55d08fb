import { amount, integer } from '../engine/checks.js';
import { stageFrom, type Operator } from '../engine/stage.js';
import type { PassStage } from '../types.js';
import { slice } from './slicing.js';

function slicer(name: string, start: number, end?: number, step?: number): Operator {
  return stageFrom(name, (input) => slice(name, input, start, end, step));
}

/**
 * The first `count` items. The one after them is never read.
 *
 * @example
 * pipe(range(Infinity), take(3), toArray()); // => [0, 1, 2]
 * @memory nothing
 */
export function take(count: number): PassStage {
  return slicer('take', 0, amount('take', count));
}

/**
 * All but the first `count` items.
 *
 * @example
 * pipe([1, 2, 3], drop(2), toArray()); // => [3]
 * @memory nothing
 */
export function drop(count: number): PassStage {
  return slicer('drop', amount('drop', count));
}

/**
 * The last `count` items, in their order.
 *
 * @example
 * pipe([1, 2, 3], takeLast(2), toArray()); // => [2, 3]
 * @memory `count` items; nothing on an indexed view
 */
export function takeLast(count: number): PassStage {
  return slicer('takeLast', -amount('takeLast', count), count ? Infinity : 0);
}

/**
 * All but the last `count` items.
 *
 * @example
 * pipe([1, 2, 3], dropLast(2), toArray()); // => [1]
 * @memory `count` items; nothing on an indexed view
 */
export function dropLast(count: number): PassStage {
  return slicer('dropLast', 0, -amount('dropLast', count) || Infinity);
}

/**
 * The items from `start` up to `end`, as in `Array#slice`: a negative bound counts from the back.
 *
 * @example
 * pipe([1, 2, 3, 4], sliced(1, -1), toArray()); // => [2, 3]
 * @memory as many items as a negative bound counts; nothing on an indexed view
 */
export function sliced(start: number, end = Infinity): PassStage {
  for (const bound of [start, end]) if (bound !== Infinity && bound !== -Infinity) integer('sliced', bound);
  return slicer('sliced', start, end);
}

/**
 * The first item and every `step`th after it.
 *
 * @example
 * pipe([1, 2, 3, 4, 5], strided(3), toArray()); // => [1, 4]
 * @memory nothing
 */
export function strided(step: number): PassStage {
  return slicer('strided', 0, Infinity, integer('strided', step, 1));
}
