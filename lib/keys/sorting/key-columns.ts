import { copyKey } from '../ordering/equality.js';
import type { Order } from '../ordering/order.js';
import { List, listOf } from '../tables/list.js';
import { sortColumns, type Column } from './sort-columns.js';

/** Longer tuples are kept whole, which bounds the depth of the sort's recursion. */
const MAX_WIDTH = 16;
const WHOLE = -1;

/** Keys to be sorted, each as it was when added. Tuples of one length are taken apart, so no array is kept for each. */
export class KeyColumns {
  declare private readonly order: Order;
  private columns: Column[] = [];
  /** The length of every tuple, or `WHOLE` if there is one column of whole keys. */
  private width = WHOLE;
  private length = 0;

  constructor(order: Order) {
    this.order = order;
  }

  add(key: unknown): void {
    this.order.tuple?.check(key);
    if (this.length === 0) this.layOut(key);
    if (this.width === WHOLE) this.columns[0]!.values.push(copyKey(key));
    else this.addParts(key);
    this.length++;
  }

  /** The keys' positions, in sorted order. */
  sortedPositions(): ArrayLike<number> {
    return sortColumns(this.columns, this.length);
  }

  private layOut(key: unknown): void {
    const { order, columns } = this;
    const splits = Array.isArray(key) && key.length <= MAX_WIDTH && (order.tuple ?? order.direction);
    if (!splits) return void columns.push({ values: new List(), order });
    this.width = key.length;
    for (let part = 0; part < key.length; part++)
      columns.push({ values: new List(), order: order.tuple?.parts[part] ?? order });
  }

  private addParts(key: unknown): void {
    const { columns, width } = this;
    if (Array.isArray(key) && key.length === width) {
      for (let part = 0; part < width; part++) columns[part]!.values.push(copyKey(key.at(part)));
      return;
    }
    const whole = Array.from({ length: this.length }, (_, position) =>
      columns.map(({ values }) => values.at(position)),
    );
    this.columns = [{ values: listOf([...whole, copyKey(key)]), order: this.order }];
    this.width = WHOLE;
  }
}
