import * as A from 'seqfuse/async';
import { asyncSeq, AsyncSeq, pipe } from 'seqfuse/async';
import { isText, mixed, numbers, stock, typeOf, words, type Order } from './expect.js';

declare const orders: AsyncGenerator<Order>;
declare const promises: Promise<number>[];

// prettier-ignore
{
  typeOf(asyncSeq(orders)).is<AsyncSeq<Order>>();
  typeOf(asyncSeq(promises)).is<AsyncSeq<number>>();
  typeOf(AsyncSeq.defer(async () => orders)).is<AsyncSeq<Order>>();
  typeOf(AsyncSeq.iterate(promises[0]!, async (n) => n + 1)).is<AsyncSeq<number>>();
  typeOf(asyncSeq(A.iterate(0, (n) => n + 1))).is<AsyncSeq<number>>();
  typeOf(pipe(A.iterate(promises[0]!, async (n) => n + 1), A.take(2), A.toArray())).is<Promise<number[]>>();
  typeOf(asyncSeq(mixed).filter(isText).toArray()).is<Promise<string[]>>();
  typeOf(asyncSeq(orders).map(async (order) => order.id, { concurrency: 2 })).is<AsyncSeq<number>>();
  typeOf(asyncSeq(numbers).flatMap(async () => orders)).is<AsyncSeq<Order>>();
  typeOf(asyncSeq(words).scan(async (total, word) => total + word.length, 0)).is<AsyncSeq<number>>();
  typeOf(asyncSeq(words).reduce(async (total, word) => total + word.length, 0)).is<Promise<number>>();
  typeOf(asyncSeq(words).zip(orders, promises)).is<AsyncSeq<[string, Order, number]>>();
  typeOf(asyncSeq(stock).toMap()).is<Promise<Map<string, number>>>();
  typeOf(asyncSeq(orders).pipe(A.map((order) => order.id))).is<AsyncSeq<number>>();
  typeOf(asyncSeq(orders).pipe(A.count())).is<Promise<number>>();

  typeOf(pipe(orders, A.filter(async (order) => order.id > 1), A.map(async (order) => order.customer), A.toArray())).is<Promise<string[]>>();
  typeOf(pipe(numbers, A.filter((n) => n > 1), A.take(2), A.sum())).is<Promise<number>>();
  typeOf(pipe(promises, A.map((n) => n.toFixed()), A.first())).is<Promise<string | undefined>>();
  typeOf(pipe(promises, A.filter((n) => n > 1), A.toArray())).is<Promise<number[]>>();
  typeOf(pipe(mixed, A.filter(isText), A.toSet())).is<Promise<Set<string>>>();
  typeOf(pipe(orders, A.sortedBy((order) => order.id), A.groupBy((order) => order.customer))).is<Promise<Map<string, Order[]>>>();
  typeOf(pipe(orders, A.fold(async () => 0, async (total, order) => total + order.id))).is<Promise<number>>();
  typeOf(pipe(orders, A.reduce(async (total, order) => total + order.id, 0))).is<Promise<number>>();
  typeOf(pipe(stock, A.keys(), A.zip(orders), A.toArray())).is<Promise<[string, Order][]>>();

  typeOf(asyncSeq(orders).catchError(async () => words)).is<AsyncSeq<Order | string>>();
  typeOf(asyncSeq(mixed).filter(isText, { concurrency: 2 })).is<AsyncSeq<string>>();
  typeOf(asyncSeq(orders).map((order, _, signal) => signal.aborted || order.id > 1, { abortable: true })).is<AsyncSeq<boolean>>();
  typeOf(asyncSeq(orders).tap((order) => order.id, { concurrency: 2 }).timeout(5).rateLimited(1, 5)).is<AsyncSeq<Order>>();
  typeOf(asyncSeq([orders]).flat({ concurrency: 2, ordered: false }).chunks(2, { within: 5 })).is<AsyncSeq<Order[]>>();
  typeOf(asyncSeq(orders).forEach(async (order) => order.id, { concurrency: 2 })).is<Promise<void>>();
  typeOf(AsyncSeq.merge(orders, promises, words)).is<AsyncSeq<Order | number | string>>();
  typeOf(pipe(A.merge(orders, promises), A.timeout(5), A.rateLimited(1, 5), A.chunks(2, { within: 5 }), A.toArray())).is<Promise<(Order | number)[][]>>();
  typeOf(pipe(orders, A.catchError(() => promises), A.toArray())).is<Promise<(Order | number)[]>>();
  typeOf(pipe([orders], A.flat({ concurrency: 2 }), A.tap((order) => order.id, { concurrency: 2 }), A.first())).is<Promise<Order | undefined>>();
  typeOf(pipe(orders, A.filter((order, _, signal) => order.id > 1 && !signal.aborted, { abortable: true }), A.flatMap(async (order, _, signal) => [signal.aborted ? 0 : order.id], { abortable: true, concurrency: 2 }), A.toArray())).is<Promise<number[]>>();
  typeOf(pipe(orders, A.forEach((order, _, signal) => signal.aborted || order.id, { abortable: true }))).is<Promise<void>>();
  // @ts-expect-error: there is no signal without abortable
  asyncSeq(numbers).map((n: number, _: number, signal: A.Signal) => signal.aborted || n, { concurrency: 2 });
  // @ts-expect-error: flat has no callback to abort
  asyncSeq([numbers]).flat({ abortable: true });
  // @ts-expect-error: flat is not called
  pipe([numbers], A.flat);
}
