import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { range } from 'seqfuse';
import { asyncSeq, pipe, toReadableStream } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { asyncOf, naturals, probe, until } from '../support/probes.js';
import { withResponse } from '../support/server.js';
import { fallingSilent, settle } from '../support/time.js';

test('it gives every item as it is', async () => {
  const items = [undefined, null, 'text', [1]];
  const stream = pipe(items, toReadableStream());
  expect(stream).toBeInstanceOf(ReadableStream);
  expect(await asyncSeq(stream).toArray()).toEqual(items);
});

test('it opens and reads its source only on demand', async () => {
  const source = probe(naturals());
  const reader = asyncSeq(asyncOf(source)).toReadableStream().getReader();
  await settle();
  expect(source.counts.opened).toBe(0);
  expect(await Promise.all([reader.read(), reader.read()])).toMatchObject([{ value: 0 }, { value: 1 }]);
  await settle();
  await reader.cancel();
  expect(source.counts).toEqual({ opened: 1, reads: 2, closed: 1 });
});

test('cancelling closes the pipeline while its source is silent, and aborts its calls', async () => {
  const [source, signals] = [fallingSilent([1]), []];
  const hang = (_, __, signal) => new Promise(() => signals.push(signal));
  const reader = asyncSeq(source).map(hang, { concurrency: 2, abortable: true }).toReadableStream().getReader();
  const reading = reader.read();
  await settle();
  await reader.cancel();
  expect([(await reading).done, source.counts.closed, signals[0].aborted]).toEqual([true, 1, true]);
});

test('an error comes after the items before it', async () => {
  const reader = pipe([1, Promise.reject('fault')], toReadableStream()).getReader();
  expect(await reader.read()).toEqual({ value: 1, done: false });
  await expect(reader.read()).rejects.toBe('fault');
});

test('an endless view can be served over HTTP, and is closed when the client leaves', async () => {
  const source = probe(range(Infinity));
  const body = asyncSeq(source).map((n) => `${n}\n`).tap(settle).toReadableStream(); // prettier-ignore
  const respond = (response) => pipeline(Readable.fromWeb(body), response).catch(() => {});
  await withResponse(respond, async (received) => {
    expect(await asyncLines(received).take(3).toArray()).toEqual(['0', '1', '2']);
    await until(() => source.counts.closed === 1);
  });
});

test('what is no source is refused at the call', () => {
  expect(() => toReadableStream()(1)).toThrow(/^toReadableStream: expected an async iterable/);
});
