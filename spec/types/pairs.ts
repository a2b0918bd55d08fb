import * as S from 'seqfuse';
import { pipe, seq, type Seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { numbers, orders, stock, typeOf, type Order } from './expect.js';

type UserId = string & { readonly brand: 'user' };
type Row = number & { readonly brand: 'row' };

declare const ages: [UserId, number][];
declare const fields: (['name', string] | ['age', number])[];
declare const cells: ([string, Date] | readonly [number, boolean])[];
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const parsed: any[];

// prettier-ignore
{
  // Only a fixed few keys can be missing.
  typeOf(seq(ages).toObject()).is<Record<UserId, number>>();
  typeOf(pipe(ages, S.toObject())).is<Record<UserId, number>>();
  typeOf(A.asyncSeq(ages).toObject()).is<Promise<Record<UserId, number>>>();
  typeOf(seq(orders).toObject((order) => order.id as Row)).is<Record<Row, Order>>();
  typeOf(seq(numbers).toObject((n) => `row-${n}` as const, String)).is<Record<`row-${number}`, string>>();
  typeOf(seq(numbers).toObject((n) => (n > 0 ? 'up' : 'down'))).is<Partial<Record<'up' | 'down', number>>>();

  typeOf(seq(fields).toObject()).is<Partial<Record<'name' | 'age', string | number>>>();
  typeOf(seq(fields).toMap()).is<Map<'name' | 'age', string | number>>();
  typeOf(seq(fields).values()).is<Seq<string | number>>();
  typeOf(seq(cells).keys()).is<Seq<string | number>>();
  typeOf(pipe(cells, S.toObject())).is<Record<string | number, Date | boolean>>();
  typeOf(pipe(cells, S.toMap())).is<Map<string | number, Date | boolean>>();
  typeOf(pipe(cells, S.keys(), S.toArray())).is<(string | number)[]>();
  typeOf(pipe(cells, S.values(), S.toArray())).is<(Date | boolean)[]>();
  typeOf(A.asyncSeq(cells).toMap()).is<Promise<Map<string | number, Date | boolean>>>();
  typeOf(A.asyncSeq(fields).values()).is<A.AsyncSeq<string | number>>();
  typeOf(pipe(A.asyncSeq(cells), A.toObject())).is<Promise<Record<string | number, Date | boolean>>>();
  typeOf(pipe(cells, A.values(), A.toArray())).is<Promise<(Date | boolean)[]>>();
  typeOf(seq(stock).concat(numbers.map((n) => [n, 'x'] as const)).toMap()).is<Map<string | number, number | 'x'>>();

  typeOf(seq(stock).toMap<string, number | null>()).is<Map<string, number | null>>();
  typeOf(seq(stock).values<unknown>()).is<Seq<unknown>>();
  typeOf(S.toMap()([['a', 1]])).is<Map<string, number>>();
  typeOf(S.toObject()([['a', 1]])).is<Partial<Record<'a', number>>>();
  typeOf(pipe([Promise.resolve(['a', 1] as const)], A.toMap())).is<Promise<Map<'a', 1>>>();
  typeOf(seq(orders).grouped((order) => order.customer).toMap()).is<Map<string, Order[]>>();
  typeOf(seq(stock).summary({ all: S.toMap() })).is<{ all: Map<string, number> }>();
  seq(parsed).toMap().set('a', 1);
  seq([]).toMap().set('a', 1);
  S.toMap() satisfies S.Terminal<[string, number], Map<string, number>>;

  typeOf(seq(ages).mapValues((age) => age > 17)).is<Seq<[UserId, boolean]>>();
  typeOf(seq(ages).mapValues((age, id) => ({ age, id }))).is<Seq<[UserId, { age: number; id: UserId }]>>();
  typeOf(seq(fields).mapValues((value) => [value])).is<Seq<['name' | 'age', (string | number)[]]>>();
  typeOf(seq(cells).mapValues((_, key) => key)).is<Seq<[string | number, string | number]>>();
  typeOf(pipe(ages, S.mapValues((age) => age > 17), S.toObject())).is<Record<UserId, boolean>>();
  typeOf(pipe(ages, S.mapValues((age, id) => id.repeat(age)), S.toMap())).is<Map<UserId, string>>();
  typeOf(pipe(fields, S.mapValues((value) => [value]), S.toMap())).is<Map<'name' | 'age', (string | number)[]>>();
  typeOf(pipe(cells, S.mapValues((_, key) => key), S.toMap())).is<Map<string | number, string | number>>();
  typeOf(pipe(ages, S.mapValues(String), S.toMap())).is<Map<UserId, string>>();
  typeOf(S.mapValues((age: number) => age > 17)(ages)).is<Iterable<[UserId, boolean]>>();
  typeOf(A.asyncSeq(ages).mapValues(async (age) => age > 17)).is<A.AsyncSeq<[UserId, boolean]>>();
  typeOf(pipe(ages, A.mapValues(async (age, id) => id.repeat(age)), A.toMap())).is<Promise<Map<UserId, string>>>();

  // @ts-expect-error: numbers are no pairs
  seq(numbers).mapValues((n) => n);
  // @ts-expect-error: the values are no strings
  pipe(ages, S.mapValues((text: string) => text));
  // @ts-expect-error: one member is no pair
  seq(fields).concat(numbers).toMap();
  // @ts-expect-error: a Date is no property key
  seq(fields).concat([[new Date(), 1] as const]).toObject();
}

export function inGenericCode<K extends string, V>(pairs: Iterable<[K, V]>) {
  typeOf(seq(pairs).toMap()).is<Map<K, V>>();
  typeOf(pipe(pairs, S.values(), S.toArray())).is<V[]>();
  typeOf(seq(pairs).mapValues((value) => [value])).is<Seq<[K, V[]]>>();
  typeOf(seq(pairs).toObject()).is<S.ObjectOf<K, V>>();
  seq(pairs).toObject() satisfies Partial<Record<K, V>>;
}
