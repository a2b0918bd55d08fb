import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, request } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { seq } from 'seqfuse';
import { asyncSeq, AsyncSeq, of } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { sleep } from '../support/probes.js';
import { scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const textStream = (text) => Readable.from([...text].map((letter) => `${letter}\n`));

/** Ways to read the lines of two streams, one after the other. */
const IN_TURN = {
  concat: (a, b) => asyncLines(a).concat(asyncLines(b)),
  'an array': (a, b) => asyncLines(asyncSeq([a, b]).flat()),
  'a Set': (a, b) => asyncLines(asyncSeq(new Set([a, b])).flat()),
  of: (a, b) => asyncLines(asyncSeq(of(a, b)).flat()),
  'a reversed Seq': (a, b) => asyncLines(asyncSeq(seq([b, a]).reversed()).flat()),
  'a filtered array': (a, b) => asyncLines(asyncSeq([a, null]).concat([b]).filter(Boolean).flat()),
  'a cached array': (a, b) => asyncLines(asyncSeq([a, b]).cached().flat()),
  'nested arrays': (a, b) =>
    asyncLines(
      asyncSeq([[a], [b]])
        .flat()
        .flat(),
    ),
  'an array of views': (a, b) => asyncSeq([asyncLines(a), asyncLines(b)]).flat(),
  flatMap: (a, b) => asyncSeq([a, b]).flatMap((stream) => asyncLines(stream)),
  'map and flat': (a, b) =>
    asyncSeq([a, b])
      .map((stream) => asyncLines(stream))
      .flat(),
};

/** These hand the streams over only during the traversal. */
const LATE = {
  'a deferred concat': (a, b) => AsyncSeq.defer(() => IN_TURN.concat(a, b)),
  'a deferred array': (a, b) => asyncLines(AsyncSeq.defer(() => [a, b]).flat()),
  'an array from flatMap': (a, b) =>
    asyncLines(
      asyncSeq([0])
        .flatMap(() => [a, b])
        .flat(),
    ),
};

describe.each(Object.entries({ ...IN_TURN, ...LATE }))('through %s', (name, inTurn) => {
  test('a missing file is reported in its turn', async () => {
    const good = save('good\n');
    const view = inTurn(createReadStream(good), createReadStream(`${good}.missing`));
    if (name in IN_TURN) await sleep(20);
    const seen = [];
    await view.forEach((line) => (seen.push(line), sleep(20))).catch(({ code }) => seen.push(code));
    expect(seen).toEqual(['good', 'ENOENT']);
  });

  test('the output of a child that has exited is kept', async () => {
    const child = spawn(process.execPath, ['--eval', 'console.error("err"); console.log("out")']);
    const exited = once(child, 'exit').then(() => sleep(20));
    const view = inTurn(child.stderr, child.stdout).tap(() => exited);
    expect(await view.toArray()).toEqual(['err', 'out']);
  });

  test('a stream that is not reached is closed, and refuses to be read', async () => {
    const [a, b] = [textStream('ab'), textStream('cd')];
    expect([await inTurn(a, b).first(), a.destroyed, b.destroyed]).toEqual(['a', true, true]);
    await expect(asyncSeq(b).count()).rejects.toThrow(/one-shot/);
  });
});

test('a stream that fails before its turn gives what it had, and then its error', async () => {
  const fault = new Error('fault');
  for (const fail of [(stream) => stream.destroy(fault), (stream) => stream.emit('error', fault)]) {
    const stream = new PassThrough({ objectMode: true });
    const view = asyncSeq([0])
      .tap(() => sleep(5))
      .concat(stream);
    const seen = [];
    const traversal = view.forEach((n) => seen.push(n));
    stream.write(1);
    fail(stream);
    await expect(traversal).rejects.toBe(fault);
    expect([seen, stream.destroyed]).toEqual([[0, 1], true]);
  }
});

test('the error of a stream whose turn never comes is dropped', async () => {
  const web = () => new ReadableStream({ start: (queue) => queue.error('unseen') });
  for (const make of [web, () => new Readable().destroy(new Error('unseen'))]) {
    expect(await asyncSeq([1]).concat(make()).first()).toBe(1);
    expect(await asyncSeq([]).zip(make()).count()).toBe(0);
  }
});

describe('streams that the pipeline does not read', () => {
  test.each([
    ['items', (streams) => asyncSeq(streams).first()],
    [
      'items that flatMap looks at',
      (streams) =>
        asyncSeq(streams)
          .flatMap((stream) => [stream.readable])
          .first(),
    ],
    [
      'items that flatMap gives',
      (streams) =>
        asyncSeq([0])
          .flatMap(() => streams)
          .first(),
    ],
    ['items again after flat', (streams) => asyncSeq(streams).chunks(1).flat().first()],
    ['items of a synchronous flat', (streams) => asyncSeq(seq(streams).flat()).first()],
    ['named in explain', ([a, b]) => asyncSeq(a).concat(b).explain()],
  ])('stay open and can flow when they are %s', async (_, use) => {
    const streams = [textStream('a'), textStream('b')];
    await use(streams);
    const seen = [];
    for (const stream of streams) await finished(stream.on('data', (text) => seen.push(text)));
    expect(seen).toEqual(['a\n', 'b\n']);
  });

  test("can be piped by flatMap's callback", async () => {
    const piped = asyncSeq([textStream('a'), textStream('b')]).flatMap((stream) => stream.pipe(new PassThrough()));
    expect(await asyncLines(piped).toArray()).toEqual(['a', 'b']);
  });

  test('are left to their own reader when locked', async () => {
    const stream = ReadableStream.from('a');
    const reader = stream.getReader();
    await asyncSeq([1]).concat(stream).first();
    expect((await reader.read()).value).toBe('a');
  });
});

test('a stream that two traversals name is closed by neither while the other needs it', async () => {
  const view = asyncSeq([0]).concat(Readable.from([1, 2]));
  expect(await Promise.all([view.tap(() => sleep(5)).toArray(), view.first()])).toEqual([[0, 1, 2], 0]);
});

describe('behind cached()', () => {
  test('streams outlast a traversal and keep their data', async () => {
    const [a, b] = [Readable.from([1]), Readable.from([2])];
    const view = asyncSeq(a).cached().concat(b).cached();
    await asyncSeq([0]).concat(view).first();
    for (const stream of [a, b]) stream.resume();
    await sleep(5);
    expect([await view.first(), await view.toArray()]).toEqual([1, [1, 2]]);
  });

  test.each([0, 1])('disposal closes all streams, after %i items', async (count) => {
    const [a, b] = [Readable.from([1, 2]), Readable.from([3])];
    const view = asyncSeq(a).concat(b).cached();
    if (count > 0) await view.take(count).count();
    await view[Symbol.asyncDispose]();
    expect([a.destroyed, b.destroyed]).toEqual([true, true]);
  });
});

test('a stream is found under 50,000 concats, and under 2 ** 100 shared ones', async () => {
  const [deep, shared] = [Readable.from([1]), Readable.from([1])];
  let [piled, doubled] = [asyncSeq(deep), asyncSeq([0]).concat(shared)];
  for (let n = 0; n < 50_000; n++) piled = asyncSeq([0]).concat(piled);
  for (let n = 0; n < 100; n++) doubled = doubled.concat(doubled);
  expect([await piled.first(), await doubled.first(), deep.destroyed, shared.destroyed]).toEqual([0, 0, true, true]);
});

describe('a promise that rejects before its turn', () => {
  test('is told from a thenable, whose work starts only in its turn', async () => {
    const then = jest.fn();
    expect(await asyncSeq([1, { then }, { then, [Symbol.toStringTag]: 'Promise' }]).first()).toBe(1);
    expect(then).not.toHaveBeenCalled();
  });
});

test.each([
  ['between two reads', (body) => asyncLines(body).forEach((line) => JSON.parse(line))],
  [
    'during a read',
    (body) =>
      asyncLines(body)
        .map(async (line) => (await sleep(5), JSON.parse(line)), { concurrency: 4 })
        .count(),
  ],
  ['by an abort', (body) => asyncLines(body).withSignal(AbortSignal.timeout(20)).count()],
  ['before any read', (body) => asyncLines(body).withSignal(AbortSignal.abort()).count()],
  [
    'before its turn',
    (body) =>
      asyncSeq(['{'])
        .concat(asyncLines(body))
        .forEach((line) => JSON.parse(line)),
  ],
])('an upload that is ended %s can still be answered', async (_, read) => {
  const server = createServer((body, response) => read(body).catch(() => response.writeHead(400).end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST', agent: false });
  try {
    upload.write('1\n{\n');
    const [response] = await once(upload, 'response');
    expect(response.statusCode).toBe(400);
  } finally {
    upload.on('error', () => {}).destroy();
    server.closeAllConnections();
    server.close();
  }
});

describe('a chain of flat()', () => {
  const flattened = (source, times) => Array.from({ length: times }).reduce((view) => view.flat(), asyncSeq(source));

  test('looks through its source only while there is something deeper to find', () => {
    const source = [[1], [2]];
    const searches = jest.spyOn(source, 'forEach');
    flattened(source, 2000);
    expect(searches.mock.calls.length).toBeLessThan(5);
  });

  test('adopts a stream at the stage that reaches it', () => {
    const stream = new PassThrough();
    const view = flattened([[asyncSeq([[stream]])]], 3);
    expect(stream.listenerCount('error')).toBe(0);
    view.flat();
    expect(stream.listenerCount('error')).toBe(1);
  });
});

test('a flatMap further down does not take the streams of a flattened array from the pipeline', async () => {
  const unreached = new PassThrough();
  await asyncSeq([['a b'], unreached])
    .flat()
    .flatMap((line) => line.split(' '))
    .first();
  expect(unreached.destroyed).toBe(true);
});

test.each([
  ['difference', []],
  ['differenceBy', [], String],
  ['intersection', []],
  ['intersectionBy', [], String],
  ['duplicatesOnly'],
  ['duplicatesOnlyBy', String],
  ['adjacentFiltered', () => true],
  ['interspersed', []],
  ['resized', 3, []],
  ['replaced', null, []],
  ['replacedIf', () => false, []],
  ['expand', () => null],
  ['merged', [], () => 0],
  ['setDifference', [], () => 0],
  ['drop', 1],
])('streams that pass through %s before flat() are closed unread', async (name, ...args) => {
  const streams = [new PassThrough(), new PassThrough()];
  await asyncSeq(streams)[name](...args).flat().take(0).toArray(); // prettier-ignore
  expect(streams.map(({ destroyed }) => destroyed)).toEqual([true, true]);
});

test('streams that difference only compares with are left open', async () => {
  const [kept, compared] = [new PassThrough(), new PassThrough()];
  await asyncSeq([kept]).difference([compared]).flat().take(0).toArray();
  expect([kept.destroyed, compared.destroyed]).toEqual([true, false]);
});
