import type { Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { IMMEDIATE_PREDICATE, VALUE } from '../../engine/define/params.js';
import { mapping } from '../../engine/define/patterns.js';
import { sameValueZero } from '../../keys/ordering/equality.js';
import { same } from '../../keys/ordering/in-loops.js';
import type { ItemCallback } from '../../types.js';

/**
 * Puts `replacement` in the place of each item equal to `old`.
 *
 * @example
 * pipe([1, NaN, 3], replaced(NaN, 0), toArray()); // => [1, 0, 3]
 * @memory nothing
 */
export const replaced: <U>(old: unknown, replacement: U) => <T>(source: Iterable<T>) => Iterable<T | U> = stage({
  name: 'replaced',
  keepsItems: 'input',
  params: [VALUE, VALUE],
  ...mapping<[unknown, unknown]>({
    transform: (old, replacement) => (item) => (sameValueZero(item, old) ? replacement : item),
    emitValue: ({ item }, old, replacement) => `${same(item, old)} ? ${replacement} : ${item}`,
  }),
});

/**
 * Puts `replacement` in the place of each item for which `predicate` is true.
 *
 * @example
 * pipe([1, -2, 3], replacedIf((n) => n < 0, 0), toArray()); // => [1, 0, 3]
 * @memory nothing
 */
export const replacedIf: <T, U>(
  predicate: ItemCallback<T>,
  replacement: U,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<S | U> = stage({
  name: 'replacedIf',
  keepsItems: 'input',
  params: [IMMEDIATE_PREDICATE, VALUE],
  ...mapping<[Callback, unknown]>({
    transform: (predicate, replacement) => (item, index) => (predicate(item, index) ? replacement : item),
    emitValue: ({ item, index }, predicate, replacement) => `${predicate(item, index)} ? ${replacement} : ${item}`,
  }),
});
