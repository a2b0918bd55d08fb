import type { Callback } from '../../engine/checks.js';
import { keyOrder, type SortOrder } from '../ordering/key-order.js';
import { naturalOrder, orderOf, type Order } from '../ordering/order.js';
import { isInt32 } from '../tables/integers.js';
import { KeyTable } from '../tables/key-table.js';
import { List, listOf } from '../tables/list.js';
import { KeyColumns } from './key-columns.js';
import { mergeSort } from './merge-sort.js';
import { Radix } from './radix.js';
import { FEW_KEYS, sortColumns } from './sort-columns.js';

export { Smallest } from './smallest.js';

/**
 * Sorts numbers in a typed array. Stability does not matter, as equal numbers look the same. The exception is -0, so
 * that gives undefined.
 */
function sortNumbers(items: readonly unknown[]): ArrayLike<number> | undefined {
  let allIntegers = true;
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    if (typeof item !== 'number' || Object.is(item, -0)) return;
    allIntegers &&= isInt32(item);
  }
  if (!allIntegers) return new Float64Array(items as number[]).sort();
  const words = new Int32Array(items as number[]);
  new Radix(words, words).sort(0, words.length);
  return words;
}

function sortMany(items: readonly unknown[], order: Order): unknown[] {
  const values = listOf(items);
  return values.reordered(sortColumns([{ values, order }], values.length));
}

/** The items in natural order, or that of `compare`. Stable. It may sort `items` in place and return it. */
export function sortItems(name: string, items: unknown[], compare?: Callback): ArrayLike<unknown> {
  if (items.length < FEW_KEYS) return mergeSort(items, compare ?? naturalOrder(name), name);
  if (!compare) return sortedCopy(name, items);
  // Under a comparator, only strings have a faster way.
  return typeof items.at(0) === 'string' ? sortMany(items, orderOf(name, compare)) : mergeSort(items, compare, name);
}

/**
 * The items of an array or typed array in natural order. It leaves them alone, so a user's array needs no copy first.
 */
export function sortedCopy(name: string, items: readonly unknown[]): ArrayLike<unknown> {
  if (items.length < FEW_KEYS) return sortItems(name, [...items]);
  return sortNumbers(items) ?? sortMany(items, naturalOrder(name));
}

/** Gathers items with their keys, to sort them by those. Stable. */
export class KeyedItems {
  declare private readonly keys: KeyColumns;
  private readonly items = new List();

  constructor(name: string, order: SortOrder) {
    this.keys = new KeyColumns(keyOrder(name, order));
  }

  add(item: unknown, key: unknown): void {
    this.keys.add(key);
    this.items.push(item);
  }

  sorted(): unknown[] {
    return this.items.reordered(this.keys.sortedPositions());
  }
}

/** A natural sort, then the first occurrence of each item (1) or the second (2). It leaves `items` alone. */
export function sortedOccurrences(name: string, items: readonly unknown[], occurrence: 1 | 2): ArrayLike<unknown> {
  const seen = new KeyTable();
  const repeated = new KeyTable();
  const isWanted = (item: unknown) => (seen.add(item) ? occurrence === 1 : occurrence === 2 && repeated.add(item));
  // Strings are slow to sort, so drop the unwanted ones by hashing first.
  if (items.findIndex((item) => typeof item !== 'string') < 0) {
    const wanted: unknown[] = [];
    for (const item of items) if (isWanted(item)) wanted.push(item);
    return sortItems(name, wanted);
  }

  const sorted = sortedCopy(name, items) as unknown[];
  let kept = 0;
  for (let index = 0, runLength = 0, previous = NaN; index < sorted.length; index++) {
    const item = sorted[index];
    // Equal numbers are now neighbours. Dates and arrays tie without being equal.
    if (typeof item === 'number' && item === item) {
      runLength = item === previous ? runLength + 1 : 1;
      previous = item;
      if (runLength === occurrence) sorted[kept++] = item;
    } else if (isWanted(item)) sorted[kept++] = item;
  }
  return sorted.slice(0, kept);
}
