import { describe, isThenable } from '../../engine/checks.js';
import { errorOf } from '../../engine/errors.js';
import type { Order } from './order.js';

export function refuseDisorder(name: string, side: string, previous: unknown, item: unknown): never {
  throw errorOf(
    RangeError,
    `${name}: expected the ${side} in sorted order, got ${describe(item)} after ${describe(previous)}`,
  );
}

/** Refuses disorder after the first `readCount` items of an array or Set, which were checked as they were read. */
export function checkRest(
  name: string,
  side: string,
  items: Iterable<unknown> | undefined,
  order: Order,
  readCount: number,
): void {
  let previous: unknown;
  let hasPrevious = false;
  let count = 0;
  for (const item of items ?? []) {
    // Promises are skipped, because an async pipeline must not wait for an item that it does not need.
    if (++count < readCount || isThenable(item)) continue;
    if (hasPrevious && order(previous, item) > 0) refuseDisorder(name, side, previous, item);
    previous = item;
    hasPrevious = true;
  }
}
