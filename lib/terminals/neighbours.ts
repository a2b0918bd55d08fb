import { answer, optionalCallback } from '../engine/checks.js';
import { defineFold } from '../engine/fold.js';
import type { Callback } from '../engine/kind.js';
import { terminal } from '../engine/terminal.js';
import { sameValueZero } from '../keys/equality.js';
import { orderOf } from '../keys/order.js';
import type { Comparator, Relation, Terminal } from '../types.js';

/** Finds the first neighbours that pass `test`, and gives the index of the earlier one, or -1, to `report`. */
const FIND_NEIGHBOURS = defineFold<{ test: Callback; report: (index: number) => unknown }>({
  stops: true,
  sink({ name, arg: { test, report } }) {
    let previous: unknown;
    let found = -1;
    return {
      accept(item, _, index) {
        if (index > 0 && answer(test(previous, item), name)) found = index - 1;
        previous = item;
        return found >= 0;
      },
      finish: () => report(found),
    };
  },
});

/**
 * The index of the first item that equals the next, or for which `predicate(item, next)` holds; or -1.
 *
 * @example
 * pipe([1, 2, 2, 3], adjacentFind()); // => 1
 * @memory one item
 */
export function adjacentFind<T>(predicate?: Relation<T>): Terminal<T, number> {
  const test = optionalCallback('adjacentFind', predicate) ?? sameValueZero;
  return terminal('adjacentFind', FIND_NEIGHBOURS, undefined, { test, report: (index) => index });
}

/**
 * Whether the items are in natural order, or that of `compare`.
 *
 * @example
 * pipe([1, 2, 2, 10], isSorted()); // => true
 * @memory one item
 */
export function isSorted<T>(compare?: Comparator<T>): Terminal<T, boolean> {
  const order = orderOf('isSorted', compare);
  const test: Callback = (previous, item) => order(previous, item) > 0;
  return terminal('isSorted', FIND_NEIGHBOURS, undefined, { test, report: (index) => index < 0 });
}
