import * as S from 'seqfuse';
import { count, maxBy, pipe, seq, sumBy, summary, type Seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { mixed, numbers, orders, stock, typeOf, words, type Order } from './expect.js';

interface Tree {
  children?: Tree[];
}

type Report = { orders: number; total: number; top: Order | undefined };

interface Parts {
  orders: S.Terminal<Order, number>;
  total: S.Terminal<Order, number>;
  top: S.Terminal<Order, Order | undefined>;
}

declare const parts: Parts;
declare const trees: Tree[];
const { compare } = new Intl.Collator('de');

// prettier-ignore
{
  typeOf(seq(orders).grouped((o) => o.customer)).is<Seq<[string, Order[]]>>();
  typeOf(seq(orders).grouped((o) => o.customer, count())).is<Seq<[string, number]>>();
  typeOf(seq(orders).grouped((o) => o.customer, sumBy((o) => o.id))).is<Seq<[string, number]>>();
  typeOf(seq(orders).grouped((o) => o.customer, maxBy((o) => o.id))).is<Seq<[string, Order | undefined]>>();
  typeOf(seq(orders).grouped((o) => o.customer, S.toSet())).is<Seq<[string, Set<Order>]>>();
  typeOf(seq(orders).grouped((o) => o.customer, (group) => group.length)).is<Seq<[string, number]>>();
  typeOf(seq(orders).summary({ orders: count(), total: sumBy((o) => o.id), top: maxBy((o) => o.id) })).is<Report>();
  typeOf(seq(orders).summary({ all: S.toArray(), first: S.first(), ids: (all) => all.map((o) => o.id) })).is<{ all: Order[]; first: Order | undefined; ids: number[] }>();
  typeOf(seq(orders).grouped((o) => o.customer, summary({ orders: count(), total: sumBy((o) => o.id), top: maxBy((o) => o.id) }))).is<Seq<[string, Report]>>();

  typeOf(pipe(orders, S.grouped((o) => o.customer), S.toArray())).is<[string, Order[]][]>();
  typeOf(pipe(orders, S.grouped((o) => o.customer, count()), S.toArray())).is<[string, number][]>();
  typeOf(pipe(orders, S.grouped((o) => o.customer, sumBy((o) => o.id)), S.toArray())).is<[string, number][]>();
  typeOf(pipe(orders, S.grouped((o) => o.customer, S.toSet()), S.toArray())).is<[string, Set<Order>][]>();
  typeOf(pipe(orders, summary({ orders: count(), total: sumBy((o) => o.id), top: maxBy((o) => o.id) }))).is<Report>();
  typeOf(pipe(numbers, summary({ total: S.sum(), least: S.min(), all: S.toArray() }))).is<{ total: number; least: number | undefined; all: number[] }>();
  typeOf(pipe(orders, S.grouped((o) => o.customer, summary({ orders: count(), total: sumBy((o) => o.id), top: maxBy((o) => o.id) })), S.toArray())).is<[string, Report][]>();

  typeOf(A.asyncSeq(orders).grouped((o) => o.customer, A.summary({ orders: A.count(), total: A.sumBy((o) => o.id), top: A.maxBy((o) => o.id) }))).is<A.AsyncSeq<[string, Report]>>();
  typeOf(A.asyncSeq(orders).grouped((o) => o.customer, summary({ orders: count(), total: sumBy((o) => o.id), top: maxBy((o) => o.id) }))).is<A.AsyncSeq<[string, Report]>>();
  typeOf(A.asyncSeq(orders).summary({ orders: A.count(), total: A.sumBy((o) => o.id), top: A.maxBy((o) => o.id) })).is<Promise<Report>>();
  typeOf(pipe(orders, A.grouped((o) => o.customer, A.summary({ orders: A.count(), total: A.sumBy((o) => o.id), top: A.maxBy((o) => o.id) })), A.toArray())).is<Promise<[string, Report][]>>();

  typeOf(seq(orders).grouped((o) => o.customer, summary({ total: sumBy((o) => o.id) })).sortedBy(([name, s]) => [s.total, name], ['desc', compare]).keys()).is<Seq<string>>();
  typeOf(pipe(orders, S.sortedBy((o) => [o.id, o.customer], ['desc', compare]), S.toArray())).is<Order[]>();
  typeOf(pipe(orders, S.sortedBy((o) => o.customer, compare), S.toArray())).is<Order[]>();
  typeOf(pipe(orders, S.sortedBy((o) => o.id, (a, b) => a - b), S.toArray())).is<Order[]>();
  typeOf(seq(orders).sortedBy((o) => [o.id, o.customer], [(a, b) => a - b, 'asc'])).is<Seq<Order>>();
  typeOf(S.sortedBy<Order>((o) => o.id, 'desc')(orders)).is<Iterable<Order>>();

  typeOf(seq(mixed).nonNullish()).is<Seq<string | number>>();
  typeOf(seq(mixed).filter(Boolean)).is<Seq<string | number>>();
  typeOf(pipe(mixed, S.filter(Boolean), S.toArray())).is<(string | number)[]>();
  typeOf(pipe(mixed, S.nonNullish(), S.toArray())).is<(string | number)[]>();
  typeOf(A.asyncSeq(mixed).filter(Boolean)).is<A.AsyncSeq<string | number>>();
  typeOf(pipe(numbers, S.difference([1]), S.union(words), S.toArray())).is<(number | string)[]>();
  typeOf(pipe(orders, S.differenceBy(orders, (o) => o.id), S.toArray())).is<Order[]>();
  typeOf(pipe(orders, S.intersectionBy(numbers, (o) => o.id, (id) => id + 0), S.toArray())).is<Order[]>();
  typeOf(pipe(orders, S.unionBy(orders, (o) => o.id), S.toArray())).is<Order[]>();
  typeOf(pipe(trees, S.expand((tree) => tree.children), S.toArray())).is<Tree[]>();
  typeOf(A.asyncSeq(trees).expand(async (tree) => tree.children, 'breadth')).is<A.AsyncSeq<Tree>>();
  typeOf(pipe(trees, A.expand(async (tree) => tree.children), A.toArray())).is<Promise<Tree[]>>();
  typeOf(pipe(numbers, S.median())).is<number | undefined>();

  // A summary on its own takes the type of the items from its parts.
  const totals = summary({ total: sumBy((o: Order) => o.id) });
  const report = summary({ orders: count(), total: sumBy((o: Order) => o.id), top: maxBy((o: Order) => o.id) });
  const asyncTotals = A.summary({ orders: A.count(), total: A.sumBy((o: Order) => o.id) });
  typeOf(totals).is<S.Terminal<Order, { total: number }>>();
  typeOf(seq(orders).grouped((o) => o.customer, report)).is<Seq<[string, Report]>>();
  typeOf(pipe(orders, asyncTotals)).is<Promise<{ orders: number; total: number }>>();
  typeOf(summary({ total: S.sum(), mean: S.mean() })(numbers)).is<{ total: number; mean: number | undefined }>();
  typeOf(summary({ ids: (all: Order[]) => all.length, inner: totals })(orders)).is<{ ids: number; inner: { total: number } }>();
  typeOf(summary({ ids: S.flow(S.map((o: Order) => o.id), S.toSet()) })(orders)).is<{ ids: Set<number> }>();
  typeOf(summary({ items: count() })(words)).is<{ items: number }>();
  typeOf(summary<Order, Report>(parts)(orders)).is<Report>();
  typeOf(pipe(orders, summary(parts))).is<Report>();
  typeOf(S.grouped((o: Order) => o.customer, summary({ total: sumBy((o: Order) => o.id) }))(orders)).is<Iterable<[string, { total: number }]>>();

  typeOf(pipe(orders, summary({ total: sumBy((o: { id: number }) => o.id), all: S.toArray() }))).is<{ total: number; all: Order[] }>();
  typeOf(seq(orders).summary({ total: sumBy((o: { id: number }) => o.id), all: S.toArray() })).is<{ total: number; all: Order[] }>();
  typeOf(seq(stock).summary({ all: S.toObject(), counts: S.values() })).is<{ all: Record<string, number>; counts: Iterable<number> }>();
  typeOf(seq(orders).summary<Report>(parts)).is<Report>();

  // @ts-expect-error: these totals are of orders
  pipe(words, totals);
  // @ts-expect-error: the sum needs numbers
  seq(orders).grouped((o) => o.id, S.sum());
  // @ts-expect-error: an order has no cents
  seq(orders).summary({ total: sumBy((o) => o.cents) });
  // @ts-expect-error: the mean needs numbers
  seq(words).mean();
  // @ts-expect-error: the key has two parts
  seq(orders).sortedBy((o) => [o.id, o.customer], ['desc']);
}

export function inGenericCode<T, R>(items: T[], aggregates: S.Aggregates<T, R>, amount: (item: T) => number) {
  typeOf(seq(items).summary(aggregates)).is<R>();
  typeOf(summary(aggregates)).is<S.Terminal<T, R>>();
  typeOf(summary({ total: sumBy(amount) })).is<S.Terminal<T, { total: number }>>();
}
