import { amount, integer } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import type { Parameter, RestParameter } from '../../engine/model/parameter.js';
import type { PassStage } from '../../types.js';
import { classifySlice, readerOfSlice, Slice } from './slice-readers.js';

/** What the stages that pick items by their index have in common. */
const SLICING = { keepsItems: 'input', choose: readerOfSlice } as const;

function bound(name: string, value: number): number {
  return value === Infinity || value === -Infinity ? value : integer(name, value);
}

export const ALL_BUT_FIRST: Parameter<Slice, number> = {
  classify: classifySlice,
  check: (name, count) => new Slice(amount(name, count)),
};
export const ONLY_LAST: Parameter<Slice, number> = {
  classify: classifySlice,
  check: (name, count) => new Slice(-amount(name, count), count ? Infinity : 0),
};
export const ALL_BUT_LAST: Parameter<Slice, number> = {
  classify: classifySlice,
  check: (name, count) => new Slice(0, -amount(name, count) || Infinity),
};
export const STRIDE: Parameter<Slice, number> = {
  classify: classifySlice,
  check: (name, step) => new Slice(0, Infinity, integer(name, step, 1)),
};
export const SLICE_BOUNDS: RestParameter<Slice, [number, (number | undefined)?]> = {
  classify: classifySlice,
  isRest: true,
  most: 2,
  check: (name, [start, end = Infinity]) => new Slice(bound(name, start), bound(name, end)),
};

/**
 * All but the first `count` items.
 *
 * @param count A whole number from 0 up, or `Infinity`.
 * @example
 * pipe([1, 2, 3], drop(2), toArray()); // => [3]
 * @memory nothing
 */
export const drop: (count: number) => PassStage = stage({ name: 'drop', params: [ALL_BUT_FIRST], ...SLICING });

/**
 * The last `count` items, in their order.
 *
 * @param count A whole number from 0 up, or `Infinity`.
 * @example
 * pipe([1, 2, 3], takeLast(2), toArray()); // => [2, 3]
 * @memory `count` items; nothing on an indexed view
 */
export const takeLast: (count: number) => PassStage = stage({ name: 'takeLast', params: [ONLY_LAST], ...SLICING });

/**
 * All but the last `count` items.
 *
 * @param count A whole number from 0 up, or `Infinity`.
 * @example
 * pipe([1, 2, 3], dropLast(2), toArray()); // => [1]
 * @memory `count` items; nothing on an indexed view
 */
export const dropLast: (count: number) => PassStage = stage({ name: 'dropLast', params: [ALL_BUT_LAST], ...SLICING });

/**
 * The items from `start` up to `end`, as in `Array#slice`: a negative bound counts from the back.
 *
 * @example
 * pipe([1, 2, 3, 4], sliced(1, -1), toArray()); // => [2, 3]
 * @memory as many items as a negative bound counts; nothing on an indexed view
 */
export const sliced: (start: number, end?: number) => PassStage = stage({
  name: 'sliced',
  params: [SLICE_BOUNDS],
  ...SLICING,
});

/**
 * The first item and every `step`th after it.
 *
 * @param step A whole number from 1 up.
 * @example
 * pipe([1, 2, 3, 4, 5], strided(3), toArray()); // => [1, 4]
 * @memory nothing
 */
export const strided: (step: number) => PassStage = stage({ name: 'strided', params: [STRIDE], ...SLICING });
