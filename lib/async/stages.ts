import * as sync from '../operations.js';
import type { Comparator, ItemCallback, ItemGuard, Reducer, Relation } from '../types.js';
import { awaitingFilter } from './filter-map-run.js';
import {
  awaitedStage,
  flattening,
  folding,
  liftStage,
  otherSource,
  otherSources,
  syncKeys,
  untilFalse,
} from './lift.js';
import type { AsyncFlat, AsyncItemOf, AsyncPassStage, AsyncSource, AsyncStage } from './types.js';

/** Keeps the items for which `predicate` holds. */
export const filter: {
  <T, S extends T>(predicate: ItemGuard<T, S>): AsyncStage<T, S>;
  <T>(predicate: ItemCallback<T>): AsyncPassStage<T>;
} = liftStage('filter', awaitingFilter);

/** Gives the items of each iterable that `transform` returns. */
export const flatMap: <T, U>(transform: ItemCallback<T, U>) => AsyncStage<T, AsyncFlat<Awaited<U>>> = liftStage(
  'flatMap',
  sync.flatMap,
  awaitedStage(),
  flattening,
);

/** Opens one level of iterables. */
export const flat: () => <T>(source: AsyncSource<T>) => AsyncIterable<AsyncFlat<T>> = liftStage(
  'flat',
  sync.flat,
  flattening,
);

/** Calls `effect` on each item as it passes, front to back. */
export const tap: <T>(effect: ItemCallback<T>) => AsyncPassStage<T> = liftStage('tap', sync.tap, awaitedStage());

/** Gives each running result of a `reduce`. */
export const scan: <T, R>(reducer: Reducer<T, R, R | PromiseLike<R>>, initial: R) => AsyncStage<T, R> = liftStage(
  'scan',
  sync.scan,
  awaitedStage(folding),
);

/** Pairs each item with its index, counted from `start`. */
export const indexed: (start?: number) => <T>(source: AsyncSource<T>) => AsyncIterable<[index: number, value: T]> =
  liftStage('indexed', sync.indexed);

/** The first half of each pair. */
export const keys: () => <K>(source: AsyncSource<readonly [K, unknown]>) => AsyncIterable<K> = liftStage(
  'keys',
  sync.keys,
);

/** The second half of each pair. */
export const values: () => <V>(source: AsyncSource<readonly [unknown, V]>) => AsyncIterable<V> = liftStage(
  'values',
  sync.values,
);

/** Puts `replacement` in the place of each item equal to `old`. */
export const replaced: <U>(old: unknown, replacement: U) => <T>(source: AsyncSource<T>) => AsyncIterable<T | U> =
  liftStage('replaced', sync.replaced);

/** Puts `replacement` in the place of each item for which `predicate` holds. */
export const replacedIf: <T, U>(
  predicate: ItemCallback<T>,
  replacement: U,
) => <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => AsyncIterable<S | U> = liftStage(
  'replacedIf',
  sync.replacedIf,
);

/** The first `count` items. */
export const take: (count: number) => AsyncPassStage = liftStage('take', sync.take);

/** All but the first `count` items. */
export const drop: (count: number) => AsyncPassStage = liftStage('drop', sync.drop);

/** The last `count` items, in their order. */
export const takeLast: (count: number) => AsyncPassStage = liftStage('takeLast', sync.takeLast);

/** All but the last `count` items. */
export const dropLast: (count: number) => AsyncPassStage = liftStage('dropLast', sync.dropLast);

/** The items from `start` up to `end`, as in `Array#slice`: a negative bound counts from the back. */
export const sliced: (start: number, end?: number) => AsyncPassStage = liftStage('sliced', sync.sliced);

/** The first item and every `step`th after it. */
export const strided: (step: number) => AsyncPassStage = liftStage('strided', sync.strided);

/** The items before the first one for which `predicate` fails. */
export const takeWhile: {
  <T, S extends T>(predicate: ItemGuard<T, S>): AsyncStage<T, S>;
  <T>(predicate: ItemCallback<T>): AsyncPassStage<T>;
} = liftStage('takeWhile', sync.takeWhile, awaitedStage());

