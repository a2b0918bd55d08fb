import { answer, callback } from '../engine/checks.js';
import { END, isEnd } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { ItemCallback, ItemGuard, PassStage, Stage } from '../types.js';

export const TAKE_WHILE = define({
  stops: true,
  open({ input, fn, name }, scope) {
    const next = input.open(scope);
    let index = 0;
    let taking = true;
    return () => {
      const item = taking ? next() : END;
      if (isEnd(item) || answer(fn(item, index++), name)) return item;
      taking = false;
      return END;
    };
  },
  code: { step: 'y = $fn(x, $index); if (!$holds) break $stop; $next' },
});

const DROP_WHILE = define({
  open({ input, fn, name }, scope) {
    const next = input.open(scope);
    let index = 0;
    let dropping = true;
    return () => {
      for (;;) {
        const item = next();
        if (isEnd(item) || !(dropping &&= !!answer(fn(item, index++), name))) return item;
      }
    };
  },
  code: {
    setup: 'let $drops = true;',
    step: 'y = $drops && $fn(x, $index); if (!$holds) { $drops = false; $next }',
  },
});

/**
 * The items before the first one for which `predicate` fails.
 *
 * @example
 * pipe([1, 2, 9, 1], takeWhile((n) => n < 5), toArray()); // => [1, 2]
 * @memory nothing
 */
export function takeWhile<T, S extends T>(predicate: ItemGuard<T, S>): Stage<T, S>;
export function takeWhile<T>(predicate: ItemCallback<T>): PassStage<T>;
export function takeWhile<T>(predicate: ItemCallback<T>): PassStage<T> {
  return stage('takeWhile', TAKE_WHILE, callback('takeWhile', predicate));
}

/**
 * The items from the first one for which `predicate` fails.
 *
 * @example
 * pipe([1, 2, 9, 1], dropWhile((n) => n < 5), toArray()); // => [9, 1]
 * @memory nothing
 */
export function dropWhile<T>(predicate: ItemCallback<T>): PassStage<T> {
  return stage('dropWhile', DROP_WHILE, callback('dropWhile', predicate));
}
