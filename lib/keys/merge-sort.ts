/** A stable sort in place, and the plain path of every other. Input in order or in reverse takes O(n) comparisons. */
export function mergeSort<T>(items: T[], order: (a: T, b: T) => number): T[] {
  if (items.length > 1) sortRange(items, items.slice(0, items.length >> 1), 0, items.length, order);
  return items;
}

/** Below this length, looking for halves that need no merging costs more than it saves. */
const LONG = 16;

function sortRange<T>(items: T[], spare: T[], start: number, end: number, order: (a: T, b: T) => number): void {
  const leftLength = (end - start) >> 1;
  let right = start + leftLength;
  if (leftLength > 1) sortRange(items, spare, start, right, order);
  if (end - right > 1) sortRange(items, spare, right, end, order);

  const isLong = end - start >= LONG;
  if (isLong && order(items[right]!, items[right - 1]!) >= 0) return;
  const isSwapped = isLong && order(items[end - 1]!, items[start]!) < 0;
  for (let left = 0; left < leftLength; left++) spare[left] = items[start + left]!;
  for (let left = 0, to = start; left < leftLength; to++) {
    const takesRight = right < end && (isSwapped || order(items[right]!, spare[left]!) < 0);
    items[to] = takesRight ? items[right++]! : spare[left++]!;
  }
}
