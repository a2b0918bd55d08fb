// A sort may count a comparator's NaN as a tie, and lose nothing. A join or a set operation would pair or drop the two
// values, so those first ask whether the values may be equal.
import { describe, refuse, type Callback } from '../../engine/checks.js';
import { optionalComparator } from './comparators.js';
import { naturalOrder, signOf, type Order } from './order.js';

/**
 * For two values that `compare` gave NaN for. `Infinity - Infinity` is NaN too, so that alone does not show that they
 * differ. An object may keep its Infinity anywhere, but it then gives NaN against itself as well.
 */
function areUnlike(compare: Callback, a: unknown, b: unknown): boolean {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- neither is an object
  if (typeof a !== 'object' && typeof b !== 'object') return String(a) !== String(b);
  try {
    return compare(a, a) === 0 || compare(b, b) === 0;
  } catch {
    // A comparator may take one type on its left and another on its right.
    return false;
  }
}

/** As `signOf`, but refuses a NaN from `compare` that would make two unlike values match. */
export function matchingSignOf(result: unknown, a: unknown, b: unknown, name: string, compare: Callback): number {
  const sign = signOf(result, a, b, name);
  if (result !== result && sign === 0 && areUnlike(compare, a, b)) {
    refuse(name, `a number from the comparator for ${describe(a)} and ${describe(b)}`, NaN);
  }
  return sign;
}

/** As `orderOf`, for an operation that takes a tie for a match. */
export function matchingOrderOf(name: string, comparator: unknown): Order {
  const compare = optionalComparator(name, comparator);
  return compare ? (a, b) => matchingSignOf(compare(a, b), a, b, name, compare) : naturalOrder(name);
}
