import { copyKey } from '../ordering/equality.js';
import type { Order } from '../ordering/order.js';
import { listOf } from '../tables/list.js';
import { KeyColumns } from './key-columns.js';
import { sortColumns } from './sort-columns.js';

/** Up to this many items are kept in order all the time. */
const FEW = 32;

/** The first `count` items of a stable sort, in O(count) memory. */
export class Smallest {
  /** Once this is true, a key that is not strictly before `bar` cannot win, and need not be added. */
  hasBar = false;
  bar: unknown = undefined;
  declare private readonly order: Order;
  declare private readonly count: number;
  declare private readonly direction: number;
  private keys: unknown[] = [];
  private items: unknown[] = [];

  constructor(order: Order, count: number) {
    this.order = order;
    this.count = count;
    this.direction = order.direction ?? 0;
  }

  add(item: unknown, key: unknown): void {
    const { order, count } = this;
    if (this.hasBar && !this.isBefore(key, this.bar)) return;
    order.tuple?.check(key);
    // A key function may refill its array, so keys are copied. An item that is its own key must reach the comparator as
    // it is.
    const kept = Array.isArray(key) && key !== item ? copyKey(key) : key;
    if (count <= FEW) this.insert(item, kept);
    else {
      this.keys.push(kept);
      if (this.items.push(item) < count * 2) return;
      this.trim();
    }
    this.hasBar = this.keys.length === count;
    this.bar = this.keys[this.keys.length - 1];
  }

  sorted(): unknown[] {
    if (this.count > FEW) this.trim();
    return this.items;
  }

  /** Numbers in natural order are compared here, since V8 cannot inline a call of `order` in shared code. */
  private isBefore(a: unknown, b: unknown): boolean {
    const { direction } = this;
    if (direction === 0 || typeof a !== 'number' || typeof b !== 'number' || b !== b) return this.order(a, b) < 0;
    return direction > 0 ? a < b : a > b;
  }

  private insert(item: unknown, key: unknown): void {
    const { keys, items } = this;
    // If the input is in reverse order, every item belongs at the front. One comparison finds that out.
    const isFirst = keys.length > 2 && this.isBefore(key, keys[0]);
    let to = Math.min(keys.length, this.count - 1);
    for (; to > 0 && (isFirst || this.isBefore(key, keys[to - 1])); to--) {
      keys[to] = keys[to - 1];
      items[to] = items[to - 1];
    }
    keys[to] = key;
    items[to] = item;
  }

  private trim(): void {
    const { keys, items, order } = this;
    let positions: ArrayLike<number>;
    if (order.tuple ?? order.direction) {
      const columns = new KeyColumns(order);
      for (const key of keys) columns.add(key);
      positions = columns.sortedPositions();
    } else positions = sortColumns([{ values: listOf(keys), order }], keys.length);
    const firstOf = (all: unknown[]) => all.slice(0, this.count).map((_, place) => all[positions[place]!]);
    this.keys = firstOf(keys);
    this.items = firstOf(items);
  }
}
