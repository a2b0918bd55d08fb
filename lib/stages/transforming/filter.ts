import { notPromise } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { PREDICATE } from '../../engine/define/params.js';
import type { ItemCallback, ItemGuard, Narrowed, Overlap, PassStage, Truthy } from '../../types.js';

/**
 * Keeps the items for which `predicate` is true. A type guard narrows them, and so does `Boolean`.
 *
 * @example
 * pipe([1, 2, 3, 4], filter((n) => n % 2 === 0), toArray()); // => [2, 4]
 * @memory nothing
 */
export const filter: {
  (predicate: BooleanConstructor): <T>(source: Iterable<T>) => Iterable<Truthy<T>>;
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
  ): <I extends T>(source: Iterable<I> & Iterable<T>) => Iterable<Narrowed<I, T, S>>;
  <T, S>(predicate: ItemGuard<T | S, S>): <I extends T>(source: Iterable<I> & Iterable<T>) => Iterable<Overlap<I, S>>;
  <T>(predicate: ItemCallback<T>): PassStage<T>;
} = stage({
  name: 'filter',
  keepsItems: 'input',
  params: [PREDICATE],
  checksVerdicts: true,
  relay({ pass }, predicate) {
    let kept = 0;
    return (item, index) => {
      const verdict = predicate(item, index);
      if (verdict === true || (verdict !== false && notPromise(verdict, 'filter'))) pass(item, kept++);
    };
  },
  emitItem: ({ item, index, emitRest }, predicate) => `if (${predicate(item, index)}) { ${emitRest(item)} }`,
});
