// Changes an array in place. Someone may be watching each write, so only what differs is written, and every state on
// the way still has all the items that are kept.
import { setItemAt } from '../engine/cursors/arrays.js';
import { KeyTable } from '../keys/tables/key-table.js';
import { allOrNothing, type Write } from './writes.js';

/** Spreading many more arguments than this into one call could overflow the stack. */
const MOST_ARGUMENTS = 16_384;

/** Vue and MobX replace `splice` with a method that reports one change. Vue 2 sees no write by index at all. */
function hasObservedSplice(array: unknown[]): boolean {
  return array.splice !== Array.prototype.splice;
}

function isAt(array: unknown[], index: number, item: unknown): boolean {
  return index in array && Object.is(array.at(index), item);
}

function splice(array: unknown[], start: number, count: number, items: readonly unknown[], write: Write): void {
  const length = array.length - count + items.length;
  const first = array.at(start);
  // If the length stays, the first item tells. It is compared with the old one, as Vue wraps a new one in a Proxy.
  const isMade = () => array.length === length && (count !== items.length || !isAt(array, start, first));
  write(() => array.splice(start, count, ...items), isMade);
}

function append(array: unknown[], items: readonly unknown[], write: Write): void {
  for (let done = 0; done < items.length; done += MOST_ARGUMENTS) {
    splice(array, array.length, 0, items.slice(done, done + MOST_ARGUMENTS), write);
  }
}

function truncate(array: unknown[], length: number, write: Write): void {
  function change(): void {
    array.length = length;
  }
  if (array.length > length) write(change, () => array.length === length);
}

/** The items that writing `items` front to back would overwrite before their new place is reached. */
function displacedBy(array: unknown[], items: readonly unknown[], start: number): unknown[] {
  const wanted = new KeyTable();
  const placed = new KeyTable();
  for (let index = start; index < items.length; index++) wanted.add(items[index]);
  const displaced: unknown[] = [];
  for (let index = start; index < Math.min(items.length, array.length); index++) {
    placed.add(items[index]);
    const old = array.at(index);
    if (wanted.has(old) && placed.add(old)) displaced.push(old);
  }
  return displaced;
}

function setAt(array: unknown[], index: number, item: unknown, write: Write): void {
  if (!isAt(array, index, item))
    write(
      () => setItemAt(array, index, item),
      () => isAt(array, index, item),
    );
}

function rewriteByIndex(
  array: unknown[],
  items: readonly unknown[],
  start: number,
  mayMoveBack: boolean,
  write: Write,
): void {
  // Displaced items wait past the new end, so that no state lacks them.
  const displaced = mayMoveBack ? displacedBy(array, items, start) : [];
  if (displaced.length > 0) {
    for (const item of [...items.slice(array.length), ...displaced]) setAt(array, array.length, item, write);
  }
  for (let index = start; index < items.length; index++) setAt(array, index, items[index], write);
  truncate(array, items.length, write);
}

function rewriteBySplice(array: unknown[], items: readonly unknown[], start: number, write: Write): void {
  const shorter = Math.min(array.length, items.length);
  let sameAtEnd = 0;
  while (start + sameAtEnd < shorter && isAt(array, array.length - 1 - sameAtEnd, items.at(-1 - sameAtEnd)))
    sameAtEnd++;
  const rest = array.length - start;
  const removed = rest - sameAtEnd;
  const added = items.slice(start, items.length - sameAtEnd);
  if (added.length > MOST_ARGUMENTS) {
    // Each of several insertions would move all that follows it. Appending moves nothing, and one removal moves all once.
    append(array, items.slice(start), write);
    if (rest > 0) splice(array, start, rest, [], write);
  } else if (removed + added.length > 0) {
    splice(array, start, removed, added, write);
  }
}

function rewrite(array: unknown[], items: readonly unknown[], mayMoveBack: boolean, write: Write): void {
  const shorter = Math.min(array.length, items.length);
  let sameAtStart = 0;
  while (sameAtStart < shorter && isAt(array, sameAtStart, items[sameAtStart])) sameAtStart++;
  if (hasObservedSplice(array)) rewriteBySplice(array, items, sameAtStart, write);
  else rewriteByIndex(array, items, sameAtStart, mayMoveBack, write);
}

export function appendToArray(array: unknown[], items: readonly unknown[]): void {
  if (items.length === 0) return;
  const { length } = array;
  allOrNothing(
    (write) => append(array, items, write),
    (write) => truncate(array, length, write),
  );
}

/** Makes `array` equal to `items`. `mayMoveBack` tells whether a kept item may have a later place than it has now. */
export function rewriteArray(array: unknown[], items: readonly unknown[], mayMoveBack: boolean): void {
  const before = [...array];
  allOrNothing(
    (write) => rewrite(array, items, mayMoveBack, write),
    (write) => rewrite(array, before, true, write),
  );
}
