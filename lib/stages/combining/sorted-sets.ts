import type { Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { SEQUENCE } from '../../engine/define/sequence-params.js';
import type { PullStage } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { View } from '../../engine/model/view.js';
import { COMPARATOR } from '../../keys/ordering/comparators.js';
import type { Comparator, ItemOfMix, Mixed, PassStage, Stage } from '../../types.js';
import { mergeCursor, mergeLoop, type Keeps } from './sorted-merge.js';
import { areAllEndless } from './zip.js';

function merging(name: string, keeps: Keeps) {
  const implementation: PullStage<[View, Callback | undefined]> = {
    memory: 'four items',
    size: unknownSize,
    endless: keeps.right ? 'ifAnyInputIs' : keeps.left ? undefined : areAllEndless,
    cursor(opening, other, compare) {
      const { input, scope } = opening;
      return mergeCursor(opening, [open(input, scope), open(other, scope)], compare, keeps);
    },
    emitLoop: (writer, _, compare) => mergeLoop(writer, compare, keeps),
  };
  const natural = { ...implementation, isSorted: true };

  return stage({
    name,
    params: [SEQUENCE, COMPARATOR],
    keepsItems: keeps.right ? 'all' : 'input',
    choose: (_, compare) => (compare ? implementation : natural),
  });
}

/**
 * All items of two sorted sequences, in order. For the items of async sources as they arrive, see `merge`.
 *
 * @param compare The order that both inputs are in. By default, natural order.
 * @throws RangeError if an input is found to be out of order.
 * @example
 * pipe([1, 3], merged([2, 3]), toArray()); // => [1, 2, 3, 3]
 * @memory four items
 */
export const merged: <T, U = T, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  compare?: Comparator<T | U | ItemOfMix<Mix>>,
) => Stage<T, T | U | ItemOfMix<Mix>> = merging('merged', { left: true, right: true, matched: 'both' });

/**
 * The items in either of two sorted sequences. A repeated item comes as often as on the side that has more. For
 * unsorted input, see `union`.
 *
 * @param compare The order that both inputs are in. By default, natural order.
 * @throws RangeError if an input is found to be out of order.
 * @example
 * pipe([1, 3, 3], setUnion([2, 3]), toArray()); // => [1, 2, 3, 3]
 * @memory four items
 */
export const setUnion: <T, U = T, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  compare?: Comparator<T | U | ItemOfMix<Mix>>,
) => Stage<T, T | U | ItemOfMix<Mix>> = merging('setUnion', { left: true, right: true, matched: 'one' });

/**
 * The items in both of two sorted sequences. A repeated item comes as often as on the side that has fewer. For
 * unsorted input, see `intersection`.
 *
 * @param compare The order that both inputs are in. By default, natural order.
 * @throws RangeError if an input is found to be out of order.
 * @example
 * pipe([1, 3, 3], setIntersection([2, 3]), toArray()); // => [3]
 * @memory four items
 */
export const setIntersection: <T, U = T, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  compare?: Comparator<T | U | ItemOfMix<Mix>>,
) => PassStage<T> = merging('setIntersection', { matched: 'one' });

/**
 * The items of a sorted sequence that the sorted `other` does not cancel, one for one. For unsorted input, see
 * `difference`.
 *
 * @param compare The order that both inputs are in. By default, natural order.
 * @throws RangeError if an input is found to be out of order.
 * @example
 * pipe([1, 3, 3], setDifference([2, 3]), toArray()); // => [1, 3]
 * @memory four items
 */
export const setDifference: <T, U = T, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  compare?: Comparator<T | U | ItemOfMix<Mix>>,
) => PassStage<T> = merging('setDifference', { left: true });

/**
 * The items of two sorted sequences that the other side does not cancel, one for one.
 *
 * @param compare The order that both inputs are in. By default, natural order.
 * @throws RangeError if an input is found to be out of order.
 * @example
 * pipe([1, 3, 3], setSymmetricDifference([2, 3]), toArray()); // => [1, 2, 3]
 * @memory four items
 */
export const setSymmetricDifference: <T, U = T, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  compare?: Comparator<T | U | ItemOfMix<Mix>>,
) => Stage<T, T | U | ItemOfMix<Mix>> = merging('setSymmetricDifference', { left: true, right: true });
