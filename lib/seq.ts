/// <reference lib="esnext.disposable" preserve="true" />
import { forwardDisposal } from './engine/dispose.js';
import { isLazy } from './engine/lazy.js';
import { INSPECT, outline } from './engine/outline.js';
import { viewOf } from './engine/source.js';
import { CHAINED, VIEW } from './engine/view.js';
import * as op from './operations.js';
import type { Plain, Steps } from './pipe-steps.js';
import { applySteps } from './pipe.js';
import type {
  Comparator,
  Container,
  Eager,
  Flat,
  ItemCallback,
  ItemFor,
  ItemGuard,
  ItemOf,
  ObjectOf,
  Reducer,
  Relation,
} from './types.js';

/**
 * What `Seq#pipe` makes of its last function's result: a lazy iterable comes back as a `Seq`.
 * Iterators are typed as disposable even on runtimes where they are not, so that does not carry over.
 */
export type Piped<Result> = Result extends Eager
  ? Result
  : Result extends Iterable<infer T>
    ? Result extends Disposable & { next?: never }
      ? Seq<T> & Disposable
      : Seq<T>
    : Result;

/**
 * Wraps any iterable in a chainable `Seq`. Nothing is read until a terminal asks.
 *
 * @example
 * seq([4, 4, 1, 2, 3, 2, 3]).sorted().duplicatesOnly().toArray(); // => [2, 3, 4]
 */
export function seq<T>(source: Iterable<T>): Seq<T> {
  return source instanceof Seq ? (source as Seq<T>) : new Seq(source);
}

/** Holds what is no operation, so that the methods of `Seq` itself match the free functions one for one. */
abstract class Serializable<T> {
  /**
   * The items in a new array, which is how `JSON.stringify` writes a `Seq`.
   * @example
   * JSON.stringify({ ids: Seq.range(2) }); // => '{"ids":[0,1]}'
   */
  toJSON(): T[] {
    return viewOf(this, 'toJSON').toJSON() as T[];
  }
}

/** An immutable, lazy view of a sequence. Each method is the free function of the same name. */
export class Seq<T> extends Serializable<T> implements Iterable<T> {
  /** @internal */
  declare readonly [VIEW]: Iterable<T>;

  /** The same as `seq(source)`. */
  constructor(source: Iterable<T>) {
    super();
    const view = viewOf(source, 'seq');
    if (!view.input) view.frontEnd = CHAINED;
    this[VIEW] = view;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return viewOf(this[VIEW], 'seq')[Symbol.iterator]();
  }

  /** @internal */
  [INSPECT](): string {
    return outline('Seq', viewOf(this[VIEW], 'seq'));
  }

  /**
   * Passes the sequence through each function in turn. A lazy iterable comes back as a `Seq`.
   * @example
   * seq([1, 2]).pipe(function* (numbers) { for (const n of numbers) yield* [n, n]; }).toArray(); // => [1, 1, 2, 2]
   */
  // prettier-ignore
  pipe<
    B = Seq<T>, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J,
    L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, V = S, U = V, Zero extends 0 = 0,
  >(...steps: Steps<Seq<T>, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, V, U>): Piped<Plain<U, Zero>>;
  pipe(...steps: unknown[]): unknown {
    const result = applySteps('pipe', this, steps);
    return isLazy(result) && !(result instanceof Seq) ? forwardDisposal(new Seq(result), result) : result;
  }

  // Sources

  /**
   * The given items, as an indexed view.
   * @example
   * Seq.of(1, 2).toArray(); // => [1, 2]
   */
  static of<T>(...items: T[]): Seq<T> {
    return seq(op.of(...items));
  }

  /**
   * The numbers from `start` (0 by default) up to, and not including, `end`, which may be `Infinity`.
   * An indexed view; empty if `step` points away from `end`.
   * @example
   * Seq.range(3).toArray(); // => [0, 1, 2]
   * Seq.range(10, 0, -4).toArray(); // => [10, 6, 2]
   */
  static range(end: number): Seq<number>;
  static range(start: number, end: number, step?: number): Seq<number>;
  static range(...bounds: [number, number?, number?]): Seq<number> {
    return seq(op.range(...(bounds as [number, number])));
  }

  /**
   * An indexed view whose item `i` is `at(i)`, made only when it is asked for.
   * @example
   * Seq.generate(1e12, (i) => i * 2).reversed().first(); // => 1999999999998
   */
  static generate<T>(length: number, at: (index: number) => T): Seq<T> {
    return seq(op.generate(length, at));
  }

  /**
   * The same value `times` times, by default without end.
   * @example
   * Seq.repeat('a', 3).toArray(); // => ['a', 'a', 'a']
   */
  static repeat<T>(value: T, times?: number): Seq<T> {
    return seq(op.repeat(value, times));
  }

