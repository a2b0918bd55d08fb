// Small pieces of code that several `emit…` methods need.
import { pair } from '../checks.js';
import type { Writer } from '../model/code.js';

/**
 * The code for the initial value of a running total. When the value is 0, V8 drops the other branch as never taken. It
 * then knows that the total is a number, and need not allocate it on the heap.
 */
export function unboxed(initial: string): string {
  return `Object.is(${initial}, 0) ? 0 : ${initial}`;
}

/** The code of `pair(item, name)`, with the test written inline. */
export function asPair({ use, name }: Writer, item: string): string {
  return `(Array.isArray(${item}) ? ${item} : ${use(pair)}(${item}, ${name}))`;
}

/** Appends by index, because a call to `push` stops V8's escape analysis from removing temporary tuples. */
export function append(array: string, item: string): string {
  return `${array}[${array}.length] = ${item};`;
}

/**
 * The code that tests for an ordinary array of this realm. It is written inline in place of a call to `isPlainArray`,
 * so that V8 collects type feedback for each loop separately.
 */
export function isUsualArray(value: string): string {
  return `Array.isArray(${value}) && ${value}[Symbol.iterator] === Array.prototype.values`;
}

/**
 * The code that reads an item without ever converting the array, as `items[i]` may (see `itemAt`). It costs about half
 * a nanosecond more.
 */
export function elementAt(array: string, position: string): string {
  return `Array.prototype.at.call(${array}, ${position})`;
}
