import { answer, callback } from '../engine/checks.js';
import { isEnd } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { ItemCallback, ItemGuard, PassStage, Stage } from '../types.js';

const FILTER = define({
  open({ input, fn, name }, scope) {
    const next = input.open(scope);
    let index = 0;
    return () => {
      for (;;) {
        const item = next();
        if (isEnd(item) || answer(fn(item, index++), name)) return item;
      }
    };
  },
  code: { use: answer, step: 'if ($use($fn(x, $i++), $name)) { $next }' },
});

/**
 * Keeps the items for which `predicate` holds. A type guard narrows them.
 *
 * @example
 * pipe([1, 2, 3, 4], filter((n) => n % 2 === 0), toArray()); // => [2, 4]
 * @memory nothing
 */
export function filter<T, S extends T>(predicate: ItemGuard<T, S>): Stage<T, S>;
export function filter<T>(predicate: ItemCallback<T>): PassStage<T>;
export function filter<T>(predicate: ItemCallback<T>): PassStage<T> {
  return stage('filter', FILTER, callback('filter', predicate));
}
