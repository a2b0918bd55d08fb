import type { ItemCallback, Reducer } from '../types.js';

declare global {
  // This empty interface merges with the platform's `ReadableStream`. It lets the library's declarations compile in a
  // project that loads neither the DOM's types nor Node's.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface ReadableStream<R> {}
}

/** A web `ReadableStream`, described without the DOM's types. */
export interface WebStream<T> {
  getReader(): { read(): Promise<{ done: boolean; value?: T }> };
  /**
   * The real `getReader` has several overloads, which TypeScript matches with these from the last one up. This extra
   * overload lines the one above up with the real one from which `T` can be inferred.
   */
  getReader(options?: never): unknown;
}

/** What `asyncSeq` and the async operations read. Promises among the items of a sync iterable are awaited. */
export type AsyncSource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<T>;

/** The type of the items that an async source gives. */
export type AsyncItemOf<Source> =
  Source extends AsyncIterable<infer T>
    ? T
    : Source extends Iterable<infer T>
      ? Awaited<T>
      : Source extends WebStream<infer T>
        ? T
        : never;

/** As `Mixed`, for a union of async sources. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that an override may take a plain `AsyncSource<T>`
export type AsyncMixed<Source, T> = AsyncSource<any> & {
  readonly valueOf: [Source] extends [AsyncSource<T>] ? never : unknown;
  readonly isUnmixed?: true;
};

/** The items of a `Mix`, or none if it has fallen back to `AsyncMixed`. */
export type AsyncItemOfMix<Mix> = 'isUnmixed' extends keyof Mix ? never : AsyncItemOf<Mix>;

/** What is left of `T` when one level is opened: strings and what is no source stay whole. */
export type AsyncFlat<T> = T extends string ? T : T extends AsyncSource<unknown> ? AsyncItemOf<T> : T;

/** A step of a pipeline that turns a source of `T` into a lazy async sequence of `U`. */
export type AsyncStage<T, U> = (source: AsyncSource<T>) => AsyncIterable<U>;

/** A stage that hands on items of the type it was given, which may be any kind of `T`. */
export type AsyncPassStage<T = unknown> = <S extends T>(source: AsyncSource<S> & AsyncSource<T>) => AsyncIterable<S>;

/** The last step of a pipeline: it reads a source of `T` and promises an `R`. */
export type AsyncTerminal<T, R> = (source: AsyncSource<T>) => Promise<R>;

/** A terminal that picks one of the items, if there is one. */
export type AsyncPickTerminal<T = unknown> = <S extends T>(
  source: AsyncSource<S> & AsyncSource<T>,
) => Promise<S | undefined>;

/** Gives the next running result, or the promise of it. */
export type AsyncReducer<T, R> = Reducer<T, R, R | PromiseLike<R>>;

/** Gives the next state and an item to pass on, or the promise of both. */
export type AsyncAccumulator<T, State, U, P = never> = Reducer<
  T,
  State,
  readonly [State, U] | P | PromiseLike<readonly [State, U] | P>
>;

/** Gives the children of an item in a tree, if it has any, or the promise of them. */
export type AsyncChildrenOf<T> = ItemCallback<
  T,
  AsyncSource<T> | null | undefined | PromiseLike<AsyncSource<T> | null | undefined>
>;

/** Gives the source of the items that follow an error, or the promise of it. */
export type AsyncRecovery<U, Mix = never> = (
  error: unknown,
) => AsyncSource<U> | Mix | PromiseLike<AsyncSource<U> | Mix>;

/** A terminal of either side, or any other function of an array of items. Its result is awaited. */
export type AsyncAggregate<T, R> = (items: T[]) => R | PromiseLike<R>;

/** An aggregate for each property of the result `R`. */
export type AsyncAggregates<T, R> = { readonly [Name in keyof R]: AsyncAggregate<T, R[Name]> };

export interface ConcurrencyOptions {
  /** How many items may be started and not yet delivered, or how many inner sequences may be open. 1 by default. */
  readonly concurrency?: number | undefined;
  /** `false` delivers results as they come rather than in the order of their items. */
  readonly ordered?: boolean | undefined;
}

/** The options of `map`, `filter`, `tap`, `flatMap` and `forEach`. */
export interface MapOptions extends ConcurrencyOptions {
  /** Gives each call a third argument: a signal that fires if the traversal ends while the call is under way. */
  readonly abortable?: boolean | undefined;
}

/** Options with which the callback gets a signal. */
export interface Abortable extends MapOptions {
  readonly abortable: true;
}

/** The platform's `AbortSignal`, where its types are loaded. */
export type CallSignal = typeof globalThis extends { AbortSignal: { prototype: infer Own } } ? Own : Signal;

export type AbortableCallback<T, R = unknown> = (value: T, index: number, signal: CallSignal) => R;

export interface ChunkOptions {
  /** The most milliseconds from a chunk's first item until it is given. */
  readonly within?: number | undefined;
}

/** An `AbortSignal`, described without the DOM's types. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}
