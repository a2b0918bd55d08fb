// Many places in a program may build pipelines of the same shape. Two things tell them apart, so that each gets its own
// loop: the text of their callbacks, and the kind of their arrays.
import { arityOf } from '../arity.js';
import type { Callback } from '../checks.js';
import { itemAt } from '../cursors/arrays.js';
import { othersOf } from '../model/inspect.js';
import { argOf, inputOf, shapeOf, type View } from '../model/view.js';
import { loopsOf } from './shape-loops.js';

/** The callbacks that a loop would call, in the order in which `planOf` names them. */
export function callbacksOf(last: View, found: Callback[] = []): Callback[] {
  for (let view = last; view !== undefined; view = inputOf(view)) {
    const shape = shapeOf(view);
    if (!loopsOf(shape).isFusable) break;
    const { params, callbacks } = shape.variant;
    for (const place of callbacks) {
      found.push((params.length > 1 ? (argOf(view) as unknown[])[place] : argOf(view)) as Callback);
    }
    if (shape.others.length > 0) for (const other of othersOf(view)) callbacksOf(other, found);
  }
  return found;
}

/**
 * How many arguments a loop passes to each callback of `callbacksOf`. It is at least one, because the code of the first
 * argument may have an effect, such as advancing a position.
 */
export function aritiesOf(view: View): number[] {
  return callbacksOf(view).map((fn) => Math.max(arityOf(fn), 1));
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
