import * as sync from '../operations.js';
import type { Comparator, Container, ItemCallback, ItemFor, ItemGuard, ObjectOf, Reducer, Relation } from '../types.js';
import { awaitedTerminal, folding, liftTerminal, otherSource, syncKeys, wholeSource } from './lift.js';
import type { AsyncPickTerminal, AsyncSource, AsyncTerminal } from './types.js';

/** The items in a new array. */
export const toArray: () => <T>(source: AsyncSource<T>) => Promise<T[]> = liftTerminal('toArray', sync.toArray);

/** The items in a new Set. */
export const toSet: () => <T>(source: AsyncSource<T>) => Promise<Set<T>> = liftTerminal('toSet', sync.toSet);

/** A new Map of the `[key, value]` items, or of `key(item)` to `value(item)`, by default the item. */
export const toMap: {
  (): <K, V>(source: AsyncSource<readonly [K, V]>) => Promise<Map<K, V>>;
  <T, K>(key: ItemCallback<T, K>): <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => Promise<Map<K, S>>;
  <T, K, V>(key: ItemCallback<T, K>, value: ItemCallback<T, V>): AsyncTerminal<T, Map<K, V>>;
} = liftTerminal('toMap', sync.toMap, syncKeys);

/** A new object of the `[key, value]` items. */
export const toObject: () => <K extends PropertyKey, V>(
  source: AsyncSource<readonly [K, V]>,
) => Promise<ObjectOf<K, V>> = liftTerminal('toObject', sync.toObject);

/** Appends the items to an Array, Set or Map and returns it. */
export const into: <Target extends Container>(target: Target) => AsyncTerminal<ItemFor<Target>, Target> = liftTerminal(
  'into',
  sync.into,
);

/** A Map from each key to its items, in first-seen order. */
export const groupBy: <T, K>(
  key: ItemCallback<T, K>,
) => <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => Promise<Map<K, S[]>> = liftTerminal(
  'groupBy',
  sync.groupBy,
  syncKeys,
);

/** A Map from each key to the number of its items, in first-seen order. */
export const countBy: <T, K>(key: ItemCallback<T, K>) => AsyncTerminal<T, Map<K, number>> = liftTerminal(
  'countBy',
  sync.countBy,
  syncKeys,
);

/** The items for which `predicate` holds, and the rest. */
export const partition: {
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
  ): <I extends T>(source: AsyncSource<I> & AsyncSource<T>) => Promise<[S[], Exclude<I, S>[]]>;
  <T>(predicate: ItemCallback<T>): <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => Promise<[S[], S[]]>;
} = liftTerminal('partition', sync.partition);

/** Calls `effect` on each item. */
export const forEach: <T>(effect: ItemCallback<T>) => AsyncTerminal<T, void> = liftTerminal(
  'forEach',
  sync.forEach,
  awaitedTerminal(),
);

/** Folds the items into one result. */
export const reduce: {
  <T>(reducer: Reducer<T, T, T | PromiseLike<T>>): AsyncTerminal<T, T>;
  <T, R>(reducer: Reducer<T, R, R | PromiseLike<R>>, initial: R): AsyncTerminal<T, R>;
} = liftTerminal('reduce', sync.reduce, awaitedTerminal(folding));

/** The number of items, or of those for which `predicate` holds. */
export const count: <T>(predicate?: ItemCallback<T>) => AsyncTerminal<T, number> = liftTerminal('count', sync.count);

/** The sum of the items, added front to back. */
export const sum: () => AsyncTerminal<number, number> = liftTerminal('sum', sync.sum);

/** The items as one string, as `Array#join` makes it. */
export const join: (separator?: string) => AsyncTerminal<unknown, string> = liftTerminal('join', sync.join);

/** The first of the least items. */
export const min: <T>(compare?: Comparator<T>) => AsyncPickTerminal<T> = liftTerminal('min', sync.min);

/** The first of the greatest items. */
export const max: <T>(compare?: Comparator<T>) => AsyncPickTerminal<T> = liftTerminal('max', sync.max);

/** `[min, max]` in one pass, or `undefined` if there are no items. */
export const minMax: <T>(
  compare?: Comparator<T>,
) => <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => Promise<[min: S, max: S] | undefined> = liftTerminal(
  'minMax',
  sync.minMax,
);

/** The first item with the least key. */
export const minBy: <T>(key: ItemCallback<T>) => AsyncPickTerminal<T> = liftTerminal('minBy', sync.minBy, syncKeys);

/** The first item with the greatest key. */
export const maxBy: <T>(key: ItemCallback<T>) => AsyncPickTerminal<T> = liftTerminal('maxBy', sync.maxBy, syncKeys);

/** The first item, or `fallback` if there is none. */
export const first: <F = undefined>(fallback?: F) => <T>(source: AsyncSource<T>) => Promise<T | F> = liftTerminal(
  'first',
  sync.first,
);

