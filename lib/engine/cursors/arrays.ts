import { END, type Cursor } from '../model/cursor.js';

/**
 * Reads from a user's array in code that all pipelines share. Where V8 has seen a few kinds of array at one
 * `items[i]`, it converts them all to the most general kind, for good. It gives up on a place that has also seen a
 * name for a key, and leaves the arrays alone: so call `lengthOf` first.
 */
export function itemAt<Key extends number | 'length'>(items: ArrayLike<unknown>, key: Key): ArrayLike<unknown>[Key] {
  return items[key];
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

/** False for a subclass with an iterator of its own. */
export function isPlainArray(value: unknown): value is ArrayLike<unknown> {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return false;
  const iterate = (value as Partial<Iterable<unknown>>)[Symbol.iterator];
  return iterate === Array.prototype.values || iterate === Uint8Array.prototype.values || isForeignValues(iterate);
}

let lastForeignValues: unknown;

/** The built-in `values` of another realm. */
function isForeignValues(method: unknown): boolean {
  if (typeof method !== 'function') return false;
  if (method === lastForeignValues) return true;
  const isValues = /^function values\(\) {\s*\[native code]/.test(Function.prototype.toString.call(method));
  if (isValues) lastForeignValues = method;
  return isValues;
}
