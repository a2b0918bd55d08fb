import { stage } from '../../engine/define/define.js';
import { keeping } from '../../engine/define/patterns.js';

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
  relay: ({ pass }) => keeping(pass, (item) => item !== null && item !== undefined),
  emitItem: ({ item, emitRest }) => `if (${item} !== null && ${item} !== undefined) { ${emitRest(item)} }`,
});
