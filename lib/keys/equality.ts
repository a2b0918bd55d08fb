export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Equality of keys, where an array is a tuple. */
export function sameKey(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return sameValueZero(a, b);
  let matched = 0;
  while (matched < a.length && sameKey(a[matched], b[matched])) matched++;
  return matched === a.length && matched === b.length;
}
