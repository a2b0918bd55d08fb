import { END, type Cursor } from '../model/cursor.js';

/**
 * Reads from a user's array in code that all pipelines share.
 *
 * V8 stores arrays of integers, of doubles and of other values in different ways. When one `items[i]` in the source
 * sees several of these kinds, V8 permanently converts the arrays to the most general kind, which slows the user's own
 * loops. It does not do so once that same expression has also been used with a string key. `lengthOf` does just that,
 * so call it before this function.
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

/** Reads an array as `for…of` does, seeing changes made along the way. */
export function arrayCursor(items: ArrayLike<unknown>): Cursor {
  let position = 0;
  lengthOf(items);
  return () => {
    if (position < items.length) return itemAt(items, position++);
    items = [];
    return END;
  };
}
