import { combine, viewsOf, type EndlessWhen, type WithOthers } from '../engine/combine.js';
import { END, isEnd, type Cursor } from '../engine/cursor.js';
import { define, unknownSize } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { ARRAY } from '../engine/source.js';
import { stageFrom, type Operator } from '../engine/stage.js';
import { View } from '../engine/view.js';
import { orderOf, type Order } from '../keys/order.js';
import { checkRest, refuseDisorder } from '../keys/sortedness.js';
import type { Comparator, PassStage, Stage } from '../types.js';

/** What to give: items found only on the `left`, only on the `right`, and one or both of a matched pair. */
interface Keeps {
  readonly left?: boolean;
  readonly right?: boolean;
  readonly matched?: 'one' | 'both';
}

/** The array or Set that a view reads as it is, on the async side too. */
function storedItems(view: View): Iterable<unknown> | undefined {
  const { arg, input, name } = view;
  if (view.is(ARRAY)) return arg as unknown[];
  if (input || name !== 'iterable') return;
  return arg instanceof View ? storedItems(arg) : arg instanceof Set ? arg : undefined;
}

/** Reads one side, checking its order. `finish` checks what is unread, where that has no effects. */
function inOrder(
  view: View,
  scope: Scope,
  order: Order,
  name: string,
  side: string,
): [next: Cursor, finish: () => void] {
  const next = view.open(scope);
  let stored = storedItems(view);
  let previous: unknown;
  let readCount = 0;
  return [
    () => {
      const item = next();
      if (isEnd(item)) return item;
      if (readCount++ > 0 && order(previous, item) > 0) refuseDisorder(name, side, previous, item);
      return (previous = item);
    },
    () => {
      if (stored) checkRest(name, side, stored, order, readCount);
      stored = undefined;
    },
  ];
}

const MERGE = define<WithOthers & { order: Order; keeps: Keeps }>({
  holds: 'four items',
  size: unknownSize,
  open({ input, name, arg: { others, order, keeps } }, scope) {
    const [nextLeft, finishLeft] = inOrder(input, scope, order, name, 'source');
    const [nextRight, finishRight] = inOrder(others[0]!, scope, order, name, 'other sequence');
    let left: unknown = END;
    let right: unknown = END;
    return () => {
      for (;;) {
        if (isEnd(left)) left = nextLeft();
        if (scope.waiting || (isEnd(left) && !keeps.right)) break;
        if (isEnd(right)) right = nextRight();
        if (scope.waiting || (isEnd(right) && (isEnd(left) || !keeps.left))) break;

        const side = isEnd(left) ? 1 : isEnd(right) ? -1 : order(left, right) || (keeps.matched === 'both' ? -1 : 0);
        const item = side > 0 ? right : left;
        if (side <= 0) left = END;
        if (side >= 0) right = END;
        if (side < 0 ? keeps.left : side > 0 ? keeps.right : keeps.matched) return item;
      }
      if (!scope.waiting) (isEnd(left) && !keeps.right ? finishRight : finishLeft)();
      return END;
    };
  },
});

function merging(name: string, other: unknown, compare: unknown, keeps: Keeps): Operator {
  const arg = { others: viewsOf([other], name), order: orderOf(name, compare), keeps };
  const endlessWhen: EndlessWhen = keeps.right ? 'some' : keeps.left ? 'first' : 'every';
  return stageFrom(name, (input) => combine(MERGE, name, input, arg, endlessWhen));
}

/**
 * All items of two sorted sequences, in order. Input found out of order is a `RangeError`.
 *
 * @example
 * pipe([1, 3], merged([2, 3]), toArray()); // => [1, 2, 3, 3]
 * @memory four items
 */
export function merged<T, U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Stage<T, T | U> {
  return merging('merged', other, compare, { left: true, right: true, matched: 'both' });
}

/**
 * The items in either of two sorted sequences. A repeated item comes as often as on the side that has more.
 *
 * @example
 * pipe([1, 3, 3], setUnion([2, 3]), toArray()); // => [1, 2, 3, 3]
 * @memory four items
 */
export function setUnion<T, U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Stage<T, T | U> {
  return merging('setUnion', other, compare, { left: true, right: true, matched: 'one' });
}

/**
 * The items in both of two sorted sequences. A repeated item comes as often as on the side that has fewer.
 *
 * @example
 * pipe([1, 3, 3], setIntersection([2, 3]), toArray()); // => [3]
 * @memory four items
 */
export function setIntersection<T, U = T>(other: Iterable<U>, compare?: Comparator<T | U>): PassStage<T> {
  return merging('setIntersection', other, compare, { matched: 'one' });
}

/**
 * The items of a sorted sequence that the sorted `other` does not cancel, one for one.
 *
 * @example
 * pipe([1, 3, 3], setDifference([2, 3]), toArray()); // => [1, 3]
 * @memory four items
 */
export function setDifference<T, U = T>(other: Iterable<U>, compare?: Comparator<T | U>): PassStage<T> {
  return merging('setDifference', other, compare, { left: true });
}

/**
 * The items of two sorted sequences that the other side does not cancel, one for one.
 *
 * @example
 * pipe([1, 3, 3], setSymmetricDifference([2, 3]), toArray()); // => [1, 2, 3]
 * @memory four items
 */
export function setSymmetricDifference<T, U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Stage<T, T | U> {
  return merging('setSymmetricDifference', other, compare, { left: true, right: true });
}
