import type { Callback } from '../../engine/checks.js';
import { keyOrder, type SortOrder } from '../ordering/key-order.js';
import { naturalOrder, orderOf, type Order } from '../ordering/order.js';
import { TieCounter } from '../ordering/ties.js';
import { isInt32 } from '../tables/integers.js';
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

/** A Set of more strings than this no longer fits the processor's cache, and hashing becomes slower than sorting. */
const MOST_HASHED = 2 ** 17;

/** The wanted occurrence of each item, in no useful order. Undefined unless they are strings, and few distinct ones. */
function occurrencesByHash(items: readonly unknown[], occurrence: 1 | 2): unknown[] | undefined {
  const [seen, repeated] = [new Set(), new Set()];
  for (const item of items) {
    const { size } = seen;
    if (typeof item !== 'string' || size > MOST_HASHED) return;
    if (seen.add(item).size === size && occurrence === 2) repeated.add(item);
  }
  return [...(occurrence === 1 ? seen : repeated)];
}

/** A natural sort, then the first occurrence of each item (1) or the second (2). It leaves `items` alone. */
export function sortedOccurrences(name: string, items: readonly unknown[], occurrence: 1 | 2): ArrayLike<unknown> {
  const wanted = occurrencesByHash(items, occurrence);
  if (wanted) return sortItems(name, wanted);

  const sorted = sortedCopy(name, items) as unknown[];
  const ties = new TieCounter(name);
  let kept = 0;
  for (let index = 0, runLength = 0, previous = NaN; index < sorted.length; index++) {
    const item = sorted[index];
    // Numbers are the usual case, and are counted in place.
    if (typeof item === 'number' && item === item) {
      runLength = item === previous ? runLength + 1 : 1;
      previous = item;
      if (runLength === occurrence) sorted[kept++] = item;
    } else if (ties.add(item) === occurrence) sorted[kept++] = item;
  }
  return sorted.slice(0, kept);
}
