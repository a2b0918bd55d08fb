import * as S from 'seqfuse';
import { count, distinct, filter, flow, map, pipe, quantile, seq, sortedBy, summary, take, toArray } from 'seqfuse';
import * as A from 'seqfuse/async';
import { numbers, orders, typeOf, words, type Order } from './expect.js';

type Report = { slow: [number | undefined, number | undefined]; users: number; worst: Order[] };

// prettier-ignore
{
  typeOf(seq(orders).grouped((o) => o.customer, flow(map((o) => o.id), S.sum()))).is<S.Seq<[string, number]>>();
  typeOf(seq(orders).grouped((o) => o.customer, flow(filter((o) => o.id > 1), count(), (n) => `${n}`))).is<S.Seq<[string, string]>>();
  typeOf(seq(orders).adjacentGrouped((o) => o.customer, flow(map((o) => o.id), S.max()))).is<S.Seq<[string, number | undefined]>>();
  typeOf(pipe(orders, S.adjacentGrouped((o) => o.customer), toArray())).is<[string, Order[]][]>();

  typeOf(seq(orders).grouped((o) => o.customer, summary({
    slow: flow(map((o) => o.id), quantile([0.5, 0.95])),
    users: flow(map((o) => o.customer), distinct(), count()),
    worst: flow(sortedBy((o) => o.id, 'desc'), take(3), toArray()),
  }))).is<S.Seq<[string, Report]>>();

  typeOf(pipe(orders, S.grouped((o) => o.customer, summary({
    slow: flow(map((o) => o.id), quantile([0.5, 0.95])),
    users: flow(map((o) => o.customer), distinct(), count()),
    worst: flow(sortedBy((o) => o.id, 'desc'), take(3), toArray()),
  })), toArray())).is<[string, Report][]>();

  typeOf(seq(orders).grouped((o) => o.customer, flow(S.grouped((o) => o.id, flow(map((o) => o.id), S.sum())), S.toMap()))).is<S.Seq<[string, Map<number, number>]>>();
  typeOf(A.asyncSeq(orders).grouped((o) => o.customer, flow(map((o) => o.id), S.sum()))).is<A.AsyncSeq<[string, number]>>();
  typeOf(A.asyncSeq(orders).grouped((o) => o.customer, flow(A.map(async (o) => o.id), A.sum()))).is<A.AsyncSeq<[string, number]>>();

  typeOf(seq(numbers).quantile([0.5, 0.9])).is<[number | undefined, number | undefined]>();
  typeOf(seq(numbers).quantile(numbers)).is<(number | undefined)[]>();
  typeOf(seq(numbers).quantile(0.5)).is<number | undefined>();
  typeOf(seq(numbers).mapAccum((total, n) => [total + n, `${n}`], 0)).is<S.Seq<string>>();
  typeOf(pipe(numbers, S.mapAccum((total, n) => [total + n, { n, total }], 0), toArray())).is<{ n: number; total: number }[]>();
  typeOf(A.asyncSeq(numbers).mapAccum(async (total, n) => [total + n, `${n}`], 0)).is<A.AsyncSeq<string>>();
  typeOf(seq(numbers).mapAccum((big, n) => (n > 1 ? [big + 1, 'big'] : [big, n]), 0)).is<S.Seq<string | number>>();
  typeOf(pipe(numbers, S.mapAccum((big, n) => (n > 1 ? [big + 1, 'big'] : [big, n]), 0))).is<Iterable<string | number>>();
  typeOf(A.asyncSeq(numbers).mapAccum((big, n) => (n > 1 ? [big + 1, 'big'] : [big, n]), 0)).is<A.AsyncSeq<string | number>>();
  typeOf(pipe(numbers, A.mapAccum(async (big, n) => (n > 1 ? [big + 1, 'big'] : [big, n]), 0))).is<AsyncIterable<string | number>>();
  typeOf(A.asyncSeq(numbers).mapAccum((total, n) => (n > 1 ? Promise.resolve([total, n] as const) : [total, n]), 0)).is<A.AsyncSeq<number>>();
  // @ts-expect-error: the state is a number
  seq(numbers).mapAccum((big, n) => (n > 1 ? ['big', n] : [big, n]), 0);
  typeOf(seq(orders).maxBy((o) => o.customer, (a, b) => a.localeCompare(b))).is<Order | undefined>();
  typeOf(pipe(orders, S.minBy((o) => o.customer, new Intl.Collator().compare))).is<Order | undefined>();
  typeOf(seq(words).windows(2, 'allow-partial')).is<S.Seq<string[]>>();
  typeOf([2, 3].map(S.windows).length).is<number>();

  typeOf(seq(orders).fullJoin(words, (o) => o.customer, (word) => word)).is<S.Seq<S.JoinedPair<Order, string>>>();
  typeOf(seq(orders).mergeJoin(words, (o) => o.customer, (word) => word, (a, b) => a.localeCompare(b)).map(([order, word]) => (order === undefined ? word : order.customer))).is<S.Seq<string>>();
  typeOf(pipe(orders, S.mergeJoin(orders, (o) => [o.customer, o.id], (o) => [o.customer, o.id], ['asc', 'desc']), count())).is<number>();
}
