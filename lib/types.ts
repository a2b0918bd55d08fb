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

/** Gives the key of an item. The tuple adds nothing to `K`, but makes TypeScript read an array literal as a tuple too. */
export type KeyCallback<T, K> = ItemCallback<T, K | (K & readonly [never])>;

/** A predicate that narrows the items it accepts to `S`. */
export type ItemGuard<T, S extends T> = (value: T, index: number) => value is S;

/**
 * What is left of the items `Item` that a guard from `T` to `S` accepts. It is `S` if that is a kind of `Item`. A guard
 * that is wider than the items, such as `value is { id: number }`, leaves them their own type.
 */
// The braces let TypeScript decide the test at once, even inside a generic function.
export type Narrowed<Item, T, S> = { item: T & S } extends { item: Item } ? S : Overlap<Item, S>;

/** As TypeScript narrows a variable: to the members of `Item` that fit `S`, or else to what is both. */
export type Overlap<Item, S> = S extends unknown
  ? [Extract<Item, S>] extends [never]
    ? Item & S
    : Extract<Item, S>
  : never;

/** Gives the next running result from the last one and an item. */
export type Reducer<T, R, Next = R> = (result: R, value: T, index: number) => Next;

/** Gives the next state, and an item to pass on, from the last state and an item. For `P`, see `Pair`. */
export type Accumulator<T, State, U, P = never> = Reducer<T, State, readonly [next: State, output: U] | P>;

/** What any pair that starts with a `State` fits. It is no `Pair` itself, so as a fallback it adds no output. */
export type StatePair<State> = { readonly 0: State; readonly length: 2 };

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparator<A, B = A> = (a: A, b: B) => number;

/** A test of two items, such as an equality. */
export type Relation<A, B = A> = (a: A, b: B) => unknown;

/** The type of the items of an iterable or async iterable. */
export type ItemOf<Source> = Source extends AsyncIterable<infer T> ? T : Source extends Iterable<infer T> ? T : never;

/**
 * From a union such as `string[] | number[]` TypeScript infers the items `T` of one member, and refuses the others. So
 * a parameter for a sequence also takes a `Mix extends Mixed<Mix, T>`, which only a sequence with other items satisfies.
 * For any other argument `Mix` falls back to this type itself.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that an override may take a plain `Iterable<T>`
export type Mixed<Source, T> = Iterable<any> & {
  // The test is the type of a property that all values have. A bare condition would stay unresolved in generic code.
  readonly valueOf: [Source] extends [Iterable<T>] ? never : unknown;
  readonly isUnmixed?: true;
};

/** The items of a `Mix`, or none if it has fallen back to `Mixed`. */
export type ItemOfMix<Mix> = 'isUnmixed' extends keyof Mix ? never : ItemOf<Mix>;

/** What is left of `T` when one level is opened: strings and non-iterables stay whole. */
export type Flat<T> = T extends string ? T : T extends Iterable<infer Item> ? Item : T;

/**
 * A key and a value. From a union of pair types TypeScript infers one key type and one value type, and refuses the other
 * members. So an operation on pairs also infers the whole union, as a type parameter that extends this.
 */
export type Pair<K = unknown> = readonly [K, unknown];

/**
 * An object made from pairs. Where the keys are a fixed few, any of them may be missing. Branded strings and patterns
 * stand for any number of keys, as `string` does.
 */
export type ObjectOf<K extends PropertyKey, V> = string extends K
  ? Record<K, V>
  : number extends K
    ? Record<K, V>
    : Record<never, never> extends Record<K, 0>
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
 * How to order a key, or one part of a tuple key.
 *
 * The comparator is declared as a method, which TypeScript checks less strictly. A list of orders can then hold a
 * comparator of strings beside one of numbers.
 */
export type PartOrder<K> = 'asc' | 'desc' | { compare(a: Compared<K>, b: Compared<K>): number }['compare'];

/** How `sortedBy` orders keys. A tuple key may have an order for each part. */
export type KeyOrder<K> = PartOrder<K> | (unknown extends K ? readonly PartOrder<K>[] : PartOrders<K>);

type PartOrders<K> = K extends readonly unknown[] ? { readonly [Part in keyof K]: PartOrder<K[Part]> } : never;

/**
 * What a comparator of keys is given: `string` where the keys are a few strings, and so on. In generic code it has to
 * pass for `K`. There TypeScript judges an open condition by its branches, and leaves out one that is `any`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it picks both branches of `WidenedUnless`
type Compared<K> = WidenedUnless<[K] extends [unknown] ? any : true, K>;

type WidenedUnless<IsGeneric, K> = IsGeneric extends true ? K : Widened<K>;

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/** An item with its match in a full join. One of the two may be missing. */
export type JoinedPair<Left, Right> = [Left, Right] | [Left, undefined] | [undefined, Right];

/** Gives the children of an item in a tree, if it has any. */
export type ChildrenOf<T> = ItemCallback<T, Iterable<T> | null | undefined>;

/** Gives the items that follow an error. */
export type Recovery<U, Mix = never> = (error: unknown) => Iterable<U> | Mix;

/** A terminal, or any other function of an array of items. */
export type Aggregate<T, R> = (items: T[]) => R;

/** An aggregate for each property of the result `R`. */
export type Aggregates<T, R> = { readonly [Name in keyof R]: Aggregate<T, R[Name]> };

/**
 * Lets a `summary` outside any pipeline infer its items' type from its parts, which `Aggregates` cannot. The first half
 * gives each part a second signature, so that a generic part such as `maxBy(…)` does not settle `T` too early.
 * TypeScript infers `T` from the last branch, though the condition always holds.
 */
export type AggregatesOf<T, R> = { readonly [Name in keyof NoInfer<R>]: Aggregate<T, unknown> & LastResort } & ([
  R,
] extends [unknown]
  ? unknown
  : Record<string, Aggregate<T, unknown>>);

/**
 * TypeScript tries all overloads strictly, and then all of them loosely. A missing optional property fails the strict
 * round, so an overload that asks for this is taken only if the earlier ones fail both.
 */
type LastResort = { readonly absent?: never };

export interface ExplainOptions {
  /** `true` adds the text of the compiled loop. */
  readonly code?: boolean | undefined;
}