  /**
   * The endless sequence `seed`, `next(seed)`, `next(next(seed))`, …
   * @example
   * Seq.iterate(1, (n) => n * 2).take(4).toArray(); // => [1, 2, 4, 8]
   */
  static iterate<T>(seed: T, next: (value: T, index: number) => T): Seq<T> {
    return seq(op.iterate(seed, next));
  }

  /**
   * Calls `factory` for a new iterable at each traversal, which makes a generator reusable.
   * @example
   * const letters = Seq.defer(function* () { yield 'a'; yield 'b'; });
   * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
   */
  static defer<T>(factory: () => Iterable<T>): Seq<T> {
    return seq(op.defer(factory));
  }

  /**
   * The `[key, value]` pairs of an object's own enumerable string keys.
   * @example
   * Seq.entries({ a: 1, b: 2 }).toArray(); // => [['a', 1], ['b', 2]]
   */
  static entries<T extends object>(object: T): Seq<[string, T[Exclude<keyof T, symbol>]]> {
    return seq(op.entries(object));
  }

  /**
   * The text of each match of `regex`, or of one of its groups (`''` where that group took no part).
   * The `g` flag is not needed, and `regex.lastIndex` is left alone.
   * @example
   * Seq.tokenized('a=1, b=22', /\d+/).toArray(); // => ['1', '22']
   * Seq.tokenized('a=1, b=22', /(\w)=/, 1).toArray(); // => ['a', 'b']
   */
  static tokenized(text: string, regex: RegExp, group?: number): Seq<string> {
    return seq(op.tokenized(text, regex, group));
  }

  // Stages

  /**
   * Keeps the items for which `predicate` holds. A type guard narrows them.
   * @example
   * seq([1, 2, 3, 4]).filter((n) => n % 2 === 0).toArray(); // => [2, 4]
   */
  filter<S extends T>(predicate: ItemGuard<T, S>): Seq<S>;
  filter(predicate: ItemCallback<T>): Seq<T>;
  filter(predicate: ItemCallback<T>): Seq<T> {
    return new Seq(op.filter(predicate)(this[VIEW]));
  }

  /**
   * Gives `transform(item, index)` for each item. On an indexed view it runs only for the items asked for,
   * perhaps back to front, so keep it pure and put effects in `tap`.
   * @example
   * seq([1, 2, 3]).map((n) => n * n).toArray(); // => [1, 4, 9]
   */
  map<U>(transform: ItemCallback<T, U>): Seq<U> {
    return new Seq(op.map(transform)(this[VIEW]));
  }

  /**
   * Gives the items of each iterable that `transform` returns. A string or a non-iterable stays one item.
   * @example
   * seq(['a b', 'c']).flatMap((text) => text.split(' ')).toArray(); // => ['a', 'b', 'c']
   */
  flatMap<U>(transform: ItemCallback<T, U>): Seq<Flat<U>> {
    return new Seq(op.flatMap(transform)(this[VIEW]));
  }

  /**
   * Opens one level of iterables. A string or a non-iterable stays one item.
   * @example
   * seq([[1, 2], new Set([3]), 'ab']).flat().toArray(); // => [1, 2, 3, 'ab']
   */
  flat(): Seq<Flat<T>> {
    return new Seq(op.flat()(this[VIEW]));
  }

  /**
   * Calls `effect` on each item as it passes, front to back.
   * @example
   * const seen: number[] = [];
   * seq([1, 2, 3]).tap((n) => seen.push(n)).take(2).sum(); // => 3
   * seen; // => [1, 2]
   */
  tap(effect: ItemCallback<T>): Seq<T> {
    return new Seq(op.tap(effect)(this[VIEW]));
  }

  /**
   * Gives each running result of a `reduce`. `initial` itself is not given.
   * @example
   * seq([1, 2, 3]).scan((total, n) => total + n, 10).toArray(); // => [11, 13, 16]
   */
  scan<R>(reducer: Reducer<T, R>, initial: R): Seq<R> {
    return new Seq(op.scan(reducer, initial)(this[VIEW]));
  }

  /**
   * Pairs each item with its index, counted from `start`.
   * @example
   * seq(['a', 'b']).indexed(1).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  indexed(start?: number): Seq<[index: number, value: T]> {
    return new Seq(op.indexed(start)(this[VIEW]));
  }

  /**
   * The first half of each pair.
   * @example
   * seq(new Map([['a', 1], ['b', 2]])).keys().toArray(); // => ['a', 'b']
   */
  keys<K>(this: Seq<readonly [K, unknown]>): Seq<K> {
    return new Seq(op.keys()(this[VIEW]));
  }

