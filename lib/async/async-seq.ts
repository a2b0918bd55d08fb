/// <reference lib="esnext.disposable" preserve="true" />
import { forwardDisposal } from '../engine/dispose.js';
import { isLazy } from '../engine/lazy.js';
import { INSPECT, outline } from '../engine/outline.js';
import type { View } from '../engine/view.js';
import type { Plain, Steps } from '../pipe-steps.js';
import { applySteps } from '../pipe.js';
import type {
  Comparator,
  Container,
  Eager,
  ItemCallback,
  ItemFor,
  ItemGuard,
  ObjectOf,
  Reducer,
  Relation,
} from '../types.js';
import { AsyncViewIterator } from './iterator.js';
import * as op from './operations.js';
import { ASYNC_VIEW } from './source-kinds.js';
import { asyncViewOf } from './source.js';
import { isReadable } from './streams.js';
import type { AsyncFlat, AsyncItemOf, AsyncSource, MapOptions, Signal } from './types.js';

/** What `AsyncSeq#pipe` makes of its last function's result: a lazy source comes back as an `AsyncSeq`. */
export type AsyncPiped<Result> = Result extends Eager
  ? Result
  : Result extends AsyncSource<unknown>
    ? Result extends AsyncDisposable & Disposable
      ? AsyncSeq<AsyncItemOf<Result>> & AsyncDisposable & Disposable
      : AsyncSeq<AsyncItemOf<Result>>
    : Result;

/**
 * Wraps an async or sync iterable, a Node stream or a web `ReadableStream` in a chainable `AsyncSeq`.
 *
 * @example
 * await asyncSeq([1, 2, 3]).filter(async (n) => n > 1).sum(); // => 5
 */
export function asyncSeq<Source extends AsyncSource<unknown>>(source: Source): AsyncSeq<AsyncItemOf<Source>>;
export function asyncSeq<T>(source: AsyncSource<T>): AsyncSeq<T>;
export function asyncSeq(source: AsyncSource<unknown>): AsyncSeq<unknown> {
  return source instanceof AsyncSeq ? (source as AsyncSeq<unknown>) : new AsyncSeq(source);
}

/** An immutable, lazy view of an async sequence, with the stages of `Seq` and terminals that return promises. */
export class AsyncSeq<T> implements AsyncIterable<T> {
  /** @internal */
  declare readonly [ASYNC_VIEW]: View;

  /** The same as `asyncSeq(source)`. */
  constructor(source: AsyncSource<T>) {
    this[ASYNC_VIEW] = asyncViewOf(source, 'asyncSeq');
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new AsyncViewIterator(this[ASYNC_VIEW]);
  }

  /** @internal */
  [INSPECT](): string {
    return outline('AsyncSeq', this[ASYNC_VIEW]);
  }

  /** Passes the sequence through each function in turn. A lazy source comes back as an `AsyncSeq`. */
  // prettier-ignore
  pipe<
    B = AsyncSeq<T>, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J,
    L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, V = S, U = V, Zero extends 0 = 0,
  >(...steps: Steps<AsyncSeq<T>, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, V, U>): AsyncPiped<Plain<U, Zero>>;
  pipe(...steps: unknown[]): unknown {
    const result = applySteps('pipe', this, steps);
    const isSource = (isReadable(result) || isLazy(result)) && !(result instanceof AsyncSeq);
    return isSource ? forwardDisposal(new AsyncSeq(result as AsyncSource<unknown>), result) : result;
  }

  /** Calls `factory` for a new source, or the promise of one, at each traversal. */
  static defer<T>(factory: () => AsyncSource<T> | PromiseLike<AsyncSource<T>>): AsyncSeq<T> {
    return new AsyncSeq(op.defer(factory));
  }

