import { END, isEnd, type Cursor } from '../model/cursor.js';

/**
 * Reads an item of a user's array, in code that all pipelines share.
 *
 * V8 stores arrays of integers, of doubles and of other values in different ways. When one `items[i]` in the source
 * sees several of these kinds, V8 permanently converts the arrays to the most general kind, which slows the user's own
 * loops. V8 stops doing that once the same expression has also been used with a string key. `lengthOf` uses this
 * function with the key `'length'`, so call `lengthOf` before reading any item.
 */
export function itemAt<Key extends number | 'length'>(items: ArrayLike<unknown>, key: Key): ArrayLike<unknown>[Key] {
  return items[key];
}

/** Does `items[index] = item` through built-ins, which never convert the array to another kind. See `itemAt`. */
export function setItemAt(items: unknown[], index: number, item: unknown): void {
  if (index < items.length) items.fill(item, index, index + 1);
  else items.push(item);
}

export function lengthOf(items: ArrayLike<unknown>): number {
  return itemAt(items, 'length');
}

/**
 * The item at a position that the array is known to have had, or `END` if it has shrunk since. In shared code, reading
 * `length` costs as much as reading an item. So it is read only if the item is missing.
 */
export function itemOrEnd(items: ArrayLike<unknown>, position: number): unknown {
  const item = itemAt(items, position);
  return item === undefined && position >= lengthOf(items) ? END : item;
}

/** Reads an array as `for…of` does, seeing changes made along the way. */
export class ArrayReader {
  private position = 0;
  private knownLength = 0;

  constructor(private items: ArrayLike<unknown> | undefined) {}

  next(): unknown {
    const { items, position } = this;
    if (items === undefined) return END;
    if (position >= this.knownLength) this.knownLength = lengthOf(items);
    const item = position < this.knownLength ? itemOrEnd(items, position) : END;
    this.position++;
    // Items that are added after the end are not seen.
    if (isEnd(item)) this.items = undefined;
    return item;
  }
}

export function arrayCursor(items: ArrayLike<unknown>): Cursor {
  const reader = new ArrayReader(items);
  return () => reader.next();
}
