/// <reference lib="esnext.disposable" preserve="true" />
import { chainable } from './engine/define/methods.js';
import { OPERATIONS, type SeqMethods, type SeqSources } from './methods.generated.js';
import type { Plain, Steps } from './pipe-steps.js';
import type { Eager, ItemOfMix, Mixed } from './types.js';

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

const chained = chainable(OPERATIONS);

/**
 * Wraps any iterable in a chainable `Seq`. Nothing is read until a terminal asks.
 *
 * @example
 * seq([4, 4, 1, 2, 3, 2, 3]).sorted().duplicatesOnly().toArray(); // => [2, 3, 4]
 */
export const seq: <T, Mix extends Mixed<Mix, T> = never>(source: Iterable<T> | Mix) => Seq<T | ItemOfMix<Mix>> =
  chained.seq;

/** An immutable, lazy view of a sequence. Each method is the free function of the same name. */
export interface Seq<T> extends Iterable<T>, SeqMethods<T> {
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
}

/** The class of all sequences. Its static methods are the sources. */
export const Seq: SeqSources & {
  /** The same as `seq(source)`. */
  new <T, Mix extends Mixed<Mix, T> = never>(source: Iterable<T> | Mix): Seq<T | ItemOfMix<Mix>>;
  readonly prototype: Seq<unknown>;
} = chained.Seq;
