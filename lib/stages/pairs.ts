import { integer, pair } from '../engine/checks.js';
import { stage } from '../engine/stage.js';
import { MAP } from './map.js';

/**
 * Pairs each item with its index, counted from `start`.
 *
 * @example
 * pipe(['a', 'b'], indexed(1), toArray()); // => [[1, 'a'], [2, 'b']]
 * @memory nothing
 */
export function indexed(start = 0): <T>(source: Iterable<T>) => Iterable<[index: number, value: T]> {
  integer('indexed', start);
  return stage('indexed', MAP, (item, index) => [start + Number(index), item]);
}

/**
 * The first half of each pair.
 *
 * @example
 * pipe(new Map([['a', 1], ['b', 2]]), keys(), toArray()); // => ['a', 'b']
 * @memory nothing
 */
export function keys(): <K>(source: Iterable<readonly [K, unknown]>) => Iterable<K> {
  return stage('keys', MAP, (item) => pair(item, 'keys')[0]);
}

/**
 * The second half of each pair.
 *
 * @example
 * pipe(new Map([['a', 1], ['b', 2]]), values(), toArray()); // => [1, 2]
 * @memory nothing
 */
export function values(): <V>(source: Iterable<readonly [unknown, V]>) => Iterable<V> {
  return stage('values', MAP, (item) => pair(item, 'values')[1]);
}
