// Equality and order as code for a loop. Numbers are compared in place, so that each loop compares its own type.
import { SCRATCH } from '../../engine/loops/writer.js';
import type { CallCode, Writer } from '../../engine/model/code.js';
import { copyKey, sameKey } from './equality.js';
import { matchingSignOf } from './matches.js';
import { compareNaturally, signOf, type Direction } from './order.js';

/** `sameValueZero(a, b)` */
export function same(a: string, b: string): string {
  return `(${a} === ${b} || (${a} !== ${a} && ${b} !== ${b}))`;
}

/** `sameKey(a, b)` */
export function sameKeys({ use }: Writer, a: string, b: string): string {
  return `(typeof ${b} === 'object' ? ${use(sameKey)}(${a}, ${b}) : ${same(a, b)})`;
}

/** `copyKey(key)` */
export function keptKey({ use }: Writer, key: string): string {
  return `(typeof ${key} === 'object' ? ${use(copyKey)}(${key}) : ${key})`;
}

type Two = readonly [string, string];

/** The code that compares `a` with `b`. If `isPlain` is true, they compare as the numbers `left` and `right` do. */
interface Comparison {
  readonly isPlain: string;
  readonly left: string;
  readonly right: string;
  /** The order in all other cases. */
  readonly general: string;
}

function comparison(
  { use, name }: Writer,
  compare: CallCode | undefined,
  a: string,
  b: string,
  direction: Direction,
  isMatching?: boolean,
): Comparison {
  const directed = (left: string, right: string) => (direction > 0 ? { left, right } : { left: right, right: left });
  if (compare) {
    // No operation that matches values goes in descending order.
    const [check, last] = isMatching ? [matchingSignOf, compare.value] : [signOf, direction];
    return {
      isPlain: `typeof (${SCRATCH} = ${compare(a, b)}) === 'number' && ${SCRATCH} === ${SCRATCH}`,
      ...directed(SCRATCH, '0'),
      general: `${use(check)}(${SCRATCH}, ${a}, ${b}, ${name}, ${last})`,
    };
  }
  return {
    isPlain: `typeof ${a} === 'number' && typeof ${b} === 'number' && ${a} === ${a} && ${b} === ${b}`,
    ...directed(a, b),
    general: `${use(compareNaturally)}(${a}, ${b}, ${direction}, ${name})`,
  };
}

/** A number with the sign of `matchingOrderOf(name, compare)(a, b)`. */
export function order(writer: Writer, compare: CallCode | undefined, a: string, b: string): string {
  const { isPlain, left, right, general } = comparison(writer, compare, a, b, 1, true);
  return `(${isPlain} ? (${left} < ${right} ? -1 : ${left} > ${right} ? 1 : 0) : ${general})`;
}

/** Sets the variables `left` and `right` to numbers that compare as `a` and `b` do. */
export function rank(
  writer: Writer,
  compare: CallCode | undefined,
  [a, b]: Two,
  [left, right]: Two,
  isMatching: boolean,
): string {
  const numbers = comparison(writer, compare, a, b, 1, isMatching);
  return `if (${numbers.isPlain}) { ${left} = ${numbers.left}; ${right} = ${numbers.right}; }
    else { ${left} = ${numbers.general}; ${right} = 0; }`;
}

/** The code of a test such as `a < b`. Working out a sign and then testing that would take three branches, not one. */
export function isOrdered(
  writer: Writer,
  compare: CallCode | undefined,
  [a, relation, b]: [string, '<' | '>' | '>=', string],
  direction: Direction = 1,
  isMatching?: boolean,
): string {
  const { isPlain, left, right, general } = comparison(writer, compare, a, b, direction, isMatching);
  return `(${isPlain} ? ${left} ${relation} ${right} : ${general} ${relation} 0)`;
}

/** The code of `hasPrevious && previous > item`. */
export function comesTooLate(
  writer: Writer,
  compare: CallCode | undefined,
  [previous, item]: Two,
  hasPrevious: string,
): string {
  if (compare) return `${hasPrevious} && ${isOrdered(writer, compare, [previous, '>', item])}`;
  // Two numbers in order are the usual case. With that test first, V8 drops `hasPrevious` from the loop.
  const isInOrder = `typeof ${previous} === 'number' && typeof ${item} === 'number' && ${previous} <= ${item}`;
  return `!(${isInOrder}) && ${hasPrevious} && ${comparison(writer, compare, previous, item, 1).general} > 0`;
}
