import { barrier, defineBarrier } from '../engine/barrier.js';
import { callback, refuse } from '../engine/checks.js';
import { defineCollector } from '../engine/collect.js';
import { defineFold } from '../engine/fold.js';
import type { Sink } from '../engine/kind.js';
import { ARRAY } from '../engine/source.js';
import { identity, View } from '../engine/view.js';
import { copyKey } from '../keys/equality.js';
import { naturalOrder, orderOf, type Order } from '../keys/order.js';
import { sortByKeys, sortNumbers } from '../keys/sort.js';
import type { Comparator, ItemCallback, PassStage } from '../types.js';

interface Sorting {
  readonly order: Order;
  /** How many of the first items are wanted. */
  readonly count: number;
}

/** Sorts and trims whenever twice the wanted count has piled up, which is O(n log count) in all. */
function keepSmallest({ fn, arg: { order, count } }: View<Sorting>): Sink {
  const keys: unknown[] = [];
  const items: unknown[] = [];
  let hasCutoff = false;
  function trim(): unknown[] {
    sortByKeys(keys, items, order);
    keys.length = items.length = Math.min(count, items.length);
    hasCutoff = true;
    return items;
  }
  return {
    accept(item, key) {
      if (hasCutoff && order(key, keys[count - 1]) >= 0) return;
      keys.push(fn === identity ? key : copyKey(key));
      if (items.push(item) >= count * 2) trim();
    },
    finish: trim,
  };
}

const SMALLEST = defineBarrier(defineFold({ holds: 'twice the items taken', sink: keepSmallest }));

function limit({ name, input, fn, arg }: View<Sorting>, count: number): View {
  return new View(SMALLEST, name, input, fn, { order: arg.order, count });
}

function sortItems(items: unknown[], { arg: { order } }: View<Sorting>): unknown[] {
  sortByKeys(items, items, order);
  return items;
}

const SORT = defineBarrier(defineCollector(sortItems), { limit });

const NATURAL_SORT = defineBarrier(
  defineCollector<Sorting>((items, view) => sortNumbers(items) ?? sortItems(items, view)),
  { limit, ascends: true, shortcut: (input) => (input.is(ARRAY) ? sortNumbers(input.arg) : undefined) },
);

const SORT_BY = defineBarrier(defineFold({ holds: 'all items', sink: keepSmallest }), { limit });

/**
 * The items in natural order, or that of `compare`. Stable, and sorted anew at each traversal.
 *
 * @example
 * pipe([10, 9, 1], sorted(), toArray()); // => [1, 9, 10]
 * pipe([10, 9, 1], sorted((a, b) => b - a), toArray()); // => [10, 9, 1]
 * @memory all items; `2k` before `take(k)`
 */
export function sorted<T>(compare?: Comparator<T>): PassStage<T> {
  const order = orderOf('sorted', compare);
  return barrier('sorted', compare ? SORT : NATURAL_SORT, undefined, { order, count: Infinity });
}

/**
 * The items in the natural order of their keys. Stable. An array key sorts by each of its parts in turn.
 *
 * @example
 * pipe(['bee', 'ox', 'ant'], sortedBy((word) => [word.length, word], 'desc'), toArray()); // => ['bee', 'ant', 'ox']
 * @memory all items and keys; `2k` before `take(k)`
 */
export function sortedBy<T>(key: ItemCallback<T>, direction: 'asc' | 'desc' = 'asc'): PassStage<T> {
  if (direction !== 'asc' && direction !== 'desc') {
    refuse('sortedBy', '"asc" or "desc"', direction, typeof direction === 'string' ? RangeError : TypeError);
  }
  const order = naturalOrder('sortedBy', direction === 'asc' ? 1 : -1);
  return barrier('sortedBy', SORT_BY, callback('sortedBy', key), { order, count: Infinity });
}
