import { watchCode, watchOf } from '../../aggregates/seeds.js';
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
  relay({ pass }, reducer, initial) {
    let result = initial;
    const watch = watchOf(initial);
    return (item, index) => {
      result = reducer(result, item, index);
      watch?.see(result);
      pass(result, index);
    };
  },
  emitItem(writer, reducer, initial) {
    const { item, index, state, emitRest } = writer;
    const result = state('result', unboxed(initial));
    return `${result} = ${reducer(result, item, index)}; ${watchCode(writer, initial, result)} ${emitRest(result)}`;
  },
});