  /**
   * The second half of each pair.
   * @example
   * seq(new Map([['a', 1], ['b', 2]])).values().toArray(); // => [1, 2]
   */
  values<V>(this: Seq<readonly [unknown, V]>): Seq<V> {
    return new Seq(op.values()(this[VIEW]));
  }

  /**
   * Puts `replacement` in the place of each item equal to `old`.
   * @example
   * seq([1, NaN, 3]).replaced(NaN, 0).toArray(); // => [1, 0, 3]
   */
  replaced<U>(old: unknown, replacement: U): Seq<T | U> {
    return new Seq(op.replaced(old, replacement)(this[VIEW]));
  }

  /**
   * Puts `replacement` in the place of each item for which `predicate` holds.
   * @example
   * seq([1, -2, 3]).replacedIf((n) => n < 0, 0).toArray(); // => [1, 0, 3]
   */
  replacedIf<U>(predicate: ItemCallback<T>, replacement: U): Seq<T | U> {
    return new Seq(op.replacedIf(predicate, replacement)(this[VIEW]));
  }

  /**
   * The first `count` items. The one after them is never read.
   * @example
   * Seq.range(Infinity).take(3).toArray(); // => [0, 1, 2]
   */
  take(count: number): Seq<T> {
    return new Seq(op.take(count)(this[VIEW]));
  }

  /**
   * All but the first `count` items.
   * @example
   * seq([1, 2, 3]).drop(2).toArray(); // => [3]
   */
  drop(count: number): Seq<T> {
    return new Seq(op.drop(count)(this[VIEW]));
  }

  /**
   * The last `count` items, in their order.
   * @example
   * seq([1, 2, 3]).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(count: number): Seq<T> {
    return new Seq(op.takeLast(count)(this[VIEW]));
  }

  /**
   * All but the last `count` items.
   * @example
   * seq([1, 2, 3]).dropLast(2).toArray(); // => [1]
   */
  dropLast(count: number): Seq<T> {
    return new Seq(op.dropLast(count)(this[VIEW]));
  }

  /**
   * The items from `start` up to `end`, as in `Array#slice`: a negative bound counts from the back.
   * @example
   * seq([1, 2, 3, 4]).sliced(1, -1).toArray(); // => [2, 3]
   */
  sliced(start: number, end?: number): Seq<T> {
    return new Seq(op.sliced(start, end)(this[VIEW]));
  }

  /**
   * The first item and every `step`th after it.
   * @example
   * seq([1, 2, 3, 4, 5]).strided(3).toArray(); // => [1, 4]
   */
  strided(step: number): Seq<T> {
    return new Seq(op.strided(step)(this[VIEW]));
  }

  /**
   * The items before the first one for which `predicate` fails.
   * @example
   * seq([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: ItemGuard<T, S>): Seq<S>;
  takeWhile(predicate: ItemCallback<T>): Seq<T>;
  takeWhile(predicate: ItemCallback<T>): Seq<T> {
    return new Seq(op.takeWhile(predicate)(this[VIEW]));
  }

  /**
   * The items from the first one for which `predicate` fails.
   * @example
   * seq([1, 2, 9, 1]).dropWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  dropWhile(predicate: ItemCallback<T>): Seq<T> {
    return new Seq(op.dropWhile(predicate)(this[VIEW]));
  }

  /**
   * The items from last to first.
   * @example
   * seq([1, 2, 3]).reversed().toArray(); // => [3, 2, 1]
   */
  reversed(): Seq<T> {
    return new Seq(op.reversed()(this[VIEW]));
  }

  /**
   * Puts item `places mod length` first and moves those before it to the back.
   * @example
   * seq([1, 2, 3, 4]).rotated(1).toArray(); // => [2, 3, 4, 1]
   * seq([1, 2, 3, 4]).rotated(-1).toArray(); // => [4, 1, 2, 3]
   */
  rotated(places: number): Seq<T> {
    return new Seq(op.rotated(places)(this[VIEW]));
  }

  /**
   * Exactly `length` items: the sequence cut short, or padded with `fill`.
   * @example
   * seq([1, 2]).resized(4, 0).toArray(); // => [1, 2, 0, 0]
   */
  resized<U>(length: number, fill: U): Seq<T | U> {
    return new Seq(op.resized(length, fill)(this[VIEW]));
  }

  /**
   * The sequence `times` times over, by default without end. Its source is read once. A cycle of nothing ends.
   * @example
   * seq([1, 2]).cycle().take(5).toArray(); // => [1, 2, 1, 2, 1]
   */
  cycle(times?: number): Seq<T> {
    return new Seq(op.cycle(times)(this[VIEW]));
  }

