/// <reference lib="esnext.disposable" preserve="true" />
// The index of the operations as methods. Each one's code and doc comment are those of its free function.
import { viewOf } from './engine/define/containers.js';
import { chainable } from './engine/define/methods.js';
import * as operations from './operations.js';
import type { Plain, Steps } from './pipe-steps.js';
import type {
  Aggregate,
  Aggregates,
  ChildrenOf,
  Comparator,
  Container,
  Eager,
  ExplainOptions,
  Flat,
  ItemCallback,
  ItemFor,
  ItemGuard,
  ItemOf,
  KeyOrder,
  ObjectOf,
  Recovery,
  Reducer,
  Relation,
  Truthy,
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
  return viewOf(source, 'seq') as unknown as Seq<T>;
}

/** An immutable, lazy view of a sequence. Each method is the free function of the same name. */
export interface Seq<T> extends Iterable<T> {
  [Symbol.iterator](): IterableIterator<T>;

  /**
   * The items in a new array, which is how `JSON.stringify` writes a `Seq`.
   * @example
   * JSON.stringify({ ids: Seq.range(2) }); // => '{"ids":[0,1]}'
   */
  toJSON(): T[];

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

  // Stages
  filter(predicate: BooleanConstructor): Seq<Truthy<T>>;
  filter<S extends T>(predicate: ItemGuard<T, S>): Seq<S>;
  filter(predicate: ItemCallback<T>): Seq<T>;
  nonNullish(): Seq<NonNullable<T>>;
  map<U>(transform: ItemCallback<T, U>): Seq<U>;
  flatMap<U>(transform: ItemCallback<T, U>): Seq<Flat<U>>;
  flat(): Seq<Flat<T>>;
  expand(children: ChildrenOf<T>, order?: 'depth' | 'breadth'): Seq<T>;
  tap(effect: ItemCallback<T>): Seq<T>;
  catchError<U>(handler: Recovery<U>): Seq<T | U>;
  scan<R>(reducer: Reducer<T, R>, initial: R): Seq<R>;
  indexed(start?: number): Seq<[index: number, value: T]>;
  keys<K>(this: Seq<readonly [K, unknown]>): Seq<K>;
  values<V>(this: Seq<readonly [unknown, V]>): Seq<V>;
  replaced<U>(old: unknown, replacement: U): Seq<T | U>;
  replacedIf<U>(predicate: ItemCallback<T>, replacement: U): Seq<T | U>;
  take(count: number): Seq<T>;
  drop(count: number): Seq<T>;
  takeLast(count: number): Seq<T>;
  dropLast(count: number): Seq<T>;
  sliced(start: number, end?: number): Seq<T>;
  strided(step: number): Seq<T>;
  takeWhile<S extends T>(predicate: ItemGuard<T, S>): Seq<S>;
  takeWhile(predicate: ItemCallback<T>): Seq<T>;
  takeThrough(predicate: ItemCallback<T>): Seq<T>;
  dropWhile(predicate: ItemCallback<T>): Seq<T>;
  reversed(): Seq<T>;
  rotated(places: number): Seq<T>;
  resized<U>(length: number, fill: U): Seq<T | U>;
  cycle(times?: number): Seq<T>;
  adjacentFiltered(predicate: Relation<T>): Seq<T>;
  uniqued(equals?: Relation<T>): Seq<T>;
  uniquedBy(key: ItemCallback<T>): Seq<T>;
  distinct(): Seq<T>;
  distinctBy(key: ItemCallback<T>): Seq<T>;
  duplicatesOnly(): Seq<T>;
  duplicatesOnlyBy(key: ItemCallback<T>): Seq<T>;
  windows(size: number): Seq<T[]>;
  pairwise(): Seq<[T, T]>;
  chunks(size: number): Seq<T[]>;
  chunksBy(key: ItemCallback<T>): Seq<T[]>;
  grouped<K>(key: ItemCallback<T, K>): Seq<[K, T[]]>;
  grouped<K, R>(key: ItemCallback<T, K>, finish: Aggregate<T, R>): Seq<[K, R]>;
  interspersed<U>(separator: U): Seq<T | U>;
  sorted(compare?: Comparator<T>): Seq<T>;
  sortedBy<const K>(key: ItemCallback<T, K>, order?: KeyOrder<NoInfer<K>>): Seq<T>;
  shuffled(random?: () => number): Seq<T>;
  concat<Others extends Iterable<unknown>[]>(...others: Others): Seq<T | ItemOf<Others[number]>>;
  zip<Others extends Iterable<unknown>[]>(...others: Others): Seq<[T, ...{ [K in keyof Others]: ItemOf<Others[K]> }]>;
  zipLongest<Others extends Iterable<unknown>[]>(
    ...others: Others
  ): Seq<[T | undefined, ...{ [K in keyof Others]: ItemOf<Others[K]> | undefined }]>;
  interleave<Others extends Iterable<unknown>[]>(...others: Others): Seq<T | ItemOf<Others[number]>>;
  product<U>(other: Iterable<U>): Seq<[T, U]>;
  combinations(size: number): Seq<T[]>;
  permutations(): Seq<T[]>;
  merged<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U>;
  setUnion<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U>;
  setIntersection<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T>;
  setDifference<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T>;
  setSymmetricDifference<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U>;
  difference(other: Iterable<unknown>): Seq<T>;
  differenceBy<U = T>(other: Iterable<U>, key: ItemCallback<T | U>): Seq<T>;
  differenceBy<U>(other: Iterable<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): Seq<T>;
  intersection(other: Iterable<unknown>): Seq<T>;
  intersectionBy<U = T>(other: Iterable<U>, key: ItemCallback<T | U>): Seq<T>;
  intersectionBy<U>(other: Iterable<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): Seq<T>;
  union<U>(other: Iterable<U>): Seq<T | U>;
  unionBy<U = T>(other: Iterable<U>, key: ItemCallback<T | U>): Seq<T | U>;
  innerJoin<U>(other: Iterable<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): Seq<[T, U]>;
  leftJoin<U>(other: Iterable<U>, key: ItemCallback<T>, otherKey: ItemCallback<U>): Seq<[T, U | undefined]>;
  cached(): Seq<T> & Disposable;
  snapshot(): Seq<T>;