/** The last item, or `fallback` if there is none. */
export const last: <F = undefined>(fallback?: F) => <T>(source: AsyncSource<T>) => Promise<T | F> = liftTerminal(
  'last',
  sync.last,
);

/** The item at `index`, counted from the back if negative, or `fallback` if there is none. */
export const at: <F = undefined>(index: number, fallback?: F) => <T>(source: AsyncSource<T>) => Promise<T | F> =
  liftTerminal('at', sync.at);

/** Whether there are no items. */
export const isEmpty: () => AsyncTerminal<unknown, boolean> = liftTerminal('isEmpty', sync.isEmpty);

/** The first item for which `predicate` holds, or `undefined`. */
export const find: {
  <T, S extends T>(predicate: ItemGuard<T, S>): AsyncTerminal<T, S | undefined>;
  <T>(predicate: ItemCallback<T>): AsyncPickTerminal<T>;
} = liftTerminal('find', sync.find, awaitedTerminal());

/** The last item for which `predicate` holds, or `undefined`. */
export const findLast: {
  <T, S extends T>(predicate: ItemGuard<T, S>): AsyncTerminal<T, S | undefined>;
  <T>(predicate: ItemCallback<T>): AsyncPickTerminal<T>;
} = liftTerminal('findLast', sync.findLast);

/** The index of the first item for which `predicate` holds, or -1. */
export const findIndex: <T>(predicate: ItemCallback<T>) => AsyncTerminal<T, number> = liftTerminal(
  'findIndex',
  sync.findIndex,
);

/** Whether `predicate` holds for any item. */
export const some: <T>(predicate: ItemCallback<T>) => AsyncTerminal<T, boolean> = liftTerminal(
  'some',
  sync.some,
  awaitedTerminal(),
);

/** Whether `predicate` holds for all items. */
export const every: <T>(predicate: ItemCallback<T>) => AsyncTerminal<T, boolean> = liftTerminal(
  'every',
  sync.every,
  awaitedTerminal(),
);

/** Whether any item equals `value`. */
export const includes: <T>(value: NoInfer<T>) => AsyncTerminal<T, boolean> = liftTerminal('includes', sync.includes);

/** The index of the first item that equals the next, or for which `predicate(item, next)` holds; or -1. */
export const adjacentFind: <T>(predicate?: Relation<T>) => AsyncTerminal<T, number> = liftTerminal(
  'adjacentFind',
  sync.adjacentFind,
);

/** Whether the items are in natural order, or that of `compare`. */
export const isSorted: <T>(compare?: Comparator<T>) => AsyncTerminal<T, boolean> = liftTerminal(
  'isSorted',
  sync.isSorted,
);

/** Whether `other` has equal items in the same order. */
export const equals: <T, U>(other: AsyncSource<U>, same?: Relation<T, U>) => AsyncTerminal<T, boolean> = liftTerminal(
  'equals',
  sync.equals,
  otherSource,
);

/** The first index at which the items differ or only one side has an item, or -1. */
export const mismatch: <T, U>(other: AsyncSource<U>, same?: Relation<T, U>) => AsyncTerminal<T, number> = liftTerminal(
  'mismatch',
  sync.mismatch,
  otherSource,
);

/** -1, 0 or 1 as the sequence comes before, ties with or comes after `other`, item by item. */
export const compareTo: <T, U>(other: AsyncSource<U>, compare?: Comparator<T, U>) => AsyncTerminal<T, -1 | 0 | 1> =
  liftTerminal('compareTo', sync.compareTo, otherSource);

/** The index at which the items of `needle` first appear in a row, or -1. */
export const search: <T>(needle: AsyncSource<NoInfer<T>>) => AsyncTerminal<T, number> = liftTerminal(
  'search',
  sync.search,
  wholeSource,
);

/** The index at which the items of `needle` last appear in a row, or -1. */
export const searchLast: <T>(needle: AsyncSource<NoInfer<T>>) => AsyncTerminal<T, number> = liftTerminal(
  'searchLast',
  sync.searchLast,
  wholeSource,
);

/** In a sorted sequence, the index of the first item that is not before `value`, or the length. */
export const lowerBound: <T, V>(value: V, compare?: Comparator<T, V>) => AsyncTerminal<T, number> = liftTerminal(
  'lowerBound',
  sync.lowerBound,
);

/** In a sorted sequence, the index of the first item that is after `value`, or the length. */
export const upperBound: <T, V>(value: V, compare?: Comparator<T, V>) => AsyncTerminal<T, number> = liftTerminal(
  'upperBound',
  sync.upperBound,
);

/** Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a compiled loop, given enough work. */
export const explain: () => AsyncTerminal<unknown, string> = liftTerminal('explain', sync.explain);