  /**
   * Keeps the first item, then each one for which `predicate(previous, item)` holds. `previous` is the item
   * just before it in the input, whether that was kept or not.
   * @example
   * seq([1, 3, 2, 3, 1]).adjacentFiltered((previous, n) => previous < n).toArray(); // => [1, 3, 3]
   */
  adjacentFiltered(predicate: Relation<T>): Seq<T> {
    return new Seq(op.adjacentFiltered(predicate)(this[VIEW]));
  }

  /**
   * The first item of each run of equal items. `equals` gets the last item kept and the present one.
   * @example
   * seq([10, 20, 20, 30, 20]).uniqued().toArray(); // => [10, 20, 30, 20]
   */
  uniqued(equals?: Relation<T>): Seq<T> {
    return new Seq(op.uniqued(equals)(this[VIEW]));
  }

  /**
   * The first item of each run of equal keys.
   * @example
   * seq(['ant', 'ape', 'bee', 'asp']).uniquedBy((word) => word[0]).toArray(); // => ['ant', 'bee', 'asp']
   */
  uniquedBy(key: ItemCallback<T>): Seq<T> {
    return new Seq(op.uniquedBy(key)(this[VIEW]));
  }

  /**
   * The first occurrence of each item.
   * @example
   * seq([3, 1, 3, 2, 1]).distinct().toArray(); // => [3, 1, 2]
   */
  distinct(): Seq<T> {
    return new Seq(op.distinct()(this[VIEW]));
  }

  /**
   * The first item with each key.
   * @example
   * seq(['ant', 'bee', 'ape']).distinctBy((word) => word[0]).toArray(); // => ['ant', 'bee']
   */
  distinctBy(key: ItemCallback<T>): Seq<T> {
    return new Seq(op.distinctBy(key)(this[VIEW]));
  }

  /**
   * Each repeated item once, at its second occurrence.
   * @example
   * seq([4, 4, 1, 2, 3, 2, 3, 4]).duplicatesOnly().toArray(); // => [4, 2, 3]
   */
  duplicatesOnly(): Seq<T> {
    return new Seq(op.duplicatesOnly()(this[VIEW]));
  }

  /**
   * The second item with each key.
   * @example
   * seq(['ant', 'bee', 'ape', 'asp']).duplicatesOnlyBy((word) => word[0]).toArray(); // => ['ape']
   */
  duplicatesOnlyBy(key: ItemCallback<T>): Seq<T> {
    return new Seq(op.duplicatesOnlyBy(key)(this[VIEW]));
  }

  /**
   * Each run of `size` neighbouring items, as a new array. Only full windows are given.
   * @example
   * seq([1, 2, 3, 4]).windows(3).toArray(); // => [[1, 2, 3], [2, 3, 4]]
   */
  windows(size: number): Seq<T[]> {
    return new Seq(op.windows(size)(this[VIEW]));
  }

  /**
   * Each item paired with the next.
   * @example
   * seq([1, 2, 3]).pairwise().toArray(); // => [[1, 2], [2, 3]]
   */
  pairwise(): Seq<[T, T]> {
    return new Seq(op.pairwise()(this[VIEW]));
  }

  /**
   * Cuts the sequence into arrays of `size` items. The last may be shorter.
   * @example
   * seq([1, 2, 3]).chunks(2).toArray(); // => [[1, 2], [3]]
   */
  chunks(size: number): Seq<T[]> {
    return new Seq(op.chunks(size)(this[VIEW]));
  }

  /**
   * Cuts the sequence into runs of equal keys.
   * @example
   * seq([1, 3, 2, 5]).chunksBy((n) => n % 2).toArray(); // => [[1, 3], [2], [5]]
   */
  chunksBy(key: ItemCallback<T>): Seq<T[]> {
    return new Seq(op.chunksBy(key)(this[VIEW]));
  }

  /**
   * Puts `separator` between neighbouring items.
   * @example
   * seq(['a', 'b', 'c']).interspersed('-').toArray(); // => ['a', '-', 'b', '-', 'c']
   */
  interspersed<U>(separator: U): Seq<T | U> {
    return new Seq(op.interspersed(separator)(this[VIEW]));
  }

  /**
   * The items in natural order, or that of `compare`. Stable, and sorted anew at each traversal.
   * @example
   * seq([10, 9, 1]).sorted().toArray(); // => [1, 9, 10]
   * seq([10, 9, 1]).sorted((a, b) => b - a).toArray(); // => [10, 9, 1]
   */
  sorted(compare?: Comparator<T>): Seq<T> {
    return new Seq(op.sorted(compare)(this[VIEW]));
  }

