import { answer, pair } from '../engine/checks.js';
import { viewsOf } from '../engine/combine.js';
import { defineFold } from '../engine/fold.js';
import { run, terminalFrom, type Finisher } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { optionalComparator } from '../keys/comparators.js';
import { sameValueZero } from '../keys/equality.js';
import { orderOf, type Order } from '../keys/order.js';
import { zipPadded } from '../stages/zip.js';
import type { Comparator, Relation, Terminal } from '../types.js';

/** Pads the shorter side. No user holds it, so no item can pass for it. */
const ABSENT = {};

/** Makes the answer from the first difference: its sign and index, or 0 and -1 if there is none. */
type Report = (sign: number, index: number) => unknown;

const FIRST_DIFFERENCE = defineFold<{ order: Order; report: Report }>({
  stops: true,
  sink({ name, arg: { order, report } }) {
    let sign = 0;
    let found = -1;
    return {
      accept(row, _, index) {
        const [left, right] = pair(row, name);
        sign = left === ABSENT ? -1 : right === ABSENT ? 1 : Math.sign(order(left, right)) || 0;
        if (sign !== 0) found = index;
        return sign !== 0;
      },
      finish: () => report(sign, found),
    };
  },
});

function comparing(name: string, other: unknown, order: Order, report: Report): Finisher {
  const others = viewsOf([other], name);
  return terminalFrom(name, (input) =>
    run(new View(FIRST_DIFFERENCE, name, zipPadded(name, input, others, ABSENT), undefined, { order, report })),
  );
}

function differenceBy(name: string, equality: unknown): Order {
  const same = optionalComparator(name, equality) ?? sameValueZero;
  return (left, right) => (answer(same(left, right), name) ? 0 : 1);
}

/**
 * Whether `other` has equal items in the same order.
 *
 * @example
 * pipe([1, 2], equals(new Set([1, 2]))); // => true
 * @memory nothing
 */
export function equals<T, U>(other: Iterable<U>, same?: Relation<T, U>): Terminal<T, boolean> {
  return comparing('equals', other, differenceBy('equals', same), (sign) => sign === 0);
}

/**
 * The first index at which the items differ or only one side has an item, or -1.
 *
 * @example
 * pipe('cart', mismatch('cat')); // => 2
 * @memory nothing
 */
export function mismatch<T, U>(other: Iterable<U>, same?: Relation<T, U>): Terminal<T, number> {
  return comparing('mismatch', other, differenceBy('mismatch', same), (_, index) => index);
}

/**
 * -1, 0 or 1 as the sequence comes before, ties with or comes after `other`, item by item.
 *
 * @example
 * pipe([1, 2], compareTo([1, 10])); // => -1
 * @memory nothing
 */
export function compareTo<T, U>(other: Iterable<U>, compare?: Comparator<T, U>): Terminal<T, -1 | 0 | 1> {
  return comparing('compareTo', other, orderOf('compareTo', compare), (sign) => sign);
}
