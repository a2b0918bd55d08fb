/** A step of a pipeline that turns a sequence of `T` into a lazy sequence of `U`. */
export type Stage<T, U> = (source: Iterable<T>) => Iterable<U>;

/**
 * A stage that hands on items of the type it was given, which may be any kind of `T`.
 * `Iterable<T>` is named too so that `pipe` can infer a callback's parameter.
 */
export type PassStage<T = unknown> = <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<S>;

/** The last step of a pipeline: it reads a sequence of `T` and gives an `R`. */
export type Terminal<T, R> = (source: Iterable<T>) => R;

/** A terminal that picks one of the items, if there is one. */
export type PickTerminal<T = unknown> = <S extends T>(source: Iterable<S> & Iterable<T>) => S | undefined;

/** Called with an item and its index in the input of the stage or terminal. */
export type ItemCallback<T, R = unknown> = (value: T, index: number) => R;

/** A predicate that narrows the items it accepts to `S`. */
export type ItemGuard<T, S extends T> = (value: T, index: number) => value is S;

/** Gives the next running result from the last one and an item. */
export type Reducer<T, R, Next = R> = (result: R, value: T, index: number) => Next;

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparator<A, B = A> = (a: A, b: B) => number;

/** A test of two items, such as an equality. */
export type Relation<A, B = A> = (a: A, b: B) => unknown;

/** The type of the items of an iterable or async iterable. */
export type ItemOf<Source> = Source extends AsyncIterable<infer T> ? T : Source extends Iterable<infer T> ? T : never;

/** What is left of `T` when one level is opened: strings and non-iterables stay whole. */
export type Flat<T> = T extends string ? T : T extends Iterable<infer Item> ? Item : T;

/** An object made from pairs. Where the keys are a fixed few, any of them may be missing. */
export type ObjectOf<K extends PropertyKey, V> = string extends K
  ? Record<K, V>
  : number extends K
    ? Record<K, V>
    : Partial<Record<K, V>>;

/** An Array, Set or Map, which can be changed in place. */
export type Container = unknown[] | Set<unknown> | Map<unknown, unknown>;

/** What a container can take in. A Map takes pairs. */
export type ItemFor<Target> = Target extends Map<infer K, infer V> ? readonly [K, V] : ItemOf<Target>;

/** Containers and text, which `Seq#pipe` and `AsyncSeq#pipe` hand back as they are. */
export type Eager =
  string | readonly unknown[] | ArrayBufferView | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** The items that are left of `T` after `filter(Boolean)`. */
export type Truthy<T> = T extends false | 0 | 0n | '' | null | undefined ? never : T;

/**
 * The comparator is declared as a method, which TypeScript checks less strictly. A list of orders can then hold a
 * comparator of strings beside one of numbers.
 */
type PartOrder<K> = 'asc' | 'desc' | { compare(a: Widened<K>, b: Widened<K>): number }['compare'];

/** How `sortedBy` orders keys. A tuple key may have an order for each part. */
export type KeyOrder<K> = unknown extends K ? PartOrder<K> | readonly PartOrder<K>[] : PartOrder<K> | PartOrders<K>;

type PartOrders<K> = K extends readonly unknown[] ? { readonly [Part in keyof K]: PartOrder<K[Part]> } : never;

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/** Gives the children of an item in a tree, if it has any. */
export type ChildrenOf<T> = ItemCallback<T, Iterable<T> | null | undefined>;

/** Gives the items that follow an error. */
export type Recovery<U> = (error: unknown) => Iterable<U>;

/** A terminal, or any other function of an array of items. */
export type Aggregate<T, R> = (items: T[]) => R;

/** An aggregate for each property of the result `R`. */
export type Aggregates<T, R> = { readonly [Name in keyof R]: Aggregate<T, R[Name]> };

export interface ExplainOptions {
  /** `true` adds the text of the compiled loop. */
  readonly code?: boolean | undefined;
}
