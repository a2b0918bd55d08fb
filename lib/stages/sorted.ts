import { barrier, defineBarrier } from '../engine/barrier.js';
import { callback } from '../engine/checks.js';
import { defineCollector } from '../engine/collect.js';
import { defineFold } from '../engine/fold.js';
import type { Callback, Sink } from '../engine/kind.js';
import { ARRAY } from '../engine/source.js';
import { View } from '../engine/view.js';
import { optionalComparator } from '../keys/comparators.js';
import { keyOrder, sortOrder, type SortOrder } from '../keys/key-order.js';
import { KeyedItems, Smallest, sortedCopy, sortItems } from '../keys/sort.js';
import type { Comparator, ItemCallback, PassStage } from '../types.js';

function sinkOf(gathered: KeyedItems | Smallest): Sink {
  return { accept: (item, key) => gathered.add(item, key), finish: () => gathered.sorted() };
}

const SMALLEST = defineBarrier(
  defineFold<{ order: SortOrder; count: number }>({
    holds: 'twice the items taken',
    sink: ({ name, arg: { order, count } }) => sinkOf(new Smallest(keyOrder(name, order), count)),
  }),
);

function limit({ name, input, fn, arg: order }: View<SortOrder>, count: number): View {
  return new View(SMALLEST, name, input, fn, { order, count });
}

const SORT = defineBarrier(
  defineCollector<SortOrder>((items, { name, arg }) => sortItems(name, items, arg as Callback)),
  { limit },
);

const NATURAL_SORT = defineBarrier(
  defineCollector<SortOrder>((items, { name }) => sortItems(name, items)),
  {
    limit,
    ascends: true,
    shortcut: (input) => (input.is(ARRAY) ? sortedCopy('sorted', input.arg as unknown[]) : undefined),
  },
);

const SORT_BY = defineBarrier(
  defineFold<SortOrder>({ holds: 'all items', sink: ({ name, arg }) => sinkOf(new KeyedItems(name, arg)) }),
  { limit },
);

/**
 * The items in natural order, or that of `compare`. Stable, and sorted anew at each traversal.
 *
 * @example
 * pipe([10, 9, 1], sorted(), toArray()); // => [1, 9, 10]
 * pipe([10, 9, 1], sorted((a, b) => b - a), toArray()); // => [10, 9, 1]
 * @memory all items; `2k` before `take(k)`
 */
export function sorted<T>(compare?: Comparator<T>): PassStage<T> {
  const order = optionalComparator('sorted', compare) ?? 'asc';
  return barrier('sorted', compare ? SORT : NATURAL_SORT, undefined, order);
}

/**
 * The items in the natural order of their keys. Stable. An array key sorts by each of its parts in turn.
 *
 * @example
 * pipe(['bee', 'ox', 'ant'], sortedBy((word) => [word.length, word], 'desc'), toArray()); // => ['bee', 'ant', 'ox']
 * @memory all items and keys; `2k` before `take(k)`
 */
export function sortedBy<T>(key: ItemCallback<T>, direction: 'asc' | 'desc' = 'asc'): PassStage<T> {
  const order = sortOrder('sortedBy', direction);
  return barrier('sortedBy', SORT_BY, callback('sortedBy', key), order);
}
