import { createReadStream, createWriteStream } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { map, pipe, type Seq } from 'seqfuse';
import { asyncSeq, type AsyncSeq } from 'seqfuse/async';
import { asyncLines, asyncWriteLines, lines, writeLines, type WriteLinesOptions } from 'seqfuse/node';
import { typeOf } from './expect.js';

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
