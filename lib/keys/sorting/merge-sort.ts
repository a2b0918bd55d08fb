import { signOf } from '../ordering/order.js';

type Compare<T> = (a: T, b: T) => unknown;

/** Below this length, looking for halves that need no merging costs more than it saves. */
const LONG = 32;

/**
 * A stable sort in place, with which all faster sorts must agree. It checks the comparator's results, and names the
 * operation `name` in errors. Input that is in order, or in reverse, takes O(n) comparisons.
 */
export function mergeSort<T>(items: T[], compare: Compare<T>, name = 'sort'): T[] {
  const { length } = items;
  let run = 2;
  const falls = length > 1 && isBefore(items[1]!, items[0]!, compare, name);
  while (run < length && isBefore(items[run]!, items[run - 1]!, compare, name) === falls) run++;
  if (run >= length) return falls ? items.reverse() : items;
  sortRange(items, items.slice(0, length >> 1), 0, length, compare, name);
  return items;
}

function isBefore<T>(a: T, b: T, compare: Compare<T>, name: string): boolean {
  return signOf(compare(a, b), a, b, name) < 0;
}

function sortRange<T>(items: T[], spare: T[], start: number, end: number, compare: Compare<T>, name: string): void {
  const leftLength = (end - start) >> 1;
  let right = start + leftLength;
  if (leftLength > 1) sortRange(items, spare, start, right, compare, name);
  if (end - right > 1) sortRange(items, spare, right, end, compare, name);
  if (end - start >= LONG && !isBefore(items[right]!, items[right - 1]!, compare, name)) return;

  for (let left = 0; left < leftLength; left++) spare[left] = items[start + left]!;
  for (let left = 0, to = start; left < leftLength; to++) {
    const takesRight = right < end && isBefore(items[right]!, spare[left]!, compare, name);
    items[to] = takesRight ? items[right++]! : spare[left++]!;
  }
}
