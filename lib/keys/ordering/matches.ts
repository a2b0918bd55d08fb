// A sort may count a comparator's NaN as a tie, and lose nothing. A join or a set operation would pair or drop the two
// values, so those first ask whether the values may be equal.
import type { Callback } from '../../engine/checks.js';

/**
 * For two values that `compare` gave NaN for. `Infinity - Infinity` is NaN too, so that alone does not show that they
 * differ. An object may keep its Infinity anywhere, but it then gives NaN against itself as well.
 */
export function areUnlike(compare: Callback, a: unknown, b: unknown): boolean {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- neither is an object
  if (typeof a !== 'object' && typeof b !== 'object') return String(a) !== String(b);
  try {
    return compare(a, a) === 0 || compare(b, b) === 0;
  } catch {
    // A comparator may take one type on its left and another on its right.
    return false;
  }
}
