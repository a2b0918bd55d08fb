import { watchCode, watchOf } from '../aggregates/seeds.js';
import type { Callback } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { asGiven, FUNCTION, REDUCER } from '../engine/define/params.js';
import { errorOf } from '../engine/errors.js';
import { unboxed } from '../engine/loops/expressions.js';
import type { CallCode, SinkCode, Writer } from '../engine/model/code.js';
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
  const watch = watchOf(result);
  return {
    accept(item, index) {
      result = isEnd(result) ? item : reducer(result, item, index);
      watch?.see(result);
    },
    finish: () => (isEnd(result) ? refuseEmpty() : result),
  };
};

function sinkCode(writer: Writer, reducer: CallCode, initial: string): SinkCode {
  const result = writer.state('result', unboxed(initial));
  const watching = watchCode(writer, initial, result);
  return { accept: (item) => `${result} = ${reducer(result, item, writer.index)}; ${watching}`, result };
}

const FROM_INITIAL: Reduction = {
  sink,
  emitSink: (writer, reducer, initial) => sinkCode(writer, reducer, `${initial}[0]`),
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

/**
 * As `reduce(reducer, start())`, but `start` is called anew for each traversal and each group. So `reducer` may change
 * its state in place, and must still return it. This is the way to write an aggregate of your own.
 *
 * @example
 * const letters = fold(() => new Set<string>(), (seen, word: string) => seen.add(word[0]!));
 * pipe(['ox', 'bee', 'ant'], grouped((word) => word.length, flow(letters, (seen) => seen.size)), toArray()); // => [[2, 1], [3, 2]]
 * @memory the state
 */
export const fold: <T, R>(start: () => R, reducer: Reducer<T, R>) => Terminal<T, R> = terminal({
  name: 'fold',
  params: [FUNCTION, REDUCER],
  sink: (feed, start, reducer) => sink(feed, reducer, [start()]),
  emitSink: (writer, start, reducer) => sinkCode(writer, reducer, writer.state('initial', start())),
});
