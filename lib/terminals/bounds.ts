import { isEnd } from '../engine/cursor.js';
import { run, terminalFrom, type Finisher } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { orderOf } from '../keys/order.js';
import { partitionPoint } from '../keys/partition-point.js';
import { TAKE_WHILE } from '../stages/while.js';
import type { Comparator, Terminal } from '../types.js';
import { COUNT } from './count.js';
import { always } from './seek.js';

function bound(name: string, isBefore: (item: unknown) => boolean): Finisher {
  return terminalFrom(name, (input) => {
    if (!input.indexed) return run(new View(COUNT, name, new View(TAKE_WHILE, name, input, isBefore), always));
    const { length, at } = input.positions();
    return partitionPoint(length, (position) => {
      const item = at(position);
      return !isEnd(item) && isBefore(item);
    });
  });
}

/**
 * In a sorted sequence, the index of the first item that is not before `value`, or the length. `compare`
 * gets an item and `value`. O(log n) on an indexed view.
 *
 * @example
 * pipe([1, 3, 3, 5], lowerBound(3)); // => 1
 * @memory nothing
 */
export function lowerBound<T, V>(value: V, compare?: Comparator<T, V>): Terminal<T, number> {
  const order = orderOf('lowerBound', compare);
  return bound('lowerBound', (item) => order(item, value) < 0);
}

/**
 * In a sorted sequence, the index of the first item that is after `value`, or the length. `compare`
 * gets an item and `value`. O(log n) on an indexed view.
 *
 * @example
 * pipe([1, 3, 3, 5], upperBound(3)); // => 3
 * @memory nothing
 */
export function upperBound<T, V>(value: V, compare?: Comparator<T, V>): Terminal<T, number> {
  const order = orderOf('upperBound', compare);
  return bound('upperBound', (item) => order(item, value) <= 0);
}