  /**
   * The items in the natural order of their keys. Stable. An array key sorts by each of its parts in turn.
   * @example
   * seq(['bee', 'ox', 'ant']).sortedBy((word) => [word.length, word], 'desc').toArray(); // => ['bee', 'ant', 'ox']
   */
  sortedBy(key: ItemCallback<T>, direction?: 'asc' | 'desc'): Seq<T> {
    return new Seq(op.sortedBy(key, direction)(this[VIEW]));
  }

  /**
   * The items in random order, drawn anew at each traversal. `random` gives numbers as `Math.random` does.
   * @example
   * seq([1, 2, 3]).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: () => number): Seq<T> {
    return new Seq(op.shuffled(random)(this[VIEW]));
  }

  /**
   * The items, followed by those of each of the others.
   * @example
   * seq([1]).concat([2, 3], new Set([4])).toArray(); // => [1, 2, 3, 4]
   */
  concat<Others extends Iterable<unknown>[]>(...others: Others): Seq<T | ItemOf<Others[number]>> {
    return new Seq(op.concat(...others)(this[VIEW]));
  }

  /**
   * Tuples of the items at the same place in each sequence, until the shortest ends.
   * @example
   * seq([1, 2, 3]).zip('ab').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zip<Others extends Iterable<unknown>[]>(...others: Others): Seq<[T, ...{ [K in keyof Others]: ItemOf<Others[K]> }]> {
    return new Seq(op.zip(...others)(this[VIEW]));
  }

  /**
   * As `zip`, but until the longest ends, with `undefined` for the sequences that have run out.
   * @example
   * seq([1, 2]).zipLongest('a').toArray(); // => [[1, 'a'], [2, undefined]]
   */
  zipLongest<Others extends Iterable<unknown>[]>(
    ...others: Others
  ): Seq<[T | undefined, ...{ [K in keyof Others]: ItemOf<Others[K]> | undefined }]> {
    return new Seq(op.zipLongest(...others)(this[VIEW]));
  }

  /**
   * One item from each sequence in turn, until the longest ends.
   * @example
   * seq([1, 2, 3]).interleave('a').toArray(); // => [1, 'a', 2, 3]
   */
  interleave<Others extends Iterable<unknown>[]>(...others: Others): Seq<T | ItemOf<Others[number]>> {
    return new Seq(op.interleave(...others)(this[VIEW]));
  }

  /**
   * Every item paired with every item of `other`, which is read once.
   * @example
   * seq([1, 2]).product('ab').toArray(); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
   */
  product<U>(other: Iterable<U>): Seq<[T, U]> {
    return new Seq(op.product(other)(this[VIEW]));
  }

  /**
   * Every choice of `size` items, in order of position. The choices are made on demand.
   * @example
   * seq([1, 2, 3]).combinations(2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
   */
  combinations(size: number): Seq<T[]> {
    return new Seq(op.combinations(size)(this[VIEW]));
  }

  /**
   * Every ordering of the items, in order of position. The orderings are made on demand.
   * @example
   * seq([1, 2, 3]).permutations().take(3).toArray(); // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
   */
  permutations(): Seq<T[]> {
    return new Seq(op.permutations()(this[VIEW]));
  }

  /**
   * All items of two sorted sequences, in order. Input found out of order is a `RangeError`.
   * @example
   * seq([1, 3]).merged([2, 3]).toArray(); // => [1, 2, 3, 3]
   */
  merged<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U> {
    return new Seq(op.merged(other, compare)(this[VIEW]));
  }

  /**
   * The items in either of two sorted sequences. A repeated item comes as often as on the side that has more.
   * @example
   * seq([1, 3, 3]).setUnion([2, 3]).toArray(); // => [1, 2, 3, 3]
   */
  setUnion<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U> {
    return new Seq(op.setUnion(other, compare)(this[VIEW]));
  }

  /**
   * The items in both of two sorted sequences. A repeated item comes as often as on the side that has fewer.
   * @example
   * seq([1, 3, 3]).setIntersection([2, 3]).toArray(); // => [3]
   */
  setIntersection<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T> {
    return new Seq(op.setIntersection(other, compare)(this[VIEW]));
  }

  /**
   * The items of a sorted sequence that the sorted `other` does not cancel, one for one.
   * @example
   * seq([1, 3, 3]).setDifference([2, 3]).toArray(); // => [1, 3]
   */
  setDifference<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T> {
    return new Seq(op.setDifference(other, compare)(this[VIEW]));
  }

  /**
   * The items of two sorted sequences that the other side does not cancel, one for one.
   * @example
   * seq([1, 3, 3]).setSymmetricDifference([2, 3]).toArray(); // => [1, 2, 3]
   */
  setSymmetricDifference<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U> {
    return new Seq(op.setSymmetricDifference(other, compare)(this[VIEW]));
  }

