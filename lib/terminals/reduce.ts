import { callback } from '../engine/checks.js';
import { START_RESULT } from '../engine/compile.js';
import { END, isEnd } from '../engine/cursor.js';
import { define, type Sink } from '../engine/kind.js';
import { terminal } from '../engine/terminal.js';
import type { View } from '../engine/view.js';
import type { Reducer, Terminal } from '../types.js';

function refuseEmpty(): never {
  throw new TypeError('reduce: expected an item or an initial value, got an empty sequence');
}

/** The initial value is `END` where none was given. */
function sink({ fn, arg: initial }: View): Sink {
  let result = initial;
  return {
    ask: (item, index) => (isEnd(result) ? item : fn(result, item, index)),
    accept: (_, next) => void (result = next),
    finish: () => (isEnd(result) ? refuseEmpty() : result),
  };
}

const FROM_INITIAL = define<unknown>({
  sink,
  code: { setup: START_RESULT, step: '$result = $fn($result, x, $index);', result: '$result' },
});

const FROM_FIRST = define<unknown>({
  sink,
  code: {
    use: refuseEmpty,
    setup: 'let $result = 0;',
    step: '$result = $i ? $fn($result, x, $i) : x; $i++;',
    result: '$i ? $result : $use()',
  },
});

/**
 * Folds the items into one result. Without `initial` it starts from the first item, and none is a `TypeError`.
 *
 * @example
 * pipe([2, 3, 4], reduce((product, n) => product * n, 1)); // => 24
 * @memory the result
 */
export function reduce<T>(reducer: Reducer<T, T>): Terminal<T, T>;
export function reduce<T, R>(reducer: Reducer<T, R>, initial: R): Terminal<T, R>;
export function reduce(reducer: unknown, ...initial: unknown[]): Terminal<unknown, unknown> {
  const fn = callback('reduce', reducer);
  return initial.length
    ? terminal('reduce', FROM_INITIAL, fn, initial[0])
    : terminal<unknown>('reduce', FROM_FIRST, fn, END);
}
