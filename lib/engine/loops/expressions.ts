// Small pieces of code that several loop forms need.
import { pair } from '../checks.js';
import type { Writer } from '../model/code.js';

/**
 * An initial value. V8 drops the branch that has never run, so a total that starts from 0 is known to be a number
 * and stays unboxed.
 */
export function unboxed(initial: string): string {
  return `Object.is(${initial}, 0) ? 0 : ${initial}`;
}

/** `pair(item, name)` */
export function asPair({ use, name }: Writer, item: string): string {
  return `(Array.isArray(${item}) ? ${item} : ${use(pair)}(${item}, ${name}))`;
}

/** `array.push(item)` as a statement. In a function with a real `push`, V8 makes each tuple that it would do without. */
export function append(array: string, item: string): string {
  return `${array}[${array}.length] = ${item};`;
}

/** The usual case of `isPlainArray`. It is written out, so that V8 learns the kind of array for each place alone. */
export function isUsualArray(value: string): string {
  return `Array.isArray(${value}) && ${value}[Symbol.iterator] === Array.prototype.values`;
}
