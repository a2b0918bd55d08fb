// What tells apart the call sites that share a shape: the text of their callbacks, and the kind of their arrays.
import type { Callback } from '../checks.js';
import { itemAt, lengthOf } from '../cursors/arrays.js';
import { formOf, kindOf, othersOf } from '../model/form.js';
import { argOf, inputOf, shapeOf, type View } from '../model/view.js';
import { hasLoopForm } from './plans.js';

/** The callbacks that a loop would call, in the order in which `planOf` names them. */
export function callbacksOf(last: View, found: Callback[] = []): Callback[] {
  for (let view = last; view !== undefined; view = inputOf(view)) {
    const shape = shapeOf(view);
    if (!hasLoopForm(shape)) break;
    const { params } = kindOf(shape);
    for (let place = 0; place < params.length; place++) {
      const { role } = params[place]!;
      if (role !== 'callback' && role !== 'key') continue;
      const arg = params.length > 1 ? (argOf(view) as unknown[])[place] : argOf(view);
      if (arg !== undefined) found.push(arg as Callback);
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
 * At most how many arguments a callback can see. Only an arrow with no rest or default parameter sees no more
 * than it names. The text decides, not `length`, as all callbacks with this text will share the loop.
 */
export function arityOf(fn: Callback): number {
  const parameters = /^(\w+|\([\w\s,[\]{}]*\))\s*=>/.exec(textOf(fn))?.[1];
  return parameters?.replace(/\[[^[\]]*]|{[^{}]*}/g, '').split(',').length ?? Infinity;
}

/** 0 for integers, 1 for other numbers, 2 for other items, and 3 more for arrays of those. */
function contentsOf(items: unknown[], isNested: boolean): number {
  const first = lengthOf(items) > 0 ? itemAt(items, 0) : 0;
  if (typeof first !== 'number') return Array.isArray(first) && !isNested ? 3 + contentsOf(first, true) : 2;
  // Many lists of fractions start at a whole number.
  const second = items.length > 1 ? itemAt(items, 1) : 0;
  return (first | 0) === first && Number.isInteger(second) ? 0 : 1;
}

/**
 * A guess at how V8 stores the array that a pipeline starts from, taken from its first two items. A loop that sees
 * one kind of array is the fastest, and converts none.
 */
export function arrayKindOf(view: View): number {
  while (inputOf(view) !== undefined) view = inputOf(view);
  const source = argOf(view);
  return Array.isArray(source) && formOf(view).stored ? contentsOf(source, false) : 0;
}