  /**
   * Pairs each item with each item of `other` that has the same key, in left and then right order.
   * @example
   * seq([1, 2]).innerJoin(['a', 'b', 'xyz'], (n) => n, (text) => text.length).toArray(); // => [[1, 'a'], [1, 'b']]
   */
  innerJoin<U>(other: Iterable<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): Seq<[T, U]> {
    return new Seq(op.innerJoin(other, key, otherKey)(this[VIEW]));
  }

  /**
   * As `innerJoin`, but an item without a match is paired with `undefined`.
   * @example
   * seq([1, 2]).leftJoin(['a'], (n) => n, (text) => text.length).toArray(); // => [[1, 'a'], [2, undefined]]
   */
  leftJoin<U>(other: Iterable<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): Seq<[T, U | undefined]> {
    return new Seq(op.leftJoin(other, key, otherKey)(this[VIEW]));
  }

  /**
   * Reads its source once, on demand, for all traversals. The source stays open until it is exhausted or
   * the view is disposed; after that, reading past the kept items is a `TypeError`.
   * @example
   * const letters = seq(new Set('ab').values()).cached();
   * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
   */
  cached(): Seq<T> & Disposable {
    return this.pipe(op.cached());
  }

  /**
   * Copies the items at the start of each traversal, so that the source may be changed in any way during it.
   * @example
   * const queue = [1, 2];
   * seq(queue).snapshot().forEach((n) => queue.push(n * 10));
   * queue; // => [1, 2, 10, 20]
   */
  snapshot(): Seq<T> {
    return new Seq(op.snapshot()(this[VIEW]));
  }

  // Terminals

  /**
   * The items in a new array.
   * @example
   * seq('a😀').toArray(); // => ['a', '😀']
   */
  toArray(): T[] {
    return op.toArray()(this[VIEW]);
  }

  /**
   * The items in a new Set.
   * @example
   * seq([1, 2, 1]).toSet(); // => new Set([1, 2])
   */
  toSet(): Set<T> {
    return op.toSet()(this[VIEW]);
  }

  /**
   * A new Map of the `[key, value]` items, or of `key(item)` to `value(item)`, by default the item. Later pairs win.
   * @example
   * seq('ab').indexed().toMap(); // => new Map([[0, 'a'], [1, 'b']])
   * seq(['ox', 'bee']).toMap((word) => word, (word) => word.length); // => new Map([['ox', 2], ['bee', 3]])
   */
  toMap<K, V>(this: Seq<readonly [K, V]>): Map<K, V>;
  toMap<K>(key: ItemCallback<T, K>): Map<K, T>;
  toMap<K, V>(key: ItemCallback<T, K>, value: ItemCallback<T, V>): Map<K, V>;
  toMap(key?: ItemCallback<T>, value?: ItemCallback<T>): unknown {
    return op.toMap(key!, value!)(this[VIEW]);
  }

  /**
   * A new object of the `[key, value]` items. Later pairs win, and `__proto__` is an ordinary key.
   * @example
   * seq(new Map([['a', 1]])).toObject(); // => { a: 1 }
   */
  toObject<K extends PropertyKey, V>(this: Seq<readonly [K, V]>): ObjectOf<K, V> {
    return op.toObject()(this[VIEW]);
  }

  /**
   * Appends the items to an Array, Set or Map and returns it. All are read first, so the view may read `target`.
   * @example
   * const numbers = [1, 2];
   * seq(numbers).map((n) => n * 10).into(numbers); // => [1, 2, 10, 20]
   */
  into<Target extends Container>(this: Seq<ItemFor<Target>>, target: Target): Target {
    return op.into(target)(this[VIEW]);
  }

  /**
   * A Map from each key to its items, in first-seen order.
   * @example
   * seq(['ox', 'bee', 'ant']).groupBy((word) => word.length); // => new Map([[2, ['ox']], [3, ['bee', 'ant']]])
   */
  groupBy<K>(key: ItemCallback<T, K>): Map<K, T[]> {
    return op.groupBy(key)(this[VIEW]);
  }

  /**
   * A Map from each key to the number of its items, in first-seen order.
   * @example
   * seq(['ox', 'bee', 'ant']).countBy((word) => word.length); // => new Map([[2, 1], [3, 2]])
   */
  countBy<K>(key: ItemCallback<T, K>): Map<K, number> {
    return op.countBy(key)(this[VIEW]);
  }

  /**
   * The items for which `predicate` holds, and the rest.
   * @example
   * seq([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition<S extends T>(predicate: ItemGuard<T, S>): [S[], Exclude<T, S>[]];
  partition(predicate: ItemCallback<T>): [T[], T[]];
  partition(predicate: ItemCallback<T>): unknown {
    return op.partition(predicate)(this[VIEW]);
  }

  /**
   * Calls `effect` on each item. To stop early, or to read an endless view, use `for…of`.
   * @example
   * const seen: string[] = [];
   * seq('ab').forEach((letter, index) => seen.push(letter + index));
   * seen; // => ['a0', 'b1']
   */
  forEach(effect: ItemCallback<T>): void {
    return op.forEach(effect)(this[VIEW]);
  }