  // Terminals
  toArray(): T[];
  toSet(): Set<T>;
  toMap<K, V>(this: Seq<readonly [K, V]>): Map<K, V>;
  toMap<K>(key: ItemCallback<T, K>): Map<K, T>;
  toMap<K, V>(key: ItemCallback<T, K>, value: ItemCallback<T, V>): Map<K, V>;
  toObject<K extends PropertyKey, V>(this: Seq<readonly [K, V]>): ObjectOf<K, V>;
  into<Target extends Container>(this: Seq<ItemFor<Target>>, target: Target): Target;
  groupBy<K>(key: ItemCallback<T, K>): Map<K, T[]>;
  countBy<K>(key: ItemCallback<T, K>): Map<K, number>;
  partition<S extends T>(predicate: ItemGuard<T, S>): [S[], Exclude<T, S>[]];
  partition(predicate: ItemCallback<T>): [T[], T[]];
  summary<R>(terminals: Aggregates<T, R>): R;
  forEach(effect: ItemCallback<T>): void;
  reduce(reducer: Reducer<T, T>): T;
  reduce<R>(reducer: Reducer<T, R>, initial: R): R;
  count(predicate?: ItemCallback<T>): number;
  sum(this: Seq<number>): number;
  sumBy(amount: ItemCallback<T, number>): number;
  mean(this: Seq<number>): number | undefined;
  meanBy(amount: ItemCallback<T, number>): number | undefined;
  median(this: Seq<number>): number | undefined;
  quantile(this: Seq<number>, q: number): number | undefined;
  join(separator?: string): string;
  min(compare?: Comparator<T>): T | undefined;
  max(compare?: Comparator<T>): T | undefined;
  minMax(compare?: Comparator<T>): [min: T, max: T] | undefined;
  minBy(key: ItemCallback<T>): T | undefined;
  maxBy(key: ItemCallback<T>): T | undefined;
  first<F = undefined>(fallback?: F): T | F;
  last<F = undefined>(fallback?: F): T | F;
  at<F = undefined>(index: number, fallback?: F): T | F;
  isEmpty(): boolean;
  find<S extends T>(predicate: ItemGuard<T, S>): S | undefined;
  find(predicate: ItemCallback<T>): T | undefined;
  findLast<S extends T>(predicate: ItemGuard<T, S>): S | undefined;
  findLast(predicate: ItemCallback<T>): T | undefined;
  findIndex(predicate: ItemCallback<T>): number;
  some(predicate: ItemCallback<T>): boolean;
  every(predicate: ItemCallback<T>): boolean;
  includes(value: T): boolean;
  adjacentFind(predicate?: Relation<T>): number;
  isSorted(compare?: Comparator<T>): boolean;
  equals<U>(other: Iterable<U>, same?: Relation<T, U>): boolean;
  mismatch<U>(other: Iterable<U>, same?: Relation<T, U>): number;
  compareTo<U>(other: Iterable<U>, compare?: Comparator<T, U>): -1 | 0 | 1;
  search(needle: Iterable<T>): number;
  searchLast(needle: Iterable<T>): number;
  lowerBound<V>(value: V, compare?: Comparator<T, V>): number;
  upperBound<V>(value: V, compare?: Comparator<T, V>): number;
  explain(options?: ExplainOptions): string;
}

export interface SeqSources {
  of<T>(...items: T[]): Seq<T>;
  range(end: number): Seq<number>;
  range(start: number, end: number, step?: number): Seq<number>;
  generate<T>(length: number, at: (index: number) => T): Seq<T>;
  repeat<T>(value: T, times?: number): Seq<T>;
  iterate<T>(seed: T, next: (value: T, index: number) => T): Seq<T>;
  defer<T>(factory: () => Iterable<T>): Seq<T>;
  entries<T extends object>(object: T): Seq<[string, T[Exclude<keyof T, symbol>]]>;
  tokenized(text: string, regex: RegExp, group?: number): Seq<string>;
}

/** The class of all sequences. Its static methods are the sources. */
export const Seq: SeqSources & {
  /** The same as `seq(source)`. */
  new <T>(source: Iterable<T>): Seq<T>;
  readonly prototype: Seq<unknown>;
} = chainable(operations);
