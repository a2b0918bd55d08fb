// Changes an array in place. Someone may be watching each write, so only what differs is written, and every state on
// the way still has all the items that are kept.
import { setItemAt } from '../engine/cursors/arrays.js';
import { KeyTable } from '../keys/tables/key-table.js';

/** Spreading many more arguments than this into one call could overflow the stack. */
const MOST_ARGUMENTS = 16_384;

/** Vue and MobX replace `splice` with a method that reports one change. Vue 2 sees no write by index at all. */
function hasObservedSplice(array: unknown[]): boolean {
  return array.splice !== Array.prototype.splice;
}

/** Replaces `count` items from `start` on. The old ones go with the last call, once all new ones are in. */
function spliceAll(array: unknown[], start: number, count: number, items: readonly unknown[]): void {
  let done = 0;
  for (; items.length - done > MOST_ARGUMENTS; done += MOST_ARGUMENTS) {
    array.splice(start + done, 0, ...items.slice(done, done + MOST_ARGUMENTS));
  }
  array.splice(start + done, count, ...items.slice(done));
}

/** Appends a copy of each item that writing `items` front to back would overwrite before its new place is reached. */
function parkDisplaced(array: unknown[], items: readonly unknown[], start: number): void {
  const [wanted, placed] = [new KeyTable(), new KeyTable()];
  for (let index = start; index < items.length; index++) wanted.add(items[index]);
  const displaced: unknown[] = [];
  for (let index = start; index < Math.min(items.length, array.length); index++) {
    placed.add(items[index]);
    const old = array.at(index);
    if (wanted.has(old) && placed.add(old)) displaced.push(old);
  }
  if (displaced.length === 0) return;
  for (const item of [...items.slice(array.length), ...displaced]) array.push(item);
}

export function appendToArray(array: unknown[], items: readonly unknown[]): void {
  if (items.length > 0) spliceAll(array, array.length, 0, items);
}

/** Makes `array` equal to `items`. `mayMoveBack` tells whether a kept item may have a later place than it has now. */
export function rewriteArray(array: unknown[], items: readonly unknown[], mayMoveBack: boolean): void {
  const isAt = (index: number, item: unknown) => index in array && Object.is(array.at(index), item);
  const shorter = Math.min(array.length, items.length);
  let sameAtStart = 0;
  while (sameAtStart < shorter && isAt(sameAtStart, items[sameAtStart])) sameAtStart++;

  if (hasObservedSplice(array)) {
    let sameAtEnd = 0;
    while (sameAtStart + sameAtEnd < shorter && isAt(array.length - 1 - sameAtEnd, items.at(-1 - sameAtEnd)))
      sameAtEnd++;
    const removed = array.length - sameAtStart - sameAtEnd;
    const added = items.slice(sameAtStart, items.length - sameAtEnd);
    if (removed + added.length > 0) spliceAll(array, sameAtStart, removed, added);
    return;
  }

  if (mayMoveBack) parkDisplaced(array, items, sameAtStart);
  for (let index = sameAtStart; index < items.length; index++) {
    if (!isAt(index, items[index])) setItemAt(array, index, items[index]);
  }
  if (array.length > items.length) array.length = items.length;
}
