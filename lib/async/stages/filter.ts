import { CALLBACK } from '../../engine/define/params.js';
import type { ItemCallback, ItemGuard, Truthy } from '../../types.js';
import { asyncStage } from '../define.js';
import { openAwaitingRun } from '../filter-map-run.js';
import type { AsyncPassStage, AsyncSource, AsyncStage } from '../types.js';

/**
 * Keeps the items for which `predicate` holds, or its promise does. A type guard narrows them.
 *
 * @example
 * await pipe([1, 2, 3, 4], filter(async (n) => n % 2 === 0), toArray()); // => [2, 4]
 * @memory nothing
 */
export const filter: {
  (predicate: BooleanConstructor): <T>(source: AsyncSource<T>) => AsyncIterable<Truthy<T>>;
  <T, S extends T>(predicate: ItemGuard<T, S>): AsyncStage<T, S>;
  <T>(predicate: ItemCallback<T>): AsyncPassStage<T>;
} = asyncStage({ name: 'filter', params: [CALLBACK], cursor: openAwaitingRun });
