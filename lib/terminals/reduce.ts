import type { Callback } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { asGiven, REDUCER } from '../engine/define/params.js';
import { errorOf } from '../engine/errors.js';
import { unboxed } from '../engine/loops/expressions.js';
import { END, isEnd } from '../engine/model/cursor.js';
import type { SinkTerminal } from '../engine/model/implementation.js';
import type { RestParameter } from '../engine/model/parameter.js';
import type { Reducer, Terminal } from '../types.js';

export function refuseEmpty(): never {
  throw errorOf(TypeError, 'reduce: expected an item or an initial value, got an empty sequence');
}

export function seedsInInitial(initial: unknown[]): unknown[] {
  return initial;
}

/** The initial value comes in an array, because `undefined` is a valid one. */
export const INITIAL: RestParameter<unknown[], [initial?: unknown]> = {
  isRest: true,
  most: 1,
  check: asGiven,
  seeds: seedsInInitial,
};

type Reduction = SinkTerminal<[reducer: Callback, initial: unknown[]]>;

const sink: Reduction['sink'] = (_, reducer, initial) => {
  let result = initial.length > 0 ? initial[0] : END;
  return {
    accept(item, index) {
      result = isEnd(result) ? item : reducer(result, item, index);
    },
    finish: () => (isEnd(result) ? refuseEmpty() : result),
  };
};

const FROM_INITIAL: Reduction = {
  sink,
  emitSink({ state, index }, reducer, initial) {
    const result = state('result', unboxed(`${initial}[0]`));
    return { accept: (item) => `${result} = ${reducer(result, item, index)};`, result };
  },
};

const FROM_FIRST: Reduction = {
  sink,
  emitSink({ state, use }, reducer) {
    const result = state('result', '0');
    const count = state('count', '0');
    return {
      accept: (item) => `${result} = ${count} > 0 ? ${reducer(result, item, count)} : ${item}; ${count}++;`,
      result: `${count} > 0 ? ${result} : ${use(refuseEmpty)}()`,
    };
  },
};

/**
 * Folds the items into one result. Without `initial` it starts from the first item, and none is a `TypeError`.
 *
 * @example
 * pipe([2, 3, 4], reduce((product, n) => product * n, 1)); // => 24
 * @memory the result
 */
export const reduce: {
  <T>(reducer: Reducer<T, T>): Terminal<T, T>;
  <T, R>(reducer: Reducer<T, R>, initial: R): Terminal<T, R>;
} = terminal({
  name: 'reduce',
  params: [REDUCER, INITIAL],
  choose: (_, initial) => (initial.length > 0 ? FROM_INITIAL : FROM_FIRST),
});
