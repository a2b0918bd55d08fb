import * as S from 'seqfuse';
import { pipe, seq, type Comparator, type Seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { orders, typeOf, type Order } from './expect.js';

type Key = [string, number];

// prettier-ignore
{
  // An array that is written out as a key is a tuple.
  typeOf(seq(orders).grouped((o) => [o.customer, o.id])).is<Seq<[Key, Order[]]>>();
  typeOf(seq(orders).grouped((o) => [o.customer, o.id], S.sumBy((o) => o.id))).is<Seq<[Key, number]>>();
  typeOf(seq(orders).adjacentGrouped((o) => [o.customer, o.id], S.count())).is<Seq<[Key, number]>>();
  typeOf(seq(orders).groupBy((o) => [o.customer, o.id])).is<Map<Key, Order[]>>();
  typeOf(seq(orders).countBy((o) => [o.customer, o.id])).is<Map<Key, number>>();
  typeOf(seq(orders).toMap((o) => [o.customer, o.id])).is<Map<Key, Order>>();
  typeOf(seq(orders).maxBy((o) => [o.customer, o.id], (a, b) => a[1] - b[1])).is<Order | undefined>();
  typeOf(pipe(orders, S.grouped((o) => [o.customer, o.id], S.count()))).is<Iterable<[Key, number]>>();
  typeOf(A.asyncSeq(orders).grouped((o) => [o.customer, o.id], A.count())).is<A.AsyncSeq<[Key, number]>>();
  typeOf(pipe(orders, A.countBy((o) => [o.customer, o.id]))).is<Promise<Map<Key, number>>>();

  // Other keys keep their types, and a tuple still passes for an array.
  typeOf(seq(orders).countBy((o) => o.customer.split(' '))).is<Map<string[], number>>();
  typeOf(seq(orders).countBy((o) => [o.id] as const)).is<Map<readonly [number], number>>();
  typeOf(seq(orders).countBy((o) => (o.id > 0 ? 'up' : 'down'))).is<Map<'up' | 'down', number>>();
  typeOf(seq(orders).countBy(() => 'all')).is<Map<string, number>>();
  typeOf(seq(orders).countBy((o): unknown => o)).is<Map<unknown, number>>();
  seq(orders).countBy((o) => [o.customer, o.id]) satisfies Map<(string | number)[], number>;
}

export function inGenericCode<T, K>(items: T[], key: (item: T) => K, compare: Comparator<K>, order: S.KeyOrder<K>) {
  typeOf(seq(items).grouped(key)).is<Seq<[K, T[]]>>();
  typeOf(seq(items).sortedBy(key, compare)).is<Seq<T>>();
  typeOf(seq(items).sortedBy(key, 'desc')).is<Seq<T>>();
  typeOf(seq(items).sortedBy(key, order)).is<Seq<T>>();
  typeOf(seq(items).sortedBy(key, (a, b) => compare(b, a))).is<Seq<T>>();
  typeOf(seq(items).sortedBy((item, index) => [key(item), index], [compare, 'desc'])).is<Seq<T>>();
  typeOf(pipe(items, S.sortedBy(key, compare))).is<Iterable<T>>();
  typeOf(A.asyncSeq<T>(items).sortedBy(key, compare)).is<A.AsyncSeq<T>>();
  typeOf(seq(items).mergeJoin(items, key, key, compare)).is<Seq<S.JoinedPair<T, T>>>();
  typeOf(seq(items).minBy(key, compare)).is<T | undefined>();
}
