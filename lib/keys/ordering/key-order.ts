import { refuse, type Callback } from '../../engine/checks.js';
import { optionalComparator } from './comparators.js';
import { naturalOrder, orderOf, type Order } from './order.js';

type PartOrder = 'asc' | 'desc' | Callback;

/** How to order keys: a direction, a comparator, or for tuples one of those for each part. */
export type SortOrder = PartOrder | readonly PartOrder[];

function checkPart(name: string, value: unknown): PartOrder {
  if (value === 'asc' || value === 'desc') return value;
  if (typeof value === 'function') return optionalComparator(name, value, 'return it from the first argument')!;
  return refuse(name, '"asc" or "desc"', value, typeof value === 'string' ? RangeError : TypeError);
}

/** Checks the order that a user gave. */
export function sortOrder(name: string, value: unknown = 'asc'): SortOrder {
  return Array.isArray(value) ? [...(value as unknown[])].map((part) => checkPart(name, part)) : checkPart(name, value);
}

/** Compares two keys. `fromComparator` makes the order of a user's comparator. */
export function keyOrder(
  name: string,
  order: SortOrder,
  fromComparator: (name: string, compare: Callback) => Order = orderOf,
): Order {
  if (typeof order === 'string') return naturalOrder(name, order === 'asc' ? 1 : -1);
  if (typeof order === 'function') return fromComparator(name, order);

  const parts = order.map((part) => keyOrder(name, part, fromComparator));
  function check(key: unknown): readonly unknown[] {
    if (!Array.isArray(key)) refuse(name, 'an array as the key, with a part for each order', key);
    if (key.length !== parts.length) {
      refuse(name, `a key of length ${parts.length}, with a part for each order`, key.length, RangeError);
    }
    return key;
  }
  const byParts: Order = (a, b) => {
    const [left, right] = [check(a), check(b)];
    for (let index = 0; index < parts.length; index++) {
      const sign = parts[index]!(left.at(index), right.at(index));
      if (sign) return sign;
    }
    return 0;
  };
  byParts.tuple = { parts, check };
  return byParts;
}
