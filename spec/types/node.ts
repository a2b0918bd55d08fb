import { createReadStream, createWriteStream } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { map, pipe, seq, type Seq } from 'seqfuse';
import { asyncSeq, type AsyncSeq } from 'seqfuse/async';
import {
  asyncJsonLines,
  asyncLines,
  asyncSortedOnDisk,
  asyncWriteLines,
  jsonLines,
  lines,
  sortedOnDisk,
  writeLines,
  type JsonLinesOptions,
  type WriteLinesOptions,
} from 'seqfuse/node';
import { orders, typeOf, words, type Order } from './expect.js';

declare const response: Response;

typeOf(lines(0, { encoding: 'windows-1252' })).is<Seq<string>>();
typeOf(asyncLines(process.stdin)).is<AsyncSeq<string>>();
typeOf(asyncLines(response.body!)).is<AsyncSeq<string>>();
typeOf(asyncSeq<Buffer>(createReadStream('log.txt'))).is<AsyncSeq<Buffer>>();

// @ts-expect-error: a stream is read by asyncLines
lines(process.stdin);

declare const buffers: ReadableStream<ArrayBuffer>;
declare const reply: ServerResponse;
declare const options: WriteLinesOptions;

typeOf(asyncLines(buffers)).is<AsyncSeq<string>>();
typeOf(lines(0).pipe(writeLines(1, options))).is<number>();
typeOf(pipe([1], map(String), writeLines(new URL('file:///out.txt')))).is<number>();
typeOf(asyncLines('in.txt').pipe(asyncWriteLines('out.txt', { append: true }))).is<Promise<number>>();
typeOf(pipe(['a'], asyncWriteLines(process.stdout))).is<Promise<number>>();
asyncWriteLines(createWriteStream('out.txt'));
asyncWriteLines(reply);
asyncWriteLines(new WritableStream<Uint8Array>());
asyncWriteLines(new CompressionStream('gzip').writable);

// @ts-expect-error: only strings are written
pipe([1], writeLines(1));
// @ts-expect-error: only strings are written
asyncSeq([1]).pipe(asyncWriteLines('out.txt'));
// @ts-expect-error: an async source is written by asyncWriteLines
asyncLines('in.txt').pipe(writeLines('out.txt'));
// @ts-expect-error: so is a stream
writeLines(process.stdout);
// @ts-expect-error: a web stream is given bytes
asyncWriteLines(new WritableStream<string>());

type BigOrder = { id: bigint };
declare const parseOrder: (line: string) => BigOrder;
declare const parseLosslessly: (line: string) => unknown;
declare const jsonOptions: JsonLinesOptions;

typeOf(jsonLines(0, { parse: parseOrder, lineEnd: '\0' })).is<Seq<BigOrder>>();
typeOf(asyncJsonLines('in.jsonl', { parse: (line) => line.length })).is<AsyncSeq<number>>();
typeOf(jsonLines<BigOrder>(0, { parse: parseLosslessly })).is<Seq<BigOrder>>();
typeOf(jsonLines<BigOrder>(0, jsonOptions)).is<Seq<BigOrder>>();
typeOf(jsonLines(0, { onInvalid: ({ text }) => typeOf(text).is<string>() })).is<Seq<unknown>>();

// @ts-expect-error: parse is given the line
jsonLines(0, { parse: (line: number) => line });

const { compare } = new Intl.Collator('de');

// prettier-ignore
{
  typeOf(pipe(orders, sortedOnDisk({ by: (o) => [o.customer, o.id], order: ['asc', 'desc'] }))).is<Iterable<Order>>();
  typeOf(seq(orders).pipe(sortedOnDisk({ by: (o) => o.customer, order: compare }))).is<Seq<Order>>();
  typeOf(seq(orders).pipe(sortedOnDisk({ order: [compare, 'desc'], by: (o) => [o.customer, o.id] }))).is<Seq<Order>>();
  typeOf(seq(orders).pipe(sortedOnDisk({ by: (o) => o.id, order: (a, b) => b - a }))).is<Seq<Order>>();
  typeOf(seq(orders).pipe(sortedOnDisk({ by: (o) => [o.id, o.customer], order: [(a: number, b: number) => b - a, compare] }))).is<Seq<Order>>();
  typeOf(seq(orders).pipe(sortedOnDisk({ order: (a, b) => b.id - a.id }))).is<Seq<Order>>();
  typeOf(seq(words).pipe(sortedOnDisk({ order: compare }))).is<Seq<string>>();
  typeOf(seq(words).pipe(sortedOnDisk())).is<Seq<string>>();
  typeOf(asyncSeq(orders).pipe(asyncSortedOnDisk({ by: (o) => [o.customer, o.id], order: ['asc', 'desc'] }))).is<AsyncSeq<Order>>();
  typeOf(asyncSeq(orders).pipe(asyncSortedOnDisk({ by: (o) => o.customer, order: compare }))).is<AsyncSeq<Order>>();
  typeOf(sortedOnDisk({ by: (o: Order) => [o.customer, o.id], order: [compare, 'desc'] })(orders)).is<Iterable<Order>>();

  // @ts-expect-error: a collator compares strings
  seq(orders).pipe(sortedOnDisk({ by: (o) => o.id, order: compare }));
  // @ts-expect-error: a collator compares strings
  seq(orders).pipe(sortedOnDisk({ order: compare }));
  // @ts-expect-error: the key has two parts
  seq(orders).pipe(sortedOnDisk({ by: (o) => [o.customer, o.id], order: ['asc'] }));
}

export function inGenericCode<T, K>(items: T[], by: (item: T) => K, order: (a: K, b: K) => number) {
  typeOf(pipe(items, sortedOnDisk({ by, order }))).is<Iterable<T>>();
  typeOf(asyncSeq<T>(items).pipe(asyncSortedOnDisk({ by, order }))).is<AsyncSeq<T>>();
}
