import { asyncSeq, map, pipe, take, toArray, toReadableStream, withSignal, type AsyncSeq } from 'seqfuse/async';
import { lines } from 'seqfuse/node';
import { typeOf } from './expect.js';

declare const stream: ReadableStream<string>;

typeOf(asyncSeq(stream).withSignal(AbortSignal.timeout(5))).is<AsyncSeq<string>>();
typeOf(pipe(stream, take(1), toArray())).is<Promise<string[]>>();
typeOf(pipe(stream, withSignal(new AbortController().signal), map((text) => text.length), toArray())).is<Promise<number[]>>(); // prettier-ignore
typeOf(lines(new URL('file:///log.txt')).first()).is<string | undefined>();
typeOf(asyncSeq(stream).toReadableStream()).is<ReadableStream<string>>();
typeOf(pipe(stream, take(1), toReadableStream())).is<ReadableStream<string>>();
typeOf(asyncSeq(stream).map((url, _, signal) => fetch(url, { signal }), { abortable: true })).is<AsyncSeq<Response>>();
typeOf(pipe(stream, map((_, __, signal) => signal, { abortable: true }), toArray())).is<Promise<AbortSignal[]>>(); // prettier-ignore
