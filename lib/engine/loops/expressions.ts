// Small pieces of code that several `emit…` methods need.
import { pair } from '../checks.js';
import type { Writer } from '../model/code.js';

/**
 * The code of an initial value. V8 removes the branch that has never run, so it knows that a total which starts from 0
 * is a number, and keeps it unboxed.
 */
export function unboxed(initial: string): string {
  return `Object.is(${initial}, 0) ? 0 : ${initial}`;
}

/** `pair(item, name)` */
export function asPair({ use, name }: Writer, item: string): string {
  return `(Array.isArray(${item}) ? ${item} : ${use(pair)}(${item}, ${name}))`;
}

/** Appends by index, because a call to `push` stops V8's escape analysis from removing temporary tuples. */
export function append(array: string, item: string): string {
  return `${array}[${array}.length] = ${item};`;
}

/**
 * The usual case of `isPlainArray`. It is written inline, so that V8 collects type feedback for each loop separately.
 */
export function isUsualArray(value: string): string {
  return `Array.isArray(${value}) && ${value}[Symbol.iterator] === Array.prototype.values`;
}

/** Unlike `items[i]`, this never changes the kind of an array. It costs about half a nanosecond more. */
export function elementAt(array: string, position: string): string {
  return `Array.prototype.at.call(${array}, ${position})`;
}
