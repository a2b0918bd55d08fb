// Equality and order as code for a loop. Numbers are compared in place, so that each loop compares its own type.
import { SCRATCH } from '../engine/loops/writer.js';
import type { Parameter } from '../engine/model/form.js';
import type { Call, Writer } from '../engine/model/loop-form.js';
import { optionalComparator, type Callback } from './comparators.js';
import { copyKey, sameKey } from './equality.js';
import { compareNaturally, signOf, type Direction } from './order.js';

/** A comparator or an equality. */
export const COMPARATOR: Parameter<Callback | undefined> = {
  role: 'callback',
  isOptional: true,
  check: optionalComparator,
};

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

/** A number with the sign of `orderOf(name, compare, direction)(a, b)`. */
export function order(
  writer: Writer,
  compare: Call | undefined,
  a: string,
  b: string,
  direction: Direction = 1,
): string {
  const { use, name } = writer;
  if (compare) {
    const isNumber = `typeof (${SCRATCH} = ${compare(a, b)}) === 'number' && ${SCRATCH} === ${SCRATCH}`;
    const signed = direction > 0 ? SCRATCH : `0 - ${SCRATCH}`;
    return `(${isNumber} ? ${signed} : ${use(signOf)}(${SCRATCH}, ${a}, ${b}, ${name}, ${direction}))`;
  }
  const general = `${use(compareNaturally)}(${a}, ${b}, ${direction}, ${name})`;
  const numeric = `${a} < ${b} ? ${-direction} : ${a} > ${b} ? ${direction} : ${a} === ${b} ? 0 : ${general}`;
  return `(typeof ${a} === 'number' && typeof ${b} === 'number' ? (${numeric}) : ${general})`;
}