  /**
   * Folds the items into one result. Without `initial` it starts from the first item, and none is a `TypeError`.
   * @example
   * seq([2, 3, 4]).reduce((product, n) => product * n, 1); // => 24
   */
  reduce(reducer: Reducer<T, T>): T;
  reduce<R>(reducer: Reducer<T, R>, initial: R): R;
  reduce(reducer: Reducer<T, T>, ...initial: [] | [T]): T {
    return (initial.length ? op.reduce(reducer, initial[0]) : op.reduce(reducer))(this[VIEW]);
  }

  /**
   * The number of items, or of those for which `predicate` holds. An indexed view knows its length without reading.
   * @example
   * seq([1, 2, 3]).count((n) => n > 1); // => 2
   */
  count(predicate?: ItemCallback<T>): number {
    return op.count(predicate)(this[VIEW]);
  }

  /**
   * The sum of the items, added front to back. One that is not a number is a `TypeError`.
   * @example
   * seq([1, 2, 3]).sum(); // => 6
   */
  sum(this: Seq<number>): number {
    return op.sum()(this[VIEW]);
  }

  /**
   * The items as one string, as `Array#join` makes it.
   * @example
   * seq([1, 2, 3]).join(' + '); // => '1 + 2 + 3'
   */
  join(separator?: string): string {
    return op.join(separator)(this[VIEW]);
  }

  /**
   * The first of the least items. In natural order, `NaN`, `null` and `undefined` count only if nothing else is there.
   * @example
   * seq([3, NaN, 1]).min(); // => 1
   */
  min(compare?: Comparator<T>): T | undefined {
    return op.min(compare)(this[VIEW]);
  }

  /**
   * The first of the greatest items. In natural order, `NaN`, `null` and `undefined` count only if nothing else is there.
   * @example
   * seq([3, NaN, 1]).max(); // => 3
   */
  max(compare?: Comparator<T>): T | undefined {
    return op.max(compare)(this[VIEW]);
  }

  /**
   * `[min, max]` in one pass, or `undefined` if there are no items.
   * @example
   * seq([3, 5, 1]).minMax(); // => [1, 5]
   */
  minMax(compare?: Comparator<T>): [min: T, max: T] | undefined {
    return op.minMax(compare)(this[VIEW]);
  }

  /**
   * The first item with the least key.
   * @example
   * seq(['bee', 'ox', 'ant']).minBy((word) => word.length); // => 'ox'
   */
  minBy(key: ItemCallback<T>): T | undefined {
    return op.minBy(key)(this[VIEW]);
  }

  /**
   * The first item with the greatest key.
   * @example
   * seq(['bee', 'ox', 'ant']).maxBy((word) => word.length); // => 'bee'
   */
  maxBy(key: ItemCallback<T>): T | undefined {
    return op.maxBy(key)(this[VIEW]);
  }

  /**
   * The first item, or `fallback` if there is none.
   * @example
   * seq([7, 8]).first(); // => 7
   * seq([]).first('none'); // => 'none'
   */
  first<F = undefined>(fallback?: F): T | F {
    return op.first(fallback)(this[VIEW]);
  }

  /**
   * The last item, or `fallback` if there is none.
   * @example
   * seq([7, 8]).last(); // => 8
   */
  last<F = undefined>(fallback?: F): T | F {
    return op.last(fallback)(this[VIEW]);
  }

  /**
   * The item at `index`, counted from the back if negative, or `fallback` if there is none.
   * @example
   * seq([7, 8, 9]).at(-2); // => 8
   */
  at<F = undefined>(index: number, fallback?: F): T | F {
    return op.at(index, fallback)(this[VIEW]);
  }

  /**
   * Whether there are no items. It reads one at most.
   * @example
   * seq([undefined]).isEmpty(); // => false
   */
  isEmpty(): boolean {
    return op.isEmpty()(this[VIEW]);
  }

  /**
   * The first item for which `predicate` holds, or `undefined`.
   * @example
   * seq([1, 2, 3]).find((n) => n > 1); // => 2
   */
  find<S extends T>(predicate: ItemGuard<T, S>): S | undefined;
  find(predicate: ItemCallback<T>): T | undefined;
  find(predicate: ItemCallback<T>): T | undefined {
    return op.find(predicate)(this[VIEW]);
  }

