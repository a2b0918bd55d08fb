import { sameValueZero } from './equality.js';
import { compareNaturally } from './order.js';

/**
 * Counts repeats among items that come in natural order. Equal items are then within one run of ties, so only that run
 * is remembered. Items can tie without being equal: two Dates of one time do, and so do 1 and 1n.
 */
export class TieCounter {
  private first: unknown = undefined;
  private firstCount = 0;
  private others: Map<unknown, number> | undefined = undefined;

  constructor(private readonly name: string) {}

  /** How many times the item has come, this time included. */
  add(item: unknown): number {
    if (sameValueZero(item, this.first)) return ++this.firstCount;

    // Different strings never tie, and comparing them again would be slow.
    if (this.firstCount > 0 && typeof item !== 'string' && compareNaturally(this.first, item, 1, this.name) === 0) {
      const count = ((this.others ??= new Map<unknown, number>()).get(item) ?? 0) + 1;
      this.others.set(item, count);
      return count;
    }
    this.first = item;
    this.others = undefined;
    return (this.firstCount = 1);
  }
}
