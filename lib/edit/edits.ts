import { isMap } from '../engine/built-ins.js';
import { callback, ignore, pair, refuse } from '../engine/checks.js';
import { viewOf } from '../engine/define/containers.js';
import { iteratorOf } from '../engine/define/run.js';
import { PIPED } from '../engine/loops/cache.js';
import { finite } from '../engine/model/endless.js';
import { KeyTable } from '../keys/tables/key-table.js';
import type { Container, ItemCallback, ItemFor, ItemOf } from '../types.js';
import { rewriteArray } from './arrays.js';
import { deleteItems, rewriteCollection } from './collections.js';
import { checkContainer } from './container.js';
import { judge, UNMATCHED } from './verdicts.js';

/**
 * Removes the items for which `predicate` is true, and returns how many. If it throws, nothing is removed.
 *
 * @example
 * const stock = new Map([['nuts', 0], ['bolts', 4]]);
 * eraseIf(stock, ([, left]) => left === 0); // => 1
 * stock; // => new Map([['bolts', 4]])
 * @memory a copy of the items
 */
export function eraseIf<Target extends Container>(container: Target, predicate: ItemCallback<ItemOf<Target>>): number {
  checkContainer('eraseIf', container);
  const matches = callback('eraseIf', predicate);
  const { items, verdicts, matched } = judge('eraseIf', container, matches, ignore);
  if (matched === 0) return 0;
  const isKept = (_: unknown, index: number) => verdicts[index] === UNMATCHED;
  if (Array.isArray(container)) rewriteArray(container, items.filter(isKept), false);
  else
    deleteItems(
      container,
      items,
      items.filter((item, index) => !isKept(item, index)),
    );
  return matched;
}

/**
 * Replaces each item for which `predicate` is true with `change(item)`, in its place, and returns how many.
 * Equal Set members merge; Map keys that collide are a `RangeError`. After an error nothing is changed.
 *
 * @example
 * const numbers = [1, -2, 3];
 * changeIf(numbers, (n) => n < 0, (n) => -n); // => 1
 * numbers; // => [1, 2, 3]
 * @memory a copy of the items
 */
export function changeIf<K, V>(
  container: Map<K, V>,
  predicate: ItemCallback<[K, V]>,
  change: ItemCallback<[K, V], readonly [NoInfer<K>, NoInfer<V>]>,
): number;
export function changeIf<T>(
  container: T[] | Set<T>,
  predicate: ItemCallback<T>,
  change: ItemCallback<T, NoInfer<T>>,
): number;
export function changeIf(container: Container, predicate: unknown, change: unknown): number {
  checkContainer('changeIf', container);
  const matches = callback('changeIf', predicate);
  const replace = callback('changeIf', change);
  const { items: before, verdicts, matched } = judge('changeIf', container, matches, replace);
  if (matched === 0) return 0;
  const items = verdicts.map((verdict, index) => (verdict === UNMATCHED ? before[index] : verdict));
  if (isMap(container)) {
    const keys = new KeyTable();
    for (const item of items) {
      const [key] = pair(item, 'changeIf');
      if (!keys.add(key)) refuse('changeIf', 'each Map key only once', key, RangeError);
    }
  }
  if (Array.isArray(container)) rewriteArray(container, items, false);
  else rewriteCollection('changeIf', container, items);
  return matched;
}

/**
 * Replaces the container's contents with `items`, which may be a view of it, and returns the container.
 *
 * @example
 * const numbers = [3, 1, 3];
 * assign(numbers, seq(numbers).distinct().sorted()); // => [1, 3]
 * @memory a copy of the items
 */
export function assign<Target extends Container>(container: Target, items: Iterable<ItemFor<Target>>): Target {
  checkContainer('assign', container);
  const copy = [...iteratorOf(finite(viewOf(items, 'assign'), 'assign'), PIPED)];
  if (Array.isArray(container)) rewriteArray(container, copy, true);
  else rewriteCollection('assign', container, copy);
  return container;
}
