// What tells apart the call sites that share a shape: the text of their callbacks, and the kind of their arrays.
import type { Callback } from '../checks.js';
import { itemAt } from '../cursors/arrays.js';
import { othersOf } from '../model/inspect.js';
import { argOf, inputOf, shapeOf, type View } from '../model/view.js';

/** The callbacks that a loop would call, in the order in which `planOf` names them. */
export function callbacksOf(last: View, found: Callback[] = []): Callback[] {
  for (let view = last; view !== undefined; view = inputOf(view)) {
    const shape = shapeOf(view);
    if (!shape.isFusable) break;
    const { params, callbacks } = shape.variant;
    for (const place of callbacks) {
      found.push((params.length > 1 ? (argOf(view) as unknown[])[place] : argOf(view)) as Callback);
    }
    if (shape.others.length > 0) for (const other of othersOf(view)) callbacksOf(other, found);
  }
  return found;
}

/** An inline arrow is a new closure at each call, but its text stays the same. */
export function textOf(fn: Callback): string {
  return Function.prototype.toString.call(fn);
}

/**
 * The most arguments that a callback can see. That is known only for an arrow function without rest or default
 * parameters. It is read from the source text, not from `length`, because all callbacks with this text share the loop.
 */
export function arityOf(fn: Callback): number {
  const parameters = /^(\w+|\([\w\s,[\]{}]*\))\s*=>/.exec(textOf(fn))?.[1];
  return parameters?.replace(/\[[^[\]]*]|{[^{}]*}/g, '').split(',').length ?? Infinity;
}

/** The source array of a pipeline whose shape has `startsAtArray`. */
export function sourceArrayOf(view: View): unknown[] {
  while (inputOf(view) !== undefined) view = inputOf(view);
  return argOf(view) as unknown[];
}

/**
 * Guesses how V8 stores an array: 0 for integers, 1 for other numbers, 2 for other items, and 3 to 5 for arrays of each
 * of those. Each kind gets its own loop, which is faster and converts no array. Unless `isCareful`, only the first item
 * is read.
 */
export function arrayKindOf(items: unknown[], length: number, isCareful: boolean): number {
  const first = length > 0 ? itemAt(items, 0) : 0;
  if (typeof first === 'number') {
    // Many lists of fractions start at a whole number.
    return (first | 0) === first && (!isCareful || length < 2 || Number.isInteger(itemAt(items, 1))) ? 0 : 1;
  }
  return isCareful && Array.isArray(first) ? 3 + arrayKindOf(first, first.length, false) : 2;
}
