import { answer, callback } from '../engine/checks.js';
import { define, type Callback } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { View } from '../engine/view.js';
import { sameValueZero } from '../keys/equality.js';
import type { ItemCallback } from '../types.js';
import { mapCursor, mapPositions } from './map.js';

function replacer({ fn, name, arg: replacement }: View): Callback {
  return (item, index) => (answer(fn(item, index), name) ? replacement : item);
}

const REPLACE = define<unknown>({
  open: (view, scope) => mapCursor(view.input.open(scope), replacer(view)),
  positions: (view) => mapPositions(view.input.positions(), replacer(view)),
  code: { step: 'y = $fn(x, $index); if ($holds) x = $arg; $next' },
});

/**
 * Puts `replacement` in the place of each item equal to `old`.
 *
 * @example
 * pipe([1, NaN, 3], replaced(NaN, 0), toArray()); // => [1, 0, 3]
 * @memory nothing
 */
export function replaced<U>(old: unknown, replacement: U): <T>(source: Iterable<T>) => Iterable<T | U> {
  return stage<unknown>('replaced', REPLACE, (item) => sameValueZero(item, old), replacement);
}

/**
 * Puts `replacement` in the place of each item for which `predicate` holds.
 *
 * @example
 * pipe([1, -2, 3], replacedIf((n) => n < 0, 0), toArray()); // => [1, 0, 3]
 * @memory nothing
 */
export function replacedIf<T, U>(
  predicate: ItemCallback<T>,
  replacement: U,
): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<S | U> {
  return stage<unknown>('replacedIf', REPLACE, callback('replacedIf', predicate), replacement);
}
