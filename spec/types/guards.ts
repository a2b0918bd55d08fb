import * as S from 'seqfuse';
import { flow, pipe, seq, type Seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { isText, mixed, orders, typeOf, type Order } from './expect.js';

declare function hasId(value: unknown): value is { id: number };
declare function hasNote(value: object): value is { note: string };
declare function isDefined<T>(value: T | undefined): value is T;
declare const maybeOrders: (Order | string | null)[];
declare const marks: ('a' | 'b' | 1)[];
declare const unknowns: unknown[];
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const parsed: any[];

// prettier-ignore
{
  // A guard that is wider than the items leaves them their type.
  typeOf(pipe(orders, S.filter(hasId), S.toArray())).is<Order[]>();
  typeOf(pipe(maybeOrders, S.filter(hasId), S.map((order) => order.customer), S.toArray())).is<string[]>();
  typeOf(pipe(marks, S.filter(isText), S.toArray())).is<('a' | 'b')[]>();
  typeOf(pipe(orders, S.filter(hasNote), S.toArray())).is<(Order & { note: string })[]>();
  typeOf(pipe(maybeOrders, S.takeWhile(hasId), S.toArray())).is<Order[]>();
  typeOf(pipe(maybeOrders, S.find(hasId))).is<Order | undefined>();
  typeOf(pipe(maybeOrders, S.findLast(hasId))).is<Order | undefined>();
  typeOf(pipe(maybeOrders, S.partition(hasId))).is<[Order[], (string | null)[]]>();
  typeOf(seq(maybeOrders).pipe(S.filter(hasId))).is<Seq<Order>>();
  typeOf(seq(orders).filter(hasId)).is<Seq<Order>>();
  typeOf(seq(maybeOrders).filter(hasId)).is<Seq<Order>>();
  typeOf(seq(marks).takeWhile(isText)).is<Seq<'a' | 'b'>>();
  typeOf(seq(maybeOrders).find(hasId)).is<Order | undefined>();
  typeOf(seq(maybeOrders).partition(hasId)).is<[Order[], (string | null)[]]>();
  typeOf(pipe(maybeOrders, A.filter(hasId, { concurrency: 2 }), A.toArray())).is<Promise<Order[]>>();
  typeOf(pipe(A.asyncSeq(marks), A.takeWhile(isText), A.findLast(isText))).is<Promise<'a' | 'b' | undefined>>();
  typeOf(A.asyncSeq(maybeOrders).filter(hasId)).is<A.AsyncSeq<Order>>();
  typeOf(A.asyncSeq(maybeOrders).find(hasId)).is<Promise<Order | undefined>>();

  const onlyWithId = S.filter(hasId);
  typeOf(pipe(maybeOrders, onlyWithId, S.toArray())).is<Order[]>();

  // One that is narrower gives its own type.
  typeOf(pipe(unknowns, onlyWithId, S.toArray())).is<{ id: number }[]>();
  typeOf(pipe(parsed, onlyWithId, S.toArray())).is<{ id: number }[]>();
  typeOf(pipe(parsed, S.filter(isText), S.toArray())).is<string[]>();
  typeOf(seq(parsed).filter(isText)).is<Seq<string>>();
  typeOf(pipe(mixed, S.filter(isDefined), S.toArray())).is<(string | number)[]>();
  typeOf(pipe(mixed, flow(S.filter(isText), S.map((text) => text.length), S.toArray()))).is<number[]>();
  typeOf(flow(S.filter(isText), S.map((text) => text.length), S.toArray())(mixed)).is<number[]>();
  typeOf(flow(S.filter(isText), S.toArray())(mixed)).is<string[]>();
  typeOf(flow(A.filter(isText), A.map((text) => text.length), A.toArray())(mixed)).is<Promise<number[]>>();
  typeOf(seq(mixed).summary({ text: S.find(isText) })).is<{ text: string | undefined }>();
  typeOf(seq(mixed).grouped((item) => typeof item, S.find(isText)).values()).is<Seq<string | undefined>>();
  typeOf(seq(mixed).grouped(String, flow(S.filter(isText), S.toArray())).values()).is<Seq<string[]>>();
  typeOf(S.filter<unknown, string>(isText)(mixed)).is<Iterable<string>>();
  typeOf(seq(mixed).filter<string>(isText)).is<Seq<string>>();
  typeOf(S.filter<Order>((order) => order.id)(orders)).is<Iterable<Order>>();
  S.filter(isText) satisfies S.Stage<unknown, string>;
  S.find(isText) satisfies S.Terminal<string | number, string | undefined>;
  A.filter(isText) satisfies A.AsyncStage<unknown, string>;

  // @ts-expect-error: this guard needs an object
  pipe(maybeOrders, S.filter(hasNote));
  // @ts-expect-error: this guard needs an object
  seq(maybeOrders).filter(hasNote);
}

export function inGenericCode<T, U extends T>(items: T[], gaps: (T | undefined)[], isU: (item: T) => item is U) {
  typeOf(pipe(items, S.filter(isU), S.toArray())).is<U[]>();
  typeOf(seq(items).filter(isU)).is<Seq<U>>();
  typeOf(pipe(gaps, S.filter(isDefined), S.toArray())).is<T[]>();
  typeOf(seq(gaps).filter(isDefined)).is<Seq<T>>();
  pipe(items, S.filter(isText), S.toArray()) satisfies string[];
  pipe(
    items,
    S.filter(isText),
    S.map((text) => text.length),
    S.toArray(),
  ) satisfies number[];
  seq(items).filter(isText).toArray() satisfies T[];
  seq(items).filter(isText) satisfies Seq<T>;
  seq(items).partition(isText) satisfies [T[], T[]];
}
