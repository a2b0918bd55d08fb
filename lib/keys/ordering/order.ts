import { tagOf } from '../../engine/built-ins.js';
import { describe, notPromise, refuse } from '../../engine/checks.js';
import { errorOf } from '../../engine/errors.js';
import { optionalComparator } from './comparators.js';

export interface Order {
  (a: unknown, b: unknown): number;
  /** Set if this is the natural order, which a sort can follow without calling it. */
  direction?: Direction;
  /** Set if the keys must be tuples with an order for each part. */
  tuple?: { readonly parts: readonly Order[]; check(key: unknown): readonly unknown[] };
}

/** 1 for ascending, -1 for descending. */
export type Direction = 1 | -1;

/** A Date as its time, which makes an invalid one a NaN. */
export function timeOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  return value instanceof Date ? value.getTime() : tagOf(value) === 'Date' ? Number(value) : value;
}

/**
 * NaN, null and undefined are called blanks, and sort last in that order. This gives 1, 2 or 3 for those, and otherwise
 * 0.
 */
export function blankRank(value: unknown): number {
  return value === undefined ? 3 : value === null ? 2 : Number.isNaN(timeOf(value)) ? 1 : 0;
}

/** Values compare only within one family. Those without a natural order have none. */
export function familyOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  return value instanceof Date || tagOf(value) === 'Date' ? 'Date' : undefined;
}

export function compareNaturally(a: unknown, b: unknown, direction: Direction, name: string): number {
  // Numbers and strings each get comparisons of their own, which V8 then specialises.
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -direction;
    if (a > b) return direction;
    if (a === b) return 0;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a < b ? -direction : a === b ? 0 : direction;
  }
  return compareMixed(a, b, direction, name);
}

function compareMixed(a: unknown, b: unknown, direction: Direction, name: string): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = compareNaturally(a.at(index), b.at(index), direction, name);
      if (order) return order;
    }
    return (a.length - b.length) * direction;
  }
  const [aRank, bRank] = [blankRank(a), blankRank(b)];
  if (aRank || bRank) return aRank - bRank;
  const family = familyOf(a);
  if (!family || family !== familyOf(b)) {
    throw errorOf(TypeError, `${name}: ${describe(a)} and ${describe(b)} have no natural order; pass a comparator`);
  }
  const [left, right] = [timeOf(a)!, timeOf(b)!];
  return left < right ? -direction : left > right ? direction : 0;
}

export function naturalOrder(name: string, direction: Direction = 1): Order {
  const order: Order = (a, b) => compareNaturally(a, b, direction, name);
  order.direction = direction;
  return order;
}

/** The order that a user's comparator describes, or the natural order without one. */
export function orderOf(name: string, comparator: unknown, direction: Direction = 1): Order {
  const compare = optionalComparator(name, comparator);
  if (!compare) return naturalOrder(name, direction);
  return (a, b) => signOf(compare(a, b), a, b, name, direction);
}

/** Checks what a comparator returned for `a` and `b`, and gives its sign in `direction`. */
export function signOf(result: unknown, a: unknown, b: unknown, name: string, direction: Direction = 1): number {
  // A comparator such as `a > b` would otherwise sort wrongly without a word.
  if (typeof result !== 'number') refuse(name, 'a number from the comparator', notPromise(result, name));
  // `a - b` gives NaN for undefined and NaN, which go last as they do in natural order.
  return result < 0 ? -direction : result > 0 ? direction : result === 0 ? 0 : blankRank(a) - blankRank(b);
}
