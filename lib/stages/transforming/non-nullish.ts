import { filterCursor, open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';

/**
 * Drops `null` and `undefined`, from the items and from their type.
 *
 * @example
 * pipe([0, null, 1, undefined], nonNullish(), toArray()); // => [0, 1]
 * @memory nothing
 */
export const nonNullish: (mustBeCalled?: never) => <T>(source: Iterable<T>) => Iterable<NonNullable<T>> = stage({
  name: 'nonNullish',
  keepsItems: 'input',
  cursor: ({ input, scope }) => filterCursor(open(input, scope), (item) => item !== null && item !== undefined),
  emitItem: ({ item, next }) => `if (${item} !== null && ${item} !== undefined) { ${next(item)} }`,
});
