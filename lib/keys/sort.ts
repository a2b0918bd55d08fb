import type { Order } from './order.js';

/** Fewer numbers than this do not repay a typed array. */
const FEW = 64;
/** Fewer integers than this do not repay the radix sort's counting tables. */
const MANY = 512;

/** A stable merge sort of `keys` that moves `items` in step. It sorts both in place; they may be one array. */
export function sortByKeys(keys: unknown[], items: unknown[], order: Order): void {
  const spareKeys = keys.slice(0, keys.length >> 1);
  const spareItems = items === keys ? spareKeys : items.slice(0, keys.length >> 1);

  function sort(start: number, end: number): void {
    if (end - start < 2) return;
    const leftLength = (end - start) >> 1;
    let right = start + leftLength;
    sort(start, right);
    sort(right, end);
    if (order(keys[right], keys[right - 1]) >= 0) return;
    for (let left = 0; left < leftLength; left++) {
      spareKeys[left] = keys[start + left];
      spareItems[left] = items[start + left];
    }
    for (let left = 0, to = start; left < leftLength; to++) {
      if (right < end && order(keys[right], spareKeys[left]) < 0) {
        keys[to] = keys[right];
        items[to] = items[right++];
      } else {
        keys[to] = spareKeys[left];
        items[to] = spareItems[left++];
      }
    }
  }

  sort(0, keys.length);
}

/** Sorts 11 bits at a time, lowest first. */
function radixSort(values: Int32Array): Int32Array {
  let spare: Int32Array = new Int32Array(values.length);
  for (let shift = 0; shift < 32; shift += 11) {
    distribute(values, spare, shift);
    [values, spare] = [spare, values];
  }
  return values;
}

function distribute(from: Int32Array, to: Int32Array, shift: number): void {
  // Flipping the sign bit puts the negatives first.
  const digitOf = (value: number) => ((value ^ 0x80000000) >>> shift) & 2047;
  const starts = new Int32Array(2049);
  for (let index = 0; index < from.length; index++) starts[digitOf(from[index]!) + 1]!++;
  for (let digit = 1; digit < 2048; digit++) starts[digit]! += starts[digit - 1]!;
  for (let index = 0; index < from.length; index++) to[starts[digitOf(from[index]!)]!++] = from[index]!;
}

/** A sorted copy of plain numbers, or undefined if the items need the general sort. */
export function sortNumbers(items: ArrayLike<unknown>): ArrayLike<number> | undefined {
  if (items.length < FEW) return;
  let allIntegers = items.length >= MANY;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    // A typed array would put -0 before 0, where a stable sort keeps their order.
    if (typeof item !== 'number' || Object.is(item, -0)) return;
    allIntegers &&= (item | 0) === item;
  }
  const numbers = items as ArrayLike<number>;
  return allIntegers ? radixSort(new Int32Array(numbers)) : new Float64Array(numbers).sort();
}
