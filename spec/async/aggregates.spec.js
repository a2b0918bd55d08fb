// An async flow in `grouped`, `adjacentGrouped` or `summary` is part of the traversal around it.
import { spawn } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import * as S from 'seqfuse';
import * as A from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { naturals, once, probe, sleep, until } from '../support/probes.js';

const { asyncSeq, flow } = A;
const all = () => 'all';
const onlyValue = async (pairs) => (await pairs.toArray())[0][1];

/** Each runs an aggregate over all the items, and gives its result. */
const HOSTS = {
  summary: async (items, aggregate) => (await items.summary({ aggregate })).aggregate,
  grouped: (items, aggregate) => onlyValue(items.grouped(all, aggregate)),
  adjacentGrouped: (items, aggregate) => onlyValue(items.adjacentGrouped(all, aggregate)),
  'a summary in groups': async (items, aggregate) => (await HOSTS.grouped(items, A.summary({ aggregate }))).aggregate,
};

/** Each makes a flow that runs in a different way. */
const STREAMING = {
  "in its host's traversal": flow,
  'before a function': (...steps) => flow(...steps, (result) => result.then((value) => value)),
  'after catchError': (...steps) => flow(A.catchError((error) => Promise.reject(error)), ...steps), // prettier-ignore
  'after a synchronous pull stage': (...steps) => flow(S.chunks(1), S.flat(), ...steps),
};
const WAYS = { ...STREAMING, 'on the array': (...steps) => flow(A.tap(all), ...steps) };

const crossed = (ways) =>
  Object.entries(HOSTS).flatMap(([where, host]) => Object.entries(ways).map(([way, make]) => [where, way, host, make]));

test('the output of a child process waits for its turn', async () => {
  const scripts = ['setTimeout(() => console.log("a"), 300)', 'console.log("b")', 'console.log("c")'];
  const outs = scripts.map((script) => spawn(process.execPath, ['--eval', script]).stdout);
  const text = flow(A.flatMap((out) => asyncLines(out)), A.toArray()); // prettier-ignore
  expect(await asyncSeq(outs).summary({ text })).toEqual({ text: ['a', 'b', 'c'] });
});

describe.each(crossed(WAYS))('in %s, a flow %s', (_, __, host, make) => {
  const slowStream = () => Readable.from(A.pipe([5], A.map(sleep), A.map(all)));

  test('reports the error of a later stream in its turn', async () => {
    const report = host(asyncSeq([slowStream(), createReadStream('missing.txt')]), make(A.flat(), A.count()));
    await expect(report).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('owns the streams that it holds back', async () => {
    const streams = asyncSeq(once([() => createReadStream('missing.txt'), slowStream])).map((open) => open());
    await expect(host(streams, make(A.reversed(), A.flat(), A.count()))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('owns the streams in an array that its callback returns', async () => {
    const aggregate = make(A.flatMap(() => [slowStream(), createReadStream('missing.txt')]), A.flat(), A.count()); // prettier-ignore
    await expect(host(asyncSeq([1]), aggregate)).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('closes the streams that it does not reach', async () => {
    const streams = [slowStream(), new PassThrough()];
    expect(await host(asyncSeq(streams), make(A.flat(), A.first()))).toBe('all');
    await until(() => streams.every((stream) => stream.destroyed));
  });

  test('stops at an abort that comes after its last item, and closes what it has opened', async () => {
    const controller = new AbortController();
    const inner = probe([1, 2, 3]);
    const send = jest.fn(async () => controller.abort('stop'));
    const aggregate = make(A.sorted(), A.flatMap(() => inner), A.map(send), A.count()); // prettier-ignore
    await expect(host(asyncSeq([2, 1]).withSignal(controller.signal), aggregate)).rejects.toBe('stop');
    await sleep(5);
    expect([send.mock.calls.length, inner.counts.closed]).toEqual([1, 1]);
  });

  test('stops when its reader cancels', async () => {
    const silent = new PassThrough();
    const open = jest.fn(() => silent);
    const aggregate = make(A.sorted(), A.flatMap(open), A.count());
    const reader = asyncSeq([1]).grouped(all, aggregate).toReadableStream().getReader();
    void reader.read();
    await until(() => open.mock.calls.length > 0);
    await reader.cancel();
    await until(() => silent.destroyed);
  });
});

describe.each(crossed(STREAMING))('in %s, the error of a flow %s', (_, __, host, make) => {
  test('ends the traversal at once', async () => {
    const source = probe(naturals());
    const aggregate = make(A.chunks(10), A.map(() => Promise.reject('full')), A.count()); // prettier-ignore
    await expect(host(asyncSeq(source).take(1e5), aggregate)).rejects.toBe('full');
    expect(source.counts).toEqual({ opened: 1, reads: 10, closed: 1 });
  });
});

describe.each(Object.entries(HOSTS))('in %s', (_, host) => {
  test('an async catchError catches the error of a synchronous stage before it', async () => {
    const aggregate = flow(S.map(JSON.parse), A.catchError(() => ['cut']), A.toArray()); // prettier-ignore
    expect(await host(asyncSeq(['1', '{', '3']), aggregate)).toEqual([1, 'cut']);
  });

  test("a function after the terminal may catch the flow's error, and wait for the source to end first", async () => {
    let hasEnded = false;
    function* source() {
      yield* [1, 2, 3];
      hasEnded = true;
    }
    const rescue = (total) => total.catch((reason) => until(() => hasEnded).then(() => reason));
    const aggregate = flow(A.map(() => Promise.reject(7)), A.sum(), rescue); // prettier-ignore
    const report = await host(asyncSeq(source()), A.summary({ aggregate, items: A.count() }));
    expect(report).toEqual({ aggregate: 7, items: 3 });
  });

  test("a flow's own signal ends only that flow", async () => {
    const aggregate = flow(A.withSignal(AbortSignal.abort('late')), A.count(), (count) => count.catch(String));
    expect(await host(asyncSeq([1, 2]), aggregate)).toBe('late');
  });

  test.each(Object.entries(WAYS))('a flow %s goes on if its promise is handed out', async (_, make) => {
    const aggregate = flow(make(A.sorted(), A.map(sleep), A.count()), (count) => ({ count }));
    expect(await (await host(asyncSeq([3, 2]), aggregate)).count).toBe(2);
  });
});

test("a catchError after grouped catches a flow's error", async () => {
  for (const make of Object.values(WAYS)) {
    const report = asyncSeq([1]).grouped(all, make(A.chunks(1), A.map(() => Promise.reject(7)), A.count())); // prettier-ignore
    expect(await report.catchError((reason) => [reason]).toArray()).toEqual([7]);
  }
});

test('a flow that stops early finishes at once, so an error in its result does not wait for the source', async () => {
  const source = probe(naturals());
  const early = flow(A.chunks(2), A.take(1), A.summary({ parsed: () => JSON.parse('{') }));
  await expect(asyncSeq(source).take(1e5).summary({ early, items: A.count() })).rejects.toThrow(SyntaxError);
  expect(source.counts.reads).toBe(2);
});
