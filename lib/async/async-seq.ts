/// <reference lib="esnext.disposable" preserve="true" />
import type { Plain, Steps } from '../pipe-steps.js';
import type { Eager } from '../types.js';
import { asyncChainable } from './define/methods.js';
import { OPERATIONS, type AsyncSeqMethods, type AsyncSeqSources } from './methods.generated.js';
import type { AsyncItemOf, AsyncItemOfMix, AsyncMixed, AsyncSource } from './types.js';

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
  return source instanceof AsyncSeq ? source : new AsyncSeq(source);
}

/** An immutable, lazy view of an async sequence, with the stages of `Seq` and terminals that return promises. */
export interface AsyncSeq<T> extends AsyncIterable<T>, AsyncSeqMethods<T> {
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;

  /** Passes the sequence through each function in turn. A lazy source comes back as an `AsyncSeq`. */
  // prettier-ignore
  pipe<
    B = AsyncSeq<T>, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J,
    L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, V = S, U = V, Zero extends 0 = 0,
  >(...steps: Steps<AsyncSeq<T>, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, V, U>): AsyncPiped<Plain<U, Zero>>;
}

/** The class of all async sequences. Its static methods are the sources. */
export const AsyncSeq: AsyncSeqSources & {
  /** The same as `asyncSeq(source)`. */
  new <T, Mix extends AsyncMixed<Mix, T> = never>(source: AsyncSource<T> | Mix): AsyncSeq<T | AsyncItemOfMix<Mix>>;
  readonly prototype: AsyncSeq<unknown>;
} = asyncChainable(OPERATIONS);
