import { callback } from '../engine/checks.js';
import { START_RESULT } from '../engine/compile.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { Reducer, Stage } from '../types.js';
import { mapCursor } from './map.js';

const SCAN = define<unknown>({
  holds: 'one item',
  open({ input, fn, arg: initial }, scope) {
    let result = initial;
    return mapCursor(input.open(scope), (item, index) => (result = fn(result, item, index)));
  },
  code: { setup: START_RESULT, step: 'x = $result = $fn($result, x, $index); $next' },
});

/**
 * Gives each running result of a `reduce`. `initial` itself is not given.
 *
 * @example
 * pipe([1, 2, 3], scan((total, n) => total + n, 10), toArray()); // => [11, 13, 16]
 * @memory one item
 */
export function scan<T, R>(reducer: Reducer<T, R>, initial: R): Stage<T, R> {
  return stage<unknown>('scan', SCAN, callback('scan', reducer), initial);
}
