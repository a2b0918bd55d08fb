import { END, type Cursor } from '../model/cursor.js';

/**
 * Reads from a user's array in code that all pipelines share. Where V8 has seen a few kinds of array at one
 * `items[i]`, it converts them all to the most general kind, for good. It gives up on a place that has also seen a
 * name for a key, and leaves the arrays alone: so call `lengthOf` first.
 */
export function itemAt<Key extends number | 'length'>(items: ArrayLike<unknown>, key: Key): ArrayLike<unknown>[Key] {
  return items[key];
}

/** `items[index] = item`, by a built-in that never converts the array as a shared assignment would. */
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
