import { createReadStream } from 'node:fs';
import type { Seq } from 'seqfuse';
import { asyncSeq, type AsyncSeq } from 'seqfuse/async';
import { asyncLines, lines } from 'seqfuse/node';
import { typeOf } from './expect.js';

declare const response: Response;

typeOf(lines(0, { encoding: 'windows-1252' })).is<Seq<string>>();
typeOf(asyncLines(process.stdin)).is<AsyncSeq<string>>();
typeOf(asyncLines(response.body!)).is<AsyncSeq<string>>();
typeOf(asyncSeq<Buffer>(createReadStream('log.txt'))).is<AsyncSeq<Buffer>>();

// @ts-expect-error: a stream is read by asyncLines
lines(process.stdin);
