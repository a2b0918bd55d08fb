// A union of sequences, such as `string[] | number[]`, has the items of all its members.
import * as S from 'seqfuse';
import { pipe, seq, Seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { asyncSeq, AsyncSeq } from 'seqfuse/async';
import { numbers, orders, typeOf, words, type Order } from './expect.js';

type Id = string | number;

declare const ids: string[] | number[];
declare const held: Set<Order> | readonly string[] | Seq<number>;
declare const arriving: AsyncIterable<string> | AsyncIterable<number>;
declare const either: AsyncIterable<string> | Promise<number>[];
declare const loose: Iterable<string> | number[];
declare const field: ['name', string] | ['age', number];
declare const maybe: string[] | number[] | undefined;
declare function total(ids: string[] | number[]): number;

// prettier-ignore
{
  typeOf(seq(ids)).is<Seq<Id>>();
  typeOf(seq(held)).is<Seq<Order | Id>>();
  typeOf(seq(loose)).is<Seq<Id>>();
  typeOf(new Seq(ids)).is<Seq<Id>>();
  typeOf(Seq.defer(() => ids)).is<Seq<Id>>();
  typeOf(S.defer(() => ids)).is<Iterable<Id>>();
  typeOf(asyncSeq(ids)).is<AsyncSeq<Id>>();
  typeOf(new AsyncSeq(arriving)).is<AsyncSeq<Id>>();
  typeOf(AsyncSeq.defer(() => arriving)).is<AsyncSeq<Id>>();
  typeOf(AsyncSeq.defer(async () => ids)).is<AsyncSeq<Id>>();

  typeOf(pipe(ids, S.map((id) => String(id)))).is<Iterable<string>>();
  typeOf(pipe(ids, S.map((id) => id))).is<Iterable<Id>>();
  typeOf(pipe(ids, S.filter((id) => id !== ''), S.toArray())).is<Id[]>();
  typeOf(pipe(held, S.take(1), S.toArray())).is<(Order | Id)[]>();
  typeOf(pipe(ids, S.toSet())).is<Set<Id>>();
  typeOf(pipe(ids, total)).is<number>();
  typeOf(pipe(ids, (all) => all.length)).is<number>();
  typeOf(pipe(ids)).is<string[] | number[]>();
  typeOf(pipe(ids, A.map(async (id) => id))).is<AsyncIterable<Id>>();
  typeOf(pipe(arriving, A.map((id) => id), A.toArray())).is<Promise<Id[]>>();

  typeOf(seq(orders).union(ids)).is<Seq<Order | Id>>();
  typeOf(seq(orders).product(ids)).is<Seq<[Order, Id]>>();
  typeOf(seq(numbers).merged(ids)).is<Seq<Id>>();
  typeOf(seq(numbers).setUnion(ids, (a, b) => Number(a) - Number(b))).is<Seq<Id>>();
  typeOf(seq(numbers).setIntersection(ids).setDifference(ids).setSymmetricDifference(ids)).is<Seq<Id>>();
  typeOf(seq(numbers).differenceBy(ids, String).intersectionBy(ids, (n) => n, (id) => id).unionBy(ids, (id) => id)).is<Seq<Id>>();
  typeOf(seq(orders).innerJoin(ids, (o) => o.id, (id) => typeOf(id).is<Id>())).is<Seq<[Order, Id]>>();
  typeOf(seq(orders).leftJoin(ids, (o) => o.id, (id) => id)).is<Seq<[Order, Id | undefined]>>();
  typeOf(seq(orders).fullJoin(ids, (o) => o.id, (id) => id)).is<Seq<S.JoinedPair<Order, Id>>>();
  typeOf(seq(orders).mergeJoin(ids, (o) => o.id, (id) => Number(id))).is<Seq<S.JoinedPair<Order, Id>>>();
  typeOf(seq(orders).catchError(() => ids)).is<Seq<Order | Id>>();
  typeOf(seq(words).equals(ids, (word, id) => word === String(id))).is<boolean>();
  typeOf(seq(words).mismatch(ids) + seq(words).compareTo(ids)).is<number>();
  typeOf(pipe(orders, S.union(ids), S.toArray())).is<(Order | Id)[]>();
  typeOf(pipe(numbers, S.merged(ids), S.toArray())).is<Id[]>();
  typeOf(pipe(orders, S.innerJoin(ids, (o) => o.id, (id) => id))).is<Iterable<[Order, Id]>>();
  typeOf(asyncSeq(orders).product(arriving)).is<AsyncSeq<[Order, Id]>>();
  typeOf(asyncSeq(orders).union(either)).is<AsyncSeq<Order | Id>>();
  typeOf(asyncSeq(orders).catchError(async () => ids)).is<AsyncSeq<Order | Id>>();
  typeOf(pipe(orders, A.leftJoin(ids, (o) => o.id, (id) => id))).is<AsyncIterable<[Order, Id | undefined]>>();

  // @ts-expect-error: it may be undefined
  seq(maybe);
  // @ts-expect-error: it may be undefined
  pipe(maybe, S.toArray());
  // @ts-expect-error: one member is async
  seq(arriving);
  // @ts-expect-error: some ids are strings
  pipe(ids, S.sum());
  // @ts-expect-error: some ids are numbers
  pipe(ids, S.map((id: string) => id));
  // @ts-expect-error: some ids are numbers
  seq(orders).innerJoin(ids, (o) => o.id, (id: string) => id);

  // Any other source is typed as if unions were not provided for.
  typeOf([numbers].map(seq)).is<Seq<number>[]>();
  typeOf(pipe(words, seq)).is<Seq<string>>();
  typeOf(seq<Id>(numbers)).is<Seq<Id>>();
  typeOf(seq([])).is<Seq<never>>();
  typeOf(pipe(field, ([, ...rest]) => rest)).is<[string] | [number]>();
  typeOf(pipe(numbers, (all) => all)).is<number[]>();
}

export function inGenericCode<T, Items extends Iterable<Order>>(value: T, list: T[], items: Items) {
  typeOf(seq(list)).is<Seq<T>>();
  typeOf(seq(items)).is<Seq<Order>>();
  typeOf(seq(list).union(items)).is<Seq<T | Order>>();
  typeOf(pipe(value, (same) => same)).is<T>();
  typeOf(pipe(items, (same) => same)).is<Items>();
  typeOf(pipe(items, S.toArray())).is<Order[]>();
}

export const wrapped: typeof seq = <T>(source: Iterable<T>) => seq(source);

export class Overriding<T> extends Seq<T> {
  override union<U>(other: Iterable<U>): Seq<T | U> {
    return super.union(other);
  }

  override countBy<K>(key: S.ItemCallback<T, K>): Map<K, number> {
    return super.countBy(key);
  }
}
