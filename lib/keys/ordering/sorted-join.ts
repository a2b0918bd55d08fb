import { copyKey } from './equality.js';
import { keyOrder, type SortOrder } from './key-order.js';
import { matchingOrderOf } from './matches.js';
import type { Order } from './order.js';
import { refuseDisorder } from './sortedness.js';

/** The item that one input of a join has come to. */
class Side {
  state: 'due' | 'holding' | 'ended' = 'due';
  item: unknown = undefined;
  key: unknown = undefined;
  private hasKey = false;

  constructor(
    private readonly name: string,
    private readonly label: string,
  ) {}

  /** True if the item has another key than the one before it. */
  hold(item: unknown, key: unknown, order: Order): boolean {
    const sign = this.hasKey ? order(this.key, key) : -1;
    if (sign > 0) refuseDisorder(this.name, this.label, this.key, key);
    this.state = 'holding';
    this.item = item;
    this.key = copyKey(key);
    this.hasKey = true;
    return sign < 0;
  }

  take(): unknown {
    this.state = 'due';
    return this.item;
  }
}

/** Joins two inputs that are sorted by key. Its caller reads them, since a loop does that in its own way. */
export class SortedJoin {
  private readonly order: Order;
  /** The same order, for where a tie makes a pair. */
  private readonly matching: Order;
  private readonly left: Side;
  private readonly right: Side;
  /** The items of the right side that have the left side's present key. */
  private matches: unknown[] = [];
  /** How many of those the present left item has been paired with. */
  private paired = 0;

  constructor(name: string, sortOrder: SortOrder) {
    this.order = keyOrder(name, sortOrder);
    this.matching = keyOrder(name, sortOrder, matchingOrderOf);
    this.left = new Side(name, 'keys of the source');
    this.right = new Side(name, 'keys of the other sequence');
  }

  /** What has to happen next: an item from one side, a call of `advance`, or nothing. */
  get needs(): 'left' | 'right' | 'advance' | 'nothing' {
    const { left, right } = this;
    if (left.state === 'due') return 'left';
    if (left.state === 'holding' && this.paired < this.matches.length) return 'advance';
    if (right.state === 'due') return 'right';
    return left.state === 'ended' && right.state === 'ended' ? 'nothing' : 'advance';
  }

  addLeft(item: unknown, key: unknown): void {
    // An item whose key ties with the one before it gets the same matches.
    const order = this.matches.length > 0 ? this.matching : this.order;
    if (this.left.hold(item, key, order) && this.matches.length > 0) this.matches = [];
    this.paired = 0;
  }

  addRight(item: unknown, key: unknown): void {
    this.right.hold(item, key, this.order);
  }

  end(side: 'left' | 'right'): void {
    this[side].state = 'ended';
  }

  /** Gives the next pair, or undefined if it has only moved on. */
  advance(): unknown[] | undefined {
    const { left, right, matches } = this;
    if (left.state === 'ended') return [undefined, right.take()];
    if (this.paired < matches.length) return [left.item, matches[this.paired++]];
    const sign = right.state === 'ended' ? -1 : this.matching(left.key, right.key);
    if (sign > 0) return [undefined, right.take()];
    if (sign === 0) {
      matches.push(right.take());
      return [left.item, matches[this.paired++]];
    }
    const item = left.take();
    return matches.length > 0 ? undefined : [item, undefined];
  }
}