  /**
   * The last item for which `predicate` holds, or `undefined`. An indexed view is searched from the back.
   * @example
   * Seq.range(1e12).findLast((n) => n % 10 === 7); // => 999999999997
   */
  findLast<S extends T>(predicate: ItemGuard<T, S>): S | undefined;
  findLast(predicate: ItemCallback<T>): T | undefined;
  findLast(predicate: ItemCallback<T>): T | undefined {
    return op.findLast(predicate)(this[VIEW]);
  }

  /**
   * The index of the first item for which `predicate` holds, or -1.
   * @example
   * seq([5, 6, 7]).findIndex((n) => n > 5); // => 1
   */
  findIndex(predicate: ItemCallback<T>): number {
    return op.findIndex(predicate)(this[VIEW]);
  }

  /**
   * Whether `predicate` holds for any item.
   * @example
   * seq([1, 2]).some((n) => n > 1); // => true
   */
  some(predicate: ItemCallback<T>): boolean {
    return op.some(predicate)(this[VIEW]);
  }

  /**
   * Whether `predicate` holds for all items.
   * @example
   * seq([1, 2]).every((n) => n > 1); // => false
   */
  every(predicate: ItemCallback<T>): boolean {
    return op.every(predicate)(this[VIEW]);
  }

  /**
   * Whether any item equals `value`.
   * @example
   * seq([1, NaN]).includes(NaN); // => true
   */
  includes(value: T): boolean {
    return op.includes(value)(this[VIEW]);
  }

  /**
   * The index of the first item that equals the next, or for which `predicate(item, next)` holds; or -1.
   * @example
   * seq([1, 2, 2, 3]).adjacentFind(); // => 1
   */
  adjacentFind(predicate?: Relation<T>): number {
    return op.adjacentFind(predicate)(this[VIEW]);
  }

  /**
   * Whether the items are in natural order, or that of `compare`.
   * @example
   * seq([1, 2, 2, 10]).isSorted(); // => true
   */
  isSorted(compare?: Comparator<T>): boolean {
    return op.isSorted(compare)(this[VIEW]);
  }

  /**
   * Whether `other` has equal items in the same order.
   * @example
   * seq([1, 2]).equals(new Set([1, 2])); // => true
   */
  equals<U>(other: Iterable<U>, same?: Relation<T, U>): boolean {
    return op.equals(other, same)(this[VIEW]);
  }

  /**
   * The first index at which the items differ or only one side has an item, or -1.
   * @example
   * seq('cart').mismatch('cat'); // => 2
   */
  mismatch<U>(other: Iterable<U>, same?: Relation<T, U>): number {
    return op.mismatch(other, same)(this[VIEW]);
  }

  /**
   * -1, 0 or 1 as the sequence comes before, ties with or comes after `other`, item by item.
   * @example
   * seq([1, 2]).compareTo([1, 10]); // => -1
   */
  compareTo<U>(other: Iterable<U>, compare?: Comparator<T, U>): -1 | 0 | 1 {
    return op.compareTo(other, compare)(this[VIEW]);
  }

  /**
   * The index at which the items of `needle` first appear in a row, or -1. Linear time; an empty needle is at 0.
   * @example
   * seq('banana').search('an'); // => 1
   */
  search(needle: Iterable<T>): number {
    return op.search(needle)(this[VIEW]);
  }

  /**
   * The index at which the items of `needle` last appear in a row, or -1. An empty needle is at the end.
   * An indexed view is searched from the back.
   * @example
   * seq('banana').searchLast('an'); // => 3
   */
  searchLast(needle: Iterable<T>): number {
    return op.searchLast(needle)(this[VIEW]);
  }

  /**
   * In a sorted sequence, the index of the first item that is not before `value`, or the length. `compare`
   * gets an item and `value`. O(log n) on an indexed view.
   * @example
   * seq([1, 3, 3, 5]).lowerBound(3); // => 1
   */
  lowerBound<V>(value: V, compare?: Comparator<T, V>): number {
    return op.lowerBound(value, compare)(this[VIEW]);
  }

  /**
   * In a sorted sequence, the index of the first item that is after `value`, or the length. `compare`
   * gets an item and `value`. O(log n) on an indexed view.
   * @example
   * seq([1, 3, 3, 5]).upperBound(3); // => 3
   */
  upperBound<V>(value: V, compare?: Comparator<T, V>): number {
    return op.upperBound(value, compare)(this[VIEW]);
  }

  /**
   * Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a
   * compiled loop, given enough work. It reads nothing. The wording is for people and may change.
   * @example
   * seq([2, 1]).sorted().explain(); // => 'array: holds nothing, compiled, indexed\nsorted: holds all items, compiled'
   */
  explain(): string {
    return op.explain()(this[VIEW]);
  }
}
