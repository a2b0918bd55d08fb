import { answer, callback } from '../engine/checks.js';
import { defineFold } from '../engine/fold.js';
import { terminal } from '../engine/terminal.js';
import { Groups } from '../keys/groups.js';
import { KeyIndex } from '../keys/key-index.js';
import type { ItemCallback, ItemGuard, Terminal } from '../types.js';

const GROUP = defineFold({
  sink() {
    const groups = new Groups();
    return { accept: (item, key) => groups.add(key, item), finish: () => groups.toMap() };
  },
});

const TALLY = defineFold({
  sink() {
    const counts: number[] = [];
    const keys = new KeyIndex();
    return {
      accept(_, key) {
        const id = keys.add(key);
        counts[id] = (counts[id] ?? 0) + 1;
      },
      finish: () => keys.toMap(counts),
    };
  },
});

const PARTITION = defineFold({
  sink({ name }) {
    const matching: unknown[] = [];
    const rest: unknown[] = [];
    return {
      accept: (item, matches) => void (answer(matches, name) ? matching : rest).push(item),
      finish: () => [matching, rest],
    };
  },
});

/**
 * A Map from each key to its items, in first-seen order.
 *
 * @example
 * pipe(['ox', 'bee', 'ant'], groupBy((word) => word.length)); // => new Map([[2, ['ox']], [3, ['bee', 'ant']]])
 * @memory the result
 */
export function groupBy<T, K>(
  key: ItemCallback<T, K>,
): <S extends T>(source: Iterable<S> & Iterable<T>) => Map<K, S[]> {
  return terminal('groupBy', GROUP, callback('groupBy', key));
}

/**
 * A Map from each key to the number of its items, in first-seen order.
 *
 * @example
 * pipe(['ox', 'bee', 'ant'], countBy((word) => word.length)); // => new Map([[2, 1], [3, 2]])
 * @memory the result
 */
export function countBy<T, K>(key: ItemCallback<T, K>): Terminal<T, Map<K, number>> {
  return terminal('countBy', TALLY, callback('countBy', key));
}

/**
 * The items for which `predicate` holds, and the rest.
 *
 * @example
 * pipe([1, 2, 3], partition((n) => n > 1)); // => [[2, 3], [1]]
 * @memory the result
 */
export function partition<T, S extends T>(
  predicate: ItemGuard<T, S>,
): <I extends T>(source: Iterable<I> & Iterable<T>) => [S[], Exclude<I, S>[]];
export function partition<T>(
  predicate: ItemCallback<T>,
): <S extends T>(source: Iterable<S> & Iterable<T>) => [S[], S[]];
export function partition(predicate: unknown): Terminal<unknown, unknown> {
  return terminal('partition', PARTITION, callback('partition', predicate));
}
