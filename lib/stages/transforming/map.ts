import type { Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { CALLBACK } from '../../engine/define/params.js';
import { mapping } from '../../engine/define/patterns.js';
import type { ItemCallback, Stage } from '../../types.js';

/**
 * Gives `transform(item, index)` for each item. On an indexed view it runs only for the items asked for,
 * perhaps back to front, so keep it pure and put effects in `tap`.
 *
 * @example
 * pipe([1, 2, 3], map((n) => n * n), toArray()); // => [1, 4, 9]
 * @memory nothing
 */
export const map: <T, U>(transform: ItemCallback<T, U>) => Stage<T, U> = stage({
  name: 'map',
  params: [CALLBACK],
  ...mapping<[Callback]>({
    transform: (transform) => transform,
    emitValue: ({ item, index }, transform) => transform(item, index),
  }),
});