/** The items from the first one for which `predicate` fails. */
export const dropWhile: <T>(predicate: ItemCallback<T>) => AsyncPassStage<T> = liftStage(
  'dropWhile',
  sync.dropWhile,
  awaitedStage(untilFalse),
);

/** The items from last to first. */
export const reversed: () => AsyncPassStage = liftStage('reversed', sync.reversed);

/** Puts item `places mod length` first and moves those before it to the back. */
export const rotated: (places: number) => AsyncPassStage = liftStage('rotated', sync.rotated);

/** Exactly `length` items: the sequence cut short, or padded with `fill`. */
export const resized: <U>(length: number, fill: U) => <T>(source: AsyncSource<T>) => AsyncIterable<T | U> = liftStage(
  'resized',
  sync.resized,
);

/** The sequence `times` times over, by default without end. */
export const cycle: (times?: number) => AsyncPassStage = liftStage('cycle', sync.cycle);

/** Keeps the first item, then each one for which `predicate(previous, item)` holds. */
export const adjacentFiltered: <T>(predicate: Relation<T>) => AsyncPassStage<T> = liftStage(
  'adjacentFiltered',
  sync.adjacentFiltered,
);

/** The first item of each run of equal items. */
export const uniqued: <T>(equals?: Relation<T>) => AsyncPassStage<T> = liftStage('uniqued', sync.uniqued);

/** The first item of each run of equal keys. */
export const uniquedBy: <T>(key: ItemCallback<T>) => AsyncPassStage<T> = liftStage(
  'uniquedBy',
  sync.uniquedBy,
  syncKeys,
);

/** The first occurrence of each item. */
export const distinct: () => AsyncPassStage = liftStage('distinct', sync.distinct);

/** The first item with each key. */
export const distinctBy: <T>(key: ItemCallback<T>) => AsyncPassStage<T> = liftStage(
  'distinctBy',
  sync.distinctBy,
  syncKeys,
);

/** Each repeated item once, at its second occurrence. */
export const duplicatesOnly: () => AsyncPassStage = liftStage('duplicatesOnly', sync.duplicatesOnly);

/** The second item with each key. */
export const duplicatesOnlyBy: <T>(key: ItemCallback<T>) => AsyncPassStage<T> = liftStage(
  'duplicatesOnlyBy',
  sync.duplicatesOnlyBy,
  syncKeys,
);

/** Each run of `size` neighbouring items, as a new array. */
export const windows: (size: number) => <T>(source: AsyncSource<T>) => AsyncIterable<T[]> = liftStage(
  'windows',
  sync.windows,
);

/** Each item paired with the next. */
export const pairwise: () => <T>(source: AsyncSource<T>) => AsyncIterable<[T, T]> = liftStage(
  'pairwise',
  sync.pairwise,
);

/** Cuts the sequence into arrays of `size` items. */
export const chunks: (size: number) => <T>(source: AsyncSource<T>) => AsyncIterable<T[]> = liftStage(
  'chunks',
  sync.chunks,
);

/** Cuts the sequence into runs of equal keys. */
export const chunksBy: <T>(
  key: ItemCallback<T>,
) => <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => AsyncIterable<S[]> = liftStage(
  'chunksBy',
  sync.chunksBy,
  syncKeys,
);

/** Puts `separator` between neighbouring items. */
export const interspersed: <U>(separator: U) => <T>(source: AsyncSource<T>) => AsyncIterable<T | U> = liftStage(
  'interspersed',
  sync.interspersed,
);

/** The items in natural order, or that of `compare`. */
export const sorted: <T>(compare?: Comparator<T>) => AsyncPassStage<T> = liftStage('sorted', sync.sorted);

/** The items in the natural order of their keys. */
export const sortedBy: <T>(key: ItemCallback<T>, direction?: 'asc' | 'desc') => AsyncPassStage<T> = liftStage(
  'sortedBy',
  sync.sortedBy,
  syncKeys,
);

/** The items in random order, drawn anew at each traversal. */
export const shuffled: (random?: () => number) => AsyncPassStage = liftStage('shuffled', sync.shuffled);

