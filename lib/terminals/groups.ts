import { terminal } from '../engine/define/define.js';
import { IMMEDIATE_PREDICATE, KEY } from '../engine/define/params.js';
import { append } from '../engine/loops/expressions.js';
import { Groups } from '../keys/tables/groups.js';
import { KeyIndex } from '../keys/tables/key-index.js';
import type { ItemCallback, ItemGuard, KeyCallback, Narrowed, Overlap, Terminal } from '../types.js';

/**
 * A Map from each key to its items, in first-seen order. Dates are compared by identity, so use `getTime()`. A Map
 * with tuple keys cannot be asked with a new array; `grouped` gives the pairs.
 *
 * @example
 * pipe(['ox', 'bee', 'ant'], groupBy((word) => word.length)); // => new Map([[2, ['ox']], [3, ['bee', 'ant']]])
 * @memory the result
 */
export const groupBy: <T, K>(
  key: KeyCallback<T, K>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Map<K, S[]> = terminal({
  name: 'groupBy',
  memory: 'all items',
  params: [KEY],
  sink(_, keyOf) {
    const groups = new Groups();
    return { accept: (item, index) => groups.add(keyOf(item, index), item), finish: () => groups.toMap() };
  },
  emitSink({ state, local, use, index }, keyOf) {
    const keys = state('keys', `new ${use(KeyIndex)}()`);
    const groups = state('groups', '[]');
    const id = local('id');
    return {
      accept: (item) => `const ${id} = ${keys}.add(${keyOf(item, index)});
        if (${id} < ${groups}.length) { ${append(`${groups}[${id}]`, item)} } else { ${groups}[${id}] = [${item}]; }`,
      result: `${keys}.toMap(${groups})`,
    };
  },
});

/**
 * A Map from each key to the number of its items, in first-seen order. Dates are compared by identity, so use
 * `getTime()`. A Map with tuple keys cannot be asked with a new array; `grouped` gives the pairs.
 *
 * @example
 * pipe(['ox', 'bee', 'ant'], countBy((word) => word.length)); // => new Map([[2, 1], [3, 2]])
 * @memory the result
 */
export const countBy: <T, K>(key: KeyCallback<T, K>) => Terminal<T, Map<K, number>> = terminal({
  name: 'countBy',
  params: [KEY],
  sink(_, keyOf) {
    const keys = new KeyIndex();
    const counts: number[] = [];
    return {
      accept(item, index) {
        const id = keys.add(keyOf(item, index));
        counts[id] = (counts[id] ?? 0) + 1;
      },
      finish: () => keys.toMap(counts),
    };
  },
  emitSink({ state, local, use, index }, keyOf) {
    const keys = state('keys', `new ${use(KeyIndex)}()`);
    const counts = state('counts', '[]');
    const id = local('id');
    return {
      accept: (item) => `const ${id} = ${keys}.add(${keyOf(item, index)});
        if (${id} < ${counts}.length) { ${counts}[${id}]++; } else { ${counts}[${id}] = 1; }`,
      result: `${keys}.toMap(${counts})`,
    };
  },
});

/**
 * The items for which `predicate` is true, and the rest.
 *
 * @example
 * pipe([1, 2, 3], partition((n) => n > 1)); // => [[2, 3], [1]]
 * @memory the result
 */
export const partition: {
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
  ): <I extends T>(source: Iterable<I> & Iterable<T>) => [Narrowed<I, T, S>[], Exclude<I, S>[]];
  <T, S>(
    predicate: ItemGuard<T | S, S>,
  ): <I extends T>(source: Iterable<I> & Iterable<T>) => [Overlap<I, S>[], Exclude<I, S>[]];
  <T>(predicate: ItemCallback<T>): <S extends T>(source: Iterable<S> & Iterable<T>) => [S[], S[]];
} = terminal({
  name: 'partition',
  memory: 'all items',
  params: [IMMEDIATE_PREDICATE],
  sink(_, predicate) {
    const matching: unknown[] = [];
    const rest: unknown[] = [];
    return {
      accept: (item, index) => (predicate(item, index) ? matching : rest).push(item),
      finish: () => [matching, rest],
    };
  },
  emitSink({ state, index }, predicate) {
    const matching = state('matching', '[]');
    const rest = state('rest', '[]');
    return {
      accept: (item) => `if (${predicate(item, index)}) { ${append(matching, item)} } else { ${append(rest, item)} }`,
      result: `[${matching}, ${rest}]`,
    };
  },
});
