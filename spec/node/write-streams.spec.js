import { spawn } from 'node:child_process';
import { PassThrough, Writable } from 'node:stream';
import { repeat, Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { asyncLines, asyncWriteLines } from 'seqfuse/node';
import { sleep, until } from '../support/probes.js';
import { withResponse } from '../support/server.js';

/** Streams that hand each chunk to `take`, and wait for its answer. */
const STREAMS = {
  'a Node stream': (take) =>
    new Writable({
      defaultEncoding: 'latin1',
      write: (bytes, _, done) => void (async () => take(bytes))().then(() => done(), done),
    }),
  'a web stream': (take) => new WritableStream({ write: take }),
};
const never = () => new Promise(() => {});
const LINE = 'x'.repeat(99);

describe.each(Object.entries(STREAMS))('%s', (_, streamOf) => {
  function recording() {
    const chunks = [];
    const stream = streamOf((bytes) => sleep().then(() => chunks.push(bytes)));
    return { stream, text: () => Buffer.concat(chunks).toString() };
  }

  test('has every line when the promise settles, and stays open', async () => {
    const { stream, text } = recording();
    const items = Array.from({ length: 30_000 }, (_, n) => `€ ${n}`);
    expect([await asyncWriteLines(stream)(items), await asyncWriteLines(stream)(['more'])]).toEqual([30_000, 1]);
    expect(text() === `${items.join('\n')}\nmore\n`).toBe(true);
    if (stream instanceof Writable) expect(stream.eventNames()).toEqual([]);
  });

  test('gets the lines of a live source before the next arrives', async () => {
    const { stream, text } = recording();
    async function* live() {
      yield* ['a', 'b'];
      await until(() => text() === 'a\nb\n');
      yield 'c';
      await until(() => text() === 'a\nb\nc\n');
    }
    expect(await asyncWriteLines(stream)(live())).toBe(3);
  });

  test('gets the lines before a failure', async () => {
    const { stream, text } = recording();
    await expect(asyncWriteLines(stream)(['a', 'b', null])).rejects.toThrow('for line 3, got null');
    await until(() => text() === 'a\nb\n');
  });

  test('holds back an endless source while it is stuck, and does not hold up an abort', async () => {
    const stop = new AbortController();
    let read = 0;
    const source = asyncSeq(repeat(LINE)).tap(() => read++);
    const writing = source.withSignal(stop.signal).pipe(asyncWriteLines(streamOf(never)));
    await sleep(50);
    expect(read).toBeLessThan(1400);
    stop.abort('stop');
    await expect(writing).rejects.toBe('stop');
  });

  test.each([
    ['EIO', (writing) => expect(writing).rejects.toMatchObject({ code: 'EIO' })],
    ['ECONNRESET', (writing) => expect(writing).rejects.toMatchObject({ code: 'ECONNRESET' })],
    ['EPIPE', (writing) => expect(writing).resolves.toBe(0)],
  ])('closes a silent source when it fails with %s', async (code, expectOutcome) => {
    const source = new PassThrough();
    source.write('a\n');
    const stream = streamOf(() => Promise.reject(Object.assign(new Error(code), { code })));
    await expectOutcome(asyncLines(source).pipe(asyncWriteLines(stream)));
    expect(source.destroyed).toBe(true);
  });

  test('is an error once it has been ended', async () => {
    const stream = streamOf(() => {});
    await (stream.end?.() ?? stream.close());
    await expect(asyncWriteLines(stream)(['a'])).rejects.toThrow(/closed/i);
  });
});

test('a source that keeps the event loop busy still has its lines written', async () => {
  const stream = new PassThrough();
  function* busy() {
    for (let turns = 0; turns < 1000 && stream.readableLength === 0; turns++) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      yield 'a';
    }
  }
  expect(await asyncWriteLines(stream)(busy())).toBeLessThan(1000);
});

test('a stream that is destroyed in the midst of a write is an error', async () => {
  const stream = new Writable({ write: () => stream.destroy() });
  await expect(asyncWriteLines(stream)(repeat('y'))).rejects.toThrow('closed before all lines were written');
});

test('a child that stops reading ends the pipeline', async () => {
  const printTwoLines = `let text = '';
    process.stdin.on('data', (chunk) => {
      text += chunk;
      if (text.length < 4) return;
      process.stdin.pause();
      process.stdout.write(text.slice(0, 4), () => process.exit());
    });`;
  const child = spawn(process.execPath, ['--eval', printTwoLines]);
  const numbers = Seq.range(Infinity).map(String);
  const [taken] = await Promise.all([asyncLines(child.stdout).toArray(), asyncWriteLines(child.stdin)(numbers)]);
  expect(taken).toEqual(['0', '1']);
});

test('a client that leaves ends the pipeline', async () => {
  let writing;
  await withResponse(
    (response) => (writing = asyncWriteLines(response)(repeat(LINE))),
    async (body) => expect([await asyncLines(body).first(), await writing]).toEqual([LINE, expect.any(Number)]),
  );
});

test('so does cancelling the far side of a TransformStream', async () => {
  const { readable, writable } = new TransformStream();
  const writing = asyncWriteLines(writable)(repeat('y'));
  expect([await asyncLines(readable).first(), await writing]).toEqual(['y', expect.any(Number)]);
  expect(writable.locked).toBe(false);
});

describe('a wrapper that drops the callback of write', () => {
  function dropping(write) {
    const stream = new Writable({ write });
    stream.write = (bytes) => Writable.prototype.write.call(stream, bytes);
    return stream;
  }

  test.each([2, 100_000])('gets all of %i lines before the promise settles', async (count) => {
    let length = 0;
    const stream = dropping((bytes, _, done) => sleep().then(() => ((length += bytes.length), done())));
    expect([await asyncWriteLines(stream)(repeat('y', count)), length]).toEqual([count, count * 2]);
  });

  test('holds back the source while it is full, and has its failure reported', async () => {
    let read = 0;
    const stream = dropping((_, __, done) => sleep(30).then(() => done(new Error('fault'))));
    await expect(asyncWriteLines(stream)(asyncSeq(repeat(LINE)).tap(() => read++))).rejects.toThrow('fault');
    expect(read).toBeLessThan(1400);
  });
});

test.each([
  ['a write', { write: () => Promise.reject() }],
  ['its controller', { write: (_, controller) => void setTimeout(() => controller.error()) }],
  ['its start', { start: (controller) => controller.error() }],
])('a web stream that fails in %s with no reason is an error', async (_, sink) => {
  const source = asyncSeq(repeat('y')).tap(() => sleep());
  await expect(asyncWriteLines(new WritableStream(sink))(source)).rejects.toThrow('closed before all lines');
});
