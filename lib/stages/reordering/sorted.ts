// Before `take(k)`, `first` and the like, a sort keeps only the smallest items. The greatest one kept is called the
// bar. Most items are skipped after one comparison with it.
import type { Callback } from '../../engine/checks.js';
import { arrayCursor } from '../../engine/cursors/arrays.js';
import { stage } from '../../engine/define/define.js';
import { afterGathering, barrier, collector } from '../../engine/define/patterns.js';
import { eachOfArray } from '../../engine/loops/nesting.js';
import type { PullStage } from '../../engine/model/implementation.js';
import { argOf, inputOf } from '../../engine/model/view.js';
import { COMPARATOR_OR_BY } from '../../keys/ordering/comparators.js';
import { isOrdered } from '../../keys/ordering/in-loops.js';
import { orderOf } from '../../keys/ordering/order.js';
import { Smallest } from '../../keys/sorting/smallest.js';
import { sortedCopy, sortedOccurrences, sortItems } from '../../keys/sorting/sort.js';
import type { Comparator, PassStage } from '../../types.js';
import type { Occurrence } from '../repeats/distinct.js';

export function sortAll(items: unknown[], compare?: Callback): ArrayLike<unknown> {
  return sortItems('sorted', items, compare);
}

export function inOrder(items: readonly unknown[]): ArrayLike<unknown> {
  return sortedCopy('sorted', items);
}

export function firstsInOrder(items: readonly unknown[]): ArrayLike<unknown> {
  return sortedOccurrences('sorted', items, 1);
}

export function secondsInOrder(items: readonly unknown[]): ArrayLike<unknown> {
  return sortedOccurrences('sorted', items, 2);
}

/** For `explain`, where no more than `limit` items will be read from a sort. */
export function memoryOfSort(_: unknown, limit: number): string {
  return limit < Infinity ? `at most ${2 * limit} items` : 'all items';
}

const SORT_ALL = collector(sortAll);

const SORT = barrier<[Callback | undefined]>({
  memory: memoryOfSort,
  sink(feed, compare) {
    if (feed.limit === Infinity) return SORT_ALL.sink(feed, compare);
    const smallest = new Smallest(orderOf(feed.name, compare), feed.limit);
    return { accept: (item) => smallest.add(item, item), finish: () => smallest.sorted() };
  },
  emitSink(writer, compare) {
    const { limit, state, use, name } = writer;
    if (!limit) return SORT_ALL.emitSink!(writer, compare);
    const smallest = state('smallest', `new ${use(Smallest)}(${use(orderOf)}(${name}, ${compare?.value}), ${limit})`);
    const hasBar = state('hasBar', 'false');
    const bar = state('bar', '0');
    return {
      accept: (item) => `if (!${hasBar} || ${isOrdered(writer, compare, [item, '<', bar])}) {
        ${smallest}.add(${item}, ${item});
        if (${smallest}.hasBar) { ${hasBar} = true; ${bar} = ${smallest}.bar; }
      }`,
      result: `${smallest}.sorted()`,
    };
  },
});

/** Sorts straight from a source array. Collecting its items first would take as long as the sort itself. */
function ofArray<Args extends unknown[]>(gathering: PullStage<Args>, sort: typeof inOrder): PullStage<Args> {
  return {
    ...gathering,
    cursor(opening, ...args) {
      if (opening.limit !== Infinity) return gathering.cursor(opening, ...args);
      return afterGathering(() => sort(argOf(opening.input) as unknown[]), opening, arrayCursor);
    },
    emitLoop(writer, ...args) {
      if (writer.limit) return gathering.emitLoop!(writer, ...args);
      return eachOfArray(writer, `${writer.use(sort)}(${String(writer.plan.input!.args[0])})`);
    },
  };
}

/**
 * The implementation of `distinct` or `duplicatesOnly` after a natural sort. It reads the sort's input, and does both
 * jobs.
 */
function occurrences(wanted: Occurrence, isOfArray = false): PullStage<[]> {
  const sort = wanted === 1 ? firstsInOrder : secondsInOrder;
  const gathering = barrier(collector(sort));
  const { cursor, emitLoop } = isOfArray ? ofArray(gathering, sort) : gathering;
  return {
    cursor: (opening) => cursor({ ...opening, input: inputOf(opening.input) }),
    emitLoop: (writer) => emitLoop!({ ...writer, plan: writer.plan.input! }),
  };
}

const ARRAY_SORT: typeof SORT = { ...ofArray(SORT, inOrder), occurrences: (wanted) => occurrences(wanted, true) };

const NATURAL_SORT: typeof SORT = {
  ...SORT,
  occurrences,
  forInput: (input) => (input.implementation.readsArray ? ARRAY_SORT : undefined),
};

/**
 * The items in natural order, or that of `compare`. Stable, and sorted anew at each traversal.
 *
 * @throws TypeError if the items have no natural order, or `compare` takes one argument or returns no number.
 * @example
 * pipe([10, 9, 1], sorted(), toArray()); // => [1, 9, 10]
 * pipe([10, 9, 1], sorted((a, b) => b - a), toArray()); // => [10, 9, 1]
 * @memory all items; `2k` before `take(k)`
 */
export const sorted: <T>(compare?: Comparator<T>) => PassStage<T> = stage({
  name: 'sorted',
  keepsItems: 'input',
  params: [COMPARATOR_OR_BY],
  choose: (compare) => (compare ? SORT : NATURAL_SORT),
});
