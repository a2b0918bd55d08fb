import type { Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { barrier } from '../../engine/define/patterns.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { keyOrder, sortOrder, type SortOrder } from '../../keys/ordering/key-order.js';
import { Smallest } from '../../keys/sorting/smallest.js';
import { KeyedItems } from '../../keys/sorting/sort.js';
import type { ItemCallback, KeyOrder, PassStage } from '../../types.js';
import { memoryOfSort } from './sorted.js';

export const SORT_ORDER: Parameter<SortOrder, unknown> = { check: sortOrder };

/** Before `take(k)`, `first` and the like, only the smallest items are kept. */
export function sorterFor(name: string, order: SortOrder, limit = Infinity): KeyedItems | Smallest {
  return limit < Infinity ? new Smallest(keyOrder(name, order), limit) : new KeyedItems(name, order);
}

/**
 * The items in the order of their keys. Stable. `order` is `'asc'`, `'desc'` or a comparator of keys. An array key
 * sorts by each of its parts in turn, and may have an array of orders, one for each part. `NaN`, `null` and
 * `undefined` come last in either direction.
 *
 * @throws TypeError if the keys have no natural order and `order` is no comparator.
 * @example
 * pipe(['bee', 'ox', 'ant'], sortedBy((word) => word.length), toArray()); // => ['ox', 'bee', 'ant']
 * pipe(['bee', 'ox', 'ant'], sortedBy((word) => [word.length, word], ['desc', 'asc']), toArray()); // => ['ant', 'bee', 'ox']
 * @memory all items and keys; `2k` before `take(k)`
 */
export const sortedBy: <T, const K = unknown>(key: ItemCallback<T, K>, order?: KeyOrder<NoInfer<K>>) => PassStage<T> =
  stage({
    name: 'sortedBy',
    keepsItems: 'input',
    params: [KEY, SORT_ORDER],
    ...barrier<[Callback, SortOrder]>({
      memory: memoryOfSort,
      sink({ name, limit }, keyOf, order) {
        const sorter = sorterFor(name, order, limit);
        return { accept: (item, index) => sorter.add(item, keyOf(item, index)), finish: () => sorter.sorted() };
      },
      emitSink({ name, limit, state, local, use, index }, keyOf, order) {
        const sorter = state('sorter', `${use(sorterFor)}(${name}, ${order}, ${limit})`);
        const result = `${sorter}.sorted()`;
        if (!limit) return { accept: (item) => `${sorter}.add(${item}, ${keyOf(item, index)});`, result };
        // Most numeric keys are no better than the worst one kept. One inline comparison skips those.
        const sign = state('sign', `${order} === 'asc' ? 1 : ${order} === 'desc' ? -1 : NaN`);
        const bar = state('bar', 'NaN');
        const key = local('key');
        return {
          accept: (item) => `const ${key} = ${keyOf(item, index)};
          if (!(typeof ${key} === 'number' && ${key} * ${sign} >= ${bar})) {
            ${sorter}.add(${item}, ${key});
            ${bar} = ${sorter}.hasBar && typeof ${sorter}.bar === 'number' ? ${sorter}.bar * ${sign} : NaN;
          }`,
          result,
        };
      },
    }),
  });