/** The items, followed by those of each of the others. */
export const concat: <Others extends AsyncSource<unknown>[]>(
  ...others: Others
) => <T>(source: AsyncSource<T>) => AsyncIterable<T | AsyncItemOf<Others[number]>> = liftStage(
  'concat',
  sync.concat,
  otherSources,
);

/** Tuples of the items at the same place in each sequence, until the shortest ends. */
export const zip: <Others extends AsyncSource<unknown>[]>(
  ...others: Others
) => <T>(source: AsyncSource<T>) => AsyncIterable<[T, ...{ [K in keyof Others]: AsyncItemOf<Others[K]> }]> = liftStage(
  'zip',
  sync.zip,
  otherSources,
);

/** As `zip`, but until the longest ends, with `undefined` for the sequences that have run out. */
export const zipLongest: <Others extends AsyncSource<unknown>[]>(
  ...others: Others
) => <T>(
  source: AsyncSource<T>,
) => AsyncIterable<[T | undefined, ...{ [K in keyof Others]: AsyncItemOf<Others[K]> | undefined }]> = liftStage(
  'zipLongest',
  sync.zipLongest,
  otherSources,
);

/** One item from each sequence in turn, until the longest ends. */
export const interleave: <Others extends AsyncSource<unknown>[]>(
  ...others: Others
) => <T>(source: AsyncSource<T>) => AsyncIterable<T | AsyncItemOf<Others[number]>> = liftStage(
  'interleave',
  sync.interleave,
  otherSources,
);

/** Every item paired with every item of `other`, which is read once. */
export const product: <U>(other: AsyncSource<U>) => <T>(source: AsyncSource<T>) => AsyncIterable<[T, U]> = liftStage(
  'product',
  sync.product,
  otherSource,
);

/** Every choice of `size` items, in order of position. */
export const combinations: (size: number) => <T>(source: AsyncSource<T>) => AsyncIterable<T[]> = liftStage(
  'combinations',
  sync.combinations,
);

/** Every ordering of the items, in order of position. */
export const permutations: () => <T>(source: AsyncSource<T>) => AsyncIterable<T[]> = liftStage(
  'permutations',
  sync.permutations,
);

/** All items of two sorted sequences, in order. */
export const merged: <T, U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>) => AsyncStage<T, T | U> = liftStage(
  'merged',
  sync.merged,
  otherSource,
);

/** The items in either of two sorted sequences. */
export const setUnion: <T, U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>) => AsyncStage<T, T | U> =
  liftStage('setUnion', sync.setUnion, otherSource);

/** The items in both of two sorted sequences. */
export const setIntersection: <T, U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>) => AsyncPassStage<T> =
  liftStage('setIntersection', sync.setIntersection, otherSource);

/** The items of a sorted sequence that the sorted `other` does not cancel, one for one. */
export const setDifference: <T, U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>) => AsyncPassStage<T> =
  liftStage('setDifference', sync.setDifference, otherSource);

/** The items of two sorted sequences that the other side does not cancel, one for one. */
export const setSymmetricDifference: <T, U = T>(
  other: AsyncSource<U>,
  compare?: Comparator<T | U>,
) => AsyncStage<T, T | U> = liftStage('setSymmetricDifference', sync.setSymmetricDifference, otherSource);

/** Pairs each item with each item of `other` that has the same key, in left and then right order. */
export const innerJoin: <T, U>(
  other: AsyncSource<U>,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U>,
) => <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => AsyncIterable<[S, U]> = liftStage(
  'innerJoin',
  sync.innerJoin,
  otherSource,
  syncKeys,
);

/** As `innerJoin`, but an item without a match is paired with `undefined`. */
export const leftJoin: <T, U>(
  other: AsyncSource<U>,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U>,
) => <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => AsyncIterable<[S, U | undefined]> = liftStage(
  'leftJoin',
  sync.leftJoin,
  otherSource,
  syncKeys,
);

/** Copies the items at the start of each traversal, so that the source may be changed in any way during it. */
export const snapshot: () => AsyncPassStage = liftStage('snapshot', sync.snapshot);
