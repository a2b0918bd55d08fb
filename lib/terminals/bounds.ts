import type { Callback } from '../engine/checks.js';
import { positionsOf } from '../engine/cursors/open.js';
import { terminal } from '../engine/define/define.js';
import { VALUE } from '../engine/define/params.js';
import { whenIndexed } from '../engine/define/patterns.js';
import { isEnd } from '../engine/model/cursor.js';
import type { ResultTerminal } from '../engine/model/implementation.js';
import { COMPARATOR } from '../keys/ordering/comparators.js';
import { isOrdered } from '../keys/ordering/in-loops.js';
import { matchingOrderOf } from '../keys/ordering/matches.js';
import { orderOf } from '../keys/ordering/order.js';
import { partitionPoint } from '../keys/ordering/partition-point.js';
import type { Comparator, Terminal } from '../types.js';

/** `tiesAre` tells on which side of the bound an item lies that ties with the value. */
function bound(name: string, tiesAre: 'before' | 'after') {
  // A bound that passes over ties counts them as matches.
  const passesTies = tiesAre === 'before';

  function testFor(value: unknown, compare: Callback | undefined): (item: unknown) => boolean {
    const compareItems = passesTies ? matchingOrderOf(name, compare) : orderOf(name, compare);
    return (item) => (passesTies ? compareItems(item, value) <= 0 : compareItems(item, value) < 0);
  }

  return terminal({
    name,
    params: [VALUE, COMPARATOR],
    stops: true,
    // Bisection reads too few items to repay a loop.
    forInput: whenIndexed<ResultTerminal<[unknown, Callback | undefined]>>({
      stops: true,
      result:
        ({ input }, value, compare) =>
        () => {
          const { length, at } = positionsOf(input);
          const isBefore = testFor(value, compare);
          return partitionPoint(length, (position) => {
            const item = at(position);
            return !isEnd(item) && isBefore(item);
          });
        },
    }),
    sink(feed, value, compare) {
      const isBefore = testFor(value, compare);
      let count = 0;
      return { accept: (item) => (isBefore(item) ? count++ : feed.stop()), finish: () => count };
    },
    emitSink(writer, value, compare) {
      const count = writer.state('count', '0');
      const isPast = (item: string) =>
        isOrdered(writer, compare, [item, passesTies ? '>' : '>=', value], 1, passesTies);
      return { accept: (item) => `if (${isPast(item)}) { ${writer.stop} } ${count}++;`, result: count };
    },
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
export const lowerBound: <T, V>(value: V, compare?: Comparator<T, V>) => Terminal<T, number> = bound(
  'lowerBound',
  'after',
);

/**
 * In a sorted sequence, the index of the first item that is after `value`, or the length. `compare`
 * gets an item and `value`. O(log n) on an indexed view.
 *
 * @example
 * pipe([1, 3, 3, 5], upperBound(3)); // => 3
 * @memory nothing
 */
export const upperBound: <T, V>(value: V, compare?: Comparator<T, V>) => Terminal<T, number> = bound(
  'upperBound',
  'before',
);
