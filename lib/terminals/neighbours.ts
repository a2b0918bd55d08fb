import type { Callback } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { OPTIONAL_RELATION } from '../engine/define/params.js';
import type { SinkCode, SinkWriter } from '../engine/model/code.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import { COMPARATOR } from '../keys/ordering/comparators.js';
import { sameValueZero } from '../keys/ordering/equality.js';
import { isOrdered, same } from '../keys/ordering/in-loops.js';
import { orderOf } from '../keys/ordering/order.js';
import type { Comparator, Relation, Terminal } from '../types.js';

/** Finds the first neighbours that pass `test`, and gives the index of the earlier one, or -1, to `report`. */
function neighbourSink(feed: Feed, test: Callback, report: (index: number) => unknown): Sink {
  let previous: unknown;
  let found = -1;
  return {
    accept(item, index) {
      if (index > 0 && test(previous, item)) found = index - 1;
      previous = item;
      if (found >= 0) feed.stop();
    },
    finish: () => report(found),
  };
}

function neighbourSinkCode({ state, stop }: SinkWriter, test: (previous: string, item: string) => string): SinkCode {
  const previous = state('previous', '0');
  const index = state('index', '-1');
  const found = state('found', '-1');
  return {
    accept: (item) => `if (${index} >= 0 && ${test(previous, item)}) { ${found} = ${index}; ${stop} }
      ${previous} = ${item}; ${index}++;`,
    result: found,
  };
}

/**
 * The index of the first item that equals the next, or for which `predicate(item, next)` is true; or -1.
 *
 * @example
 * pipe([1, 2, 2, 3], adjacentFind()); // => 1
 * @memory one item
 */
export const adjacentFind: <T>(predicate?: Relation<T>) => Terminal<T, number> = terminal({
  name: 'adjacentFind',
  params: [OPTIONAL_RELATION],
  stops: true,
  sink: (feed, predicate = sameValueZero) => neighbourSink(feed, predicate, (index) => index),
  emitSink: (writer, predicate) =>
    neighbourSinkCode(writer, (previous, item) => (predicate ? predicate(previous, item) : same(previous, item))),
});

/**
 * Whether the items are in natural order, or that of `compare`.
 *
 * @example
 * pipe([1, 2, 2, 10], isSorted()); // => true
 * @memory one item
 */
export const isSorted: <T>(compare?: Comparator<T>) => Terminal<T, boolean> = terminal({
  name: 'isSorted',
  params: [COMPARATOR],
  stops: true,
  sink(feed, compare) {
    const compareItems = orderOf(feed.name, compare);
    return neighbourSink(
      feed,
      (previous, item) => compareItems(previous, item) > 0,
      (index) => index < 0,
    );
  },
  emitSink(writer, compare) {
    const { accept, result } = neighbourSinkCode(writer, (previous, item) =>
      isOrdered(writer, compare, [previous, '>', item]),
    );
    return { accept, result: `${result} < 0` };
  },
});
