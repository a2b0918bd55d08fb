// A user's array is read with `at` throughout lib/keys. Once a shared `array[index]` has seen several kinds of array,
// V8 converts those that pass through it to the most general kind, which slows the user's own loops for good.

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Equality of keys, where an array is a tuple. */
export function sameKey(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return sameValueZero(a, b);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!sameKey(a.at(index), b.at(index))) return false;
  return true;
}

/** A key as it is now, to keep while the key function refills its array. */
export function copyKey(key: unknown): unknown {
  return Array.isArray(key) ? copyTuple(key) : key;
}

function copyTuple(tuple: readonly unknown[]): unknown[] {
  const copy = [...tuple];
  for (let index = 0; index < copy.length; index++) {
    const part = copy.at(index);
    if (Array.isArray(part)) copy[index] = copyTuple(part);
  }
  return copy;
}
