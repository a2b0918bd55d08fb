import { stage } from '../../engine/define/define.js';
import { asGiven, REDUCER } from '../../engine/define/params.js';
import { unboxed } from '../../engine/loops/expressions.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { Reducer, Stage } from '../../types.js';

export function seedsInValue(initial: unknown): unknown[] {
  return [initial];
}

export const SEED: Parameter<unknown, unknown> = { check: asGiven, seeds: seedsInValue };

/**
 * Gives each running result of a `reduce`. `initial` itself is not given.
 *
 * @example
 * pipe([1, 2, 3], scan((total, n) => total + n, 10), toArray()); // => [11, 13, 16]
 * @memory one item
 */
export const scan: <T, R>(reducer: Reducer<T, R>, initial: R) => Stage<T, R> = stage({
  name: 'scan',
  params: [REDUCER, SEED],
  memory: 'one item',
  relay({ next }, reducer, initial) {
    let result = initial;
    return (item, index) => {
      result = reducer(result, item, index);
      next(result, index);
    };
  },
  emitItem({ item, index, state, next }, reducer, initial) {
    const result = state('result', unboxed(initial));
    return `${result} = ${reducer(result, item, index)}; ${next(result)}`;
  },
});
