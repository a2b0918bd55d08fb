import { stage } from '../../engine/define/define.js';
import { barrier, BY_POSITION, collector, picking, Span, whenIndexed } from '../../engine/define/patterns.js';
import type { PassStage } from '../../types.js';

export function backwardSpan(length: number): Span {
  return new Span(length - 1, -1, length);
}

export function reverseItems(items: unknown[]): unknown[] {
  return items.reverse();
}

/**
 * The items from last to first.
 *
 * @throws RangeError if the input is endless.
 * @example
 * pipe([1, 2, 3], reversed(), toArray()); // => [3, 2, 1]
 * @memory all items; nothing on an indexed view
 */
export const reversed: (mustBeCalled?: never) => PassStage = stage({
  name: 'reversed',
  keepsItems: 'input',
  ...barrier(collector(reverseItems)),
  forInput: whenIndexed({ ...picking(backwardSpan), ...BY_POSITION, gathers: true }),
});