  /** The endless sequence `seed`, `next(seed)`, `next(next(seed))`, … The seed and each result are awaited. */
  static iterate<T>(seed: T | PromiseLike<T>, next: (value: T, index: number) => T | PromiseLike<T>): AsyncSeq<T> {
    return new AsyncSeq<T>(op.iterate(seed, next));
  }

  // Stages

  /** Keeps the items for which `predicate` holds. */
  filter<S extends T>(predicate: ItemGuard<T, S>): AsyncSeq<S>;
  filter(predicate: ItemCallback<T>): AsyncSeq<T>;
  filter(predicate: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.filter(predicate)(this));
  }

  /** Gives `transform(item, index)` for each item. */
  map<U>(transform: ItemCallback<T, U>, options?: MapOptions): AsyncSeq<Awaited<U>> {
    return new AsyncSeq(op.map(transform, options)(this));
  }

  /** Gives the items of each iterable that `transform` returns. */
  flatMap<U>(transform: ItemCallback<T, U>): AsyncSeq<AsyncFlat<Awaited<U>>> {
    return new AsyncSeq(op.flatMap(transform)(this));
  }

  /** Opens one level of iterables. */
  flat(): AsyncSeq<AsyncFlat<T>> {
    return new AsyncSeq(op.flat()(this));
  }

  /** Calls `effect` on each item as it passes, front to back. */
  tap(effect: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.tap(effect)(this));
  }

  /** Gives each running result of a `reduce`. */
  scan<R>(reducer: Reducer<T, R, R | PromiseLike<R>>, initial: R): AsyncSeq<R> {
    return new AsyncSeq(op.scan(reducer, initial)(this));
  }

  /** Pairs each item with its index, counted from `start`. */
  indexed(start?: number): AsyncSeq<[index: number, value: T]> {
    return new AsyncSeq(op.indexed(start)(this));
  }

  /** The first half of each pair. */
  keys<K>(this: AsyncSeq<readonly [K, unknown]>): AsyncSeq<K> {
    return new AsyncSeq(op.keys()(this));
  }

  /** The second half of each pair. */
  values<V>(this: AsyncSeq<readonly [unknown, V]>): AsyncSeq<V> {
    return new AsyncSeq(op.values()(this));
  }

  /** Puts `replacement` in the place of each item equal to `old`. */
  replaced<U>(old: unknown, replacement: U): AsyncSeq<T | U> {
    return new AsyncSeq(op.replaced(old, replacement)(this));
  }

  /** Puts `replacement` in the place of each item for which `predicate` holds. */
  replacedIf<U>(predicate: ItemCallback<T>, replacement: U): AsyncSeq<T | U> {
    return new AsyncSeq(op.replacedIf(predicate, replacement)(this));
  }

  /** The first `count` items. */
  take(count: number): AsyncSeq<T> {
    return new AsyncSeq(op.take(count)(this));
  }

  /** All but the first `count` items. */
  drop(count: number): AsyncSeq<T> {
    return new AsyncSeq(op.drop(count)(this));
  }

  /** The last `count` items, in their order. */
  takeLast(count: number): AsyncSeq<T> {
    return new AsyncSeq(op.takeLast(count)(this));
  }

  /** All but the last `count` items. */
  dropLast(count: number): AsyncSeq<T> {
    return new AsyncSeq(op.dropLast(count)(this));
  }

  /** The items from `start` up to `end`, as in `Array#slice`: a negative bound counts from the back. */
  sliced(start: number, end?: number): AsyncSeq<T> {
    return new AsyncSeq(op.sliced(start, end)(this));
  }

  /** The first item and every `step`th after it. */
  strided(step: number): AsyncSeq<T> {
    return new AsyncSeq(op.strided(step)(this));
  }

  /** The items before the first one for which `predicate` fails. */
  takeWhile<S extends T>(predicate: ItemGuard<T, S>): AsyncSeq<S>;
  takeWhile(predicate: ItemCallback<T>): AsyncSeq<T>;
  takeWhile(predicate: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.takeWhile(predicate)(this));
  }

  /** The items from the first one for which `predicate` fails. */
  dropWhile(predicate: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.dropWhile(predicate)(this));
  }

  /** The items from last to first. */
  reversed(): AsyncSeq<T> {
    return new AsyncSeq(op.reversed()(this));
  }

  /** Puts item `places mod length` first and moves those before it to the back. */
  rotated(places: number): AsyncSeq<T> {
    return new AsyncSeq(op.rotated(places)(this));
  }

  /** Exactly `length` items: the sequence cut short, or padded with `fill`. */
  resized<U>(length: number, fill: U): AsyncSeq<T | U> {
    return new AsyncSeq(op.resized(length, fill)(this));
  }

  /** The sequence `times` times over, by default without end. */
  cycle(times?: number): AsyncSeq<T> {
    return new AsyncSeq(op.cycle(times)(this));
  }

  /** Keeps the first item, then each one for which `predicate(previous, item)` holds. */
  adjacentFiltered(predicate: Relation<T>): AsyncSeq<T> {
    return new AsyncSeq(op.adjacentFiltered(predicate)(this));
  }

  /** The first item of each run of equal items. */
  uniqued(equals?: Relation<T>): AsyncSeq<T> {
    return new AsyncSeq(op.uniqued(equals)(this));
  }

  /** The first item of each run of equal keys. */
  uniquedBy(key: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.uniquedBy(key)(this));
  }

  /** The first occurrence of each item. */
  distinct(): AsyncSeq<T> {
    return new AsyncSeq(op.distinct()(this));
  }

  /** The first item with each key. */
  distinctBy(key: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.distinctBy(key)(this));
  }

  /** Each repeated item once, at its second occurrence. */
  duplicatesOnly(): AsyncSeq<T> {
    return new AsyncSeq(op.duplicatesOnly()(this));
  }

  /** The second item with each key. */
  duplicatesOnlyBy(key: ItemCallback<T>): AsyncSeq<T> {
    return new AsyncSeq(op.duplicatesOnlyBy(key)(this));
  }

  /** Each run of `size` neighbouring items, as a new array. */
  windows(size: number): AsyncSeq<T[]> {
    return new AsyncSeq(op.windows(size)(this));
  }

  /** Each item paired with the next. */
  pairwise(): AsyncSeq<[T, T]> {
    return new AsyncSeq(op.pairwise()(this));
  }

  /** Cuts the sequence into arrays of `size` items. */
  chunks(size: number): AsyncSeq<T[]> {
    return new AsyncSeq(op.chunks(size)(this));
  }

  /** Cuts the sequence into runs of equal keys. */
  chunksBy(key: ItemCallback<T>): AsyncSeq<T[]> {
    return new AsyncSeq(op.chunksBy(key)(this));
  }

  /** Puts `separator` between neighbouring items. */
  interspersed<U>(separator: U): AsyncSeq<T | U> {
    return new AsyncSeq(op.interspersed(separator)(this));
  }

  /** The items in natural order, or that of `compare`. */
  sorted(compare?: Comparator<T>): AsyncSeq<T> {
    return new AsyncSeq(op.sorted(compare)(this));
  }

  /** The items in the natural order of their keys. */
  sortedBy(key: ItemCallback<T>, direction?: 'asc' | 'desc'): AsyncSeq<T> {
    return new AsyncSeq(op.sortedBy(key, direction)(this));
  }

  /** The items in random order, drawn anew at each traversal. */
  shuffled(random?: () => number): AsyncSeq<T> {
    return new AsyncSeq(op.shuffled(random)(this));
  }

  /** The items, followed by those of each of the others. */
  concat<Others extends AsyncSource<unknown>[]>(...others: Others): AsyncSeq<T | AsyncItemOf<Others[number]>> {
    return new AsyncSeq(op.concat(...others)(this));
  }

  /** Tuples of the items at the same place in each sequence, until the shortest ends. */
  zip<Others extends AsyncSource<unknown>[]>(
    ...others: Others
  ): AsyncSeq<[T, ...{ [K in keyof Others]: AsyncItemOf<Others[K]> }]> {
    return new AsyncSeq(op.zip(...others)(this));
  }

  /** As `zip`, but until the longest ends, with `undefined` for the sequences that have run out. */
  zipLongest<Others extends AsyncSource<unknown>[]>(
    ...others: Others
  ): AsyncSeq<[T | undefined, ...{ [K in keyof Others]: AsyncItemOf<Others[K]> | undefined }]> {
    return new AsyncSeq(op.zipLongest(...others)(this));
  }

  /** One item from each sequence in turn, until the longest ends. */
  interleave<Others extends AsyncSource<unknown>[]>(...others: Others): AsyncSeq<T | AsyncItemOf<Others[number]>> {
    return new AsyncSeq(op.interleave(...others)(this));
  }

  /** Every item paired with every item of `other`, which is read once. */
  product<U>(other: AsyncSource<U>): AsyncSeq<[T, U]> {
    return new AsyncSeq(op.product(other)(this));
  }

  /** Every choice of `size` items, in order of position. */
  combinations(size: number): AsyncSeq<T[]> {
    return new AsyncSeq(op.combinations(size)(this));
  }

  /** Every ordering of the items, in order of position. */
  permutations(): AsyncSeq<T[]> {
    return new AsyncSeq(op.permutations()(this));
  }

  /** All items of two sorted sequences, in order. */
  merged<U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>): AsyncSeq<T | U> {
    return new AsyncSeq(op.merged(other, compare)(this));
  }

  /** The items in either of two sorted sequences. */
  setUnion<U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>): AsyncSeq<T | U> {
    return new AsyncSeq(op.setUnion(other, compare)(this));
  }

  /** The items in both of two sorted sequences. */
  setIntersection<U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>): AsyncSeq<T> {
    return new AsyncSeq(op.setIntersection(other, compare)(this));
  }

  /** The items of a sorted sequence that the sorted `other` does not cancel, one for one. */
  setDifference<U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>): AsyncSeq<T> {
    return new AsyncSeq(op.setDifference(other, compare)(this));
  }

  /** The items of two sorted sequences that the other side does not cancel, one for one. */
  setSymmetricDifference<U = T>(other: AsyncSource<U>, compare?: Comparator<T | U>): AsyncSeq<T | U> {
    return new AsyncSeq(op.setSymmetricDifference(other, compare)(this));
  }

  /** Pairs each item with each item of `other` that has the same key, in left and then right order. */
  innerJoin<U>(other: AsyncSource<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): AsyncSeq<[T, U]> {
    return new AsyncSeq(op.innerJoin(other, key, otherKey)(this));
  }

  /** As `innerJoin`, but an item without a match is paired with `undefined`. */
  leftJoin<U>(other: AsyncSource<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): AsyncSeq<[T, U | undefined]> {
    return new AsyncSeq(op.leftJoin(other, key, otherKey)(this));
  }

  /** Reads its source once, on demand, for all traversals. */
  cached(): AsyncSeq<T> & Disposable & AsyncDisposable {
    return this.pipe(op.cached());
  }

  /** Copies the items at the start of each traversal, so that the source may be changed in any way during it. */
  snapshot(): AsyncSeq<T> {
    return new AsyncSeq(op.snapshot()(this));
  }

  /** Ends a traversal with the signal's reason once it aborts, even while the source is silent. */
  withSignal(signal: Signal): AsyncSeq<T> {
    return new AsyncSeq(op.withSignal(signal)(this));
  }

  // Terminals

  /** The items in a new array. */
  toArray(): Promise<T[]> {
    return op.toArray()(this);
  }

  /** The items in a new Set. */
  toSet(): Promise<Set<T>> {
    return op.toSet()(this);
  }

  /** A new Map of the `[key, value]` items, or of `key(item)` to `value(item)`, by default the item. */
  toMap<K, V>(this: AsyncSeq<readonly [K, V]>): Promise<Map<K, V>>;
  toMap<K>(key: ItemCallback<T, K>): Promise<Map<K, T>>;
  toMap<K, V>(key: ItemCallback<T, K>, value: ItemCallback<T, V>): Promise<Map<K, V>>;
  toMap(key?: ItemCallback<T>, value?: ItemCallback<T>): Promise<unknown> {
    return op.toMap(key!, value!)(this);
  }

  /** A new object of the `[key, value]` items. */
  toObject<K extends PropertyKey, V>(this: AsyncSeq<readonly [K, V]>): Promise<ObjectOf<K, V>> {
    return op.toObject()(this);
  }

  /** Appends the items to an Array, Set or Map and returns it. */
  into<Target extends Container>(this: AsyncSeq<ItemFor<Target>>, target: Target): Promise<Target> {
    return op.into(target)(this);
  }

  /** A Map from each key to its items, in first-seen order. */
  groupBy<K>(key: ItemCallback<T, K>): Promise<Map<K, T[]>> {
    return op.groupBy(key)(this);
  }

  /** A Map from each key to the number of its items, in first-seen order. */
  countBy<K>(key: ItemCallback<T, K>): Promise<Map<K, number>> {
    return op.countBy(key)(this);
  }

  /** The items for which `predicate` holds, and the rest. */
  partition<S extends T>(predicate: ItemGuard<T, S>): Promise<[S[], Exclude<T, S>[]]>;
  partition(predicate: ItemCallback<T>): Promise<[T[], T[]]>;
  partition(predicate: ItemCallback<T>): Promise<unknown> {
    return op.partition(predicate)(this);
  }

  /** Calls `effect` on each item. */
  forEach(effect: ItemCallback<T>): Promise<void> {
    return op.forEach(effect)(this);
  }

  /** Folds the items into one result. */
  reduce(reducer: Reducer<T, T, T | PromiseLike<T>>): Promise<T>;
  reduce<R>(reducer: Reducer<T, R, R | PromiseLike<R>>, initial: R): Promise<R>;
  reduce(reducer: Reducer<T, T, T | PromiseLike<T>>, ...initial: [] | [T]): Promise<T> {
    return (initial.length ? op.reduce(reducer, initial[0]) : op.reduce(reducer))(this);
  }

  /** The number of items, or of those for which `predicate` holds. */
  count(predicate?: ItemCallback<T>): Promise<number> {
    return op.count(predicate)(this);
  }

  /** The sum of the items, added front to back. */
  sum(this: AsyncSeq<number>): Promise<number> {
    return op.sum()(this);
  }

  /** The items as one string, as `Array#join` makes it. */
  join(separator?: string): Promise<string> {
    return op.join(separator)(this);
  }

  /** The first of the least items. */
  min(compare?: Comparator<T>): Promise<T | undefined> {
    return op.min(compare)(this);
  }

  /** The first of the greatest items. */
  max(compare?: Comparator<T>): Promise<T | undefined> {
    return op.max(compare)(this);
  }

  /** `[min, max]` in one pass, or `undefined` if there are no items. */
  minMax(compare?: Comparator<T>): Promise<[min: T, max: T] | undefined> {
    return op.minMax(compare)(this);
  }

  /** The first item with the least key. */
  minBy(key: ItemCallback<T>): Promise<T | undefined> {
    return op.minBy(key)(this);
  }

  /** The first item with the greatest key. */
  maxBy(key: ItemCallback<T>): Promise<T | undefined> {
    return op.maxBy(key)(this);
  }

  /** The first item, or `fallback` if there is none. */
  first<F = undefined>(fallback?: F): Promise<T | F> {
    return op.first(fallback)(this);
  }

  /** The last item, or `fallback` if there is none. */
  last<F = undefined>(fallback?: F): Promise<T | F> {
    return op.last(fallback)(this);
  }

  /** The item at `index`, counted from the back if negative, or `fallback` if there is none. */
  at<F = undefined>(index: number, fallback?: F): Promise<T | F> {
    return op.at(index, fallback)(this);
  }

  /** Whether there are no items. */
  isEmpty(): Promise<boolean> {
    return op.isEmpty()(this);
  }

  /** The first item for which `predicate` holds, or `undefined`. */
  find<S extends T>(predicate: ItemGuard<T, S>): Promise<S | undefined>;
  find(predicate: ItemCallback<T>): Promise<T | undefined>;
  find(predicate: ItemCallback<T>): Promise<T | undefined> {
    return op.find(predicate)(this);
  }

  /** The last item for which `predicate` holds, or `undefined`. */
  findLast<S extends T>(predicate: ItemGuard<T, S>): Promise<S | undefined>;
  findLast(predicate: ItemCallback<T>): Promise<T | undefined>;
  findLast(predicate: ItemCallback<T>): Promise<T | undefined> {
    return op.findLast(predicate)(this);
  }

  /** The index of the first item for which `predicate` holds, or -1. */
  findIndex(predicate: ItemCallback<T>): Promise<number> {
    return op.findIndex(predicate)(this);
  }

  /** Whether `predicate` holds for any item. */
  some(predicate: ItemCallback<T>): Promise<boolean> {
    return op.some(predicate)(this);
  }

  /** Whether `predicate` holds for all items. */
  every(predicate: ItemCallback<T>): Promise<boolean> {
    return op.every(predicate)(this);
  }

  /** Whether any item equals `value`. */
  includes(value: T): Promise<boolean> {
    return op.includes(value)(this);
  }

  /** The index of the first item that equals the next, or for which `predicate(item, next)` holds; or -1. */
  adjacentFind(predicate?: Relation<T>): Promise<number> {
    return op.adjacentFind(predicate)(this);
  }

  /** Whether the items are in natural order, or that of `compare`. */
  isSorted(compare?: Comparator<T>): Promise<boolean> {
    return op.isSorted(compare)(this);
  }

  /** Whether `other` has equal items in the same order. */
  equals<U>(other: AsyncSource<U>, same?: Relation<T, U>): Promise<boolean> {
    return op.equals(other, same)(this);
  }

  /** The first index at which the items differ or only one side has an item, or -1. */
  mismatch<U>(other: AsyncSource<U>, same?: Relation<T, U>): Promise<number> {
    return op.mismatch(other, same)(this);
  }

  /** -1, 0 or 1 as the sequence comes before, ties with or comes after `other`, item by item. */
  compareTo<U>(other: AsyncSource<U>, compare?: Comparator<T, U>): Promise<-1 | 0 | 1> {
    return op.compareTo(other, compare)(this);
  }

  /** The index at which the items of `needle` first appear in a row, or -1. */
  search(needle: AsyncSource<T>): Promise<number> {
    return op.search(needle)(this);
  }

  /** The index at which the items of `needle` last appear in a row, or -1. */
  searchLast(needle: AsyncSource<T>): Promise<number> {
    return op.searchLast(needle)(this);
  }

  /** In a sorted sequence, the index of the first item that is not before `value`, or the length. */
  lowerBound<V>(value: V, compare?: Comparator<T, V>): Promise<number> {
    return op.lowerBound(value, compare)(this);
  }

  /** In a sorted sequence, the index of the first item that is after `value`, or the length. */
  upperBound<V>(value: V, compare?: Comparator<T, V>): Promise<number> {
    return op.upperBound(value, compare)(this);
  }

  /** Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a compiled loop, given enough work. */
  explain(): Promise<string> {
    return op.explain()(this);
  }
}
