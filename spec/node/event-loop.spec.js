import { Writable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { AsyncSeq } from 'seqfuse/async';
import { asyncJsonLines, asyncLines, asyncSortedOnDisk, asyncWriteLines } from 'seqfuse/node';
import { repeat } from 'seqfuse';
import { scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const TEXT = `${'1'.repeat(15)}\n`.repeat(2 ** 17);
const LINE_COUNT = 2 ** 17;

// A clock that leaps at each reading makes every piece of work seem long, whatever the machine's speed.
beforeEach(() => {
  let now = 0;
  jest.spyOn(Date, 'now').mockImplementation(() => (now += 50));
});
afterEach(() => jest.restoreAllMocks());

/** What `progress` gives at each turn of the event loop during `work`, and at its end. */
async function progressAtTurns(work, progress) {
  const seen = [];
  let turn = setImmediate(function note() {
    seen.push(progress());
    turn = setImmediate(note);
  });
  await work().finally(() => clearImmediate(turn));
  return [...seen, progress()];
}

const longestStep = (seen) => Math.max(...seen.map((done, at) => done - (seen[at - 1] ?? 0)));

describe.each(Object.entries({ asyncLines, asyncJsonLines }))('%s', (_, open) => {
  test.each([
    ['a small gzip file', () => save(gzipSync(TEXT))],
    ['one large chunk of bytes', () => [Buffer.from(TEXT)]],
    ['one large string', () => [TEXT]],
    ['chunks that are always ready', () => TEXT.match(/[^]{1,9999}/g)],
  ])('lets the event loop turn while it reads %s', async (_, sourceOf) => {
    let count = 0;
    const seen = await progressAtTurns(
      () => open(sourceOf()).forEach(() => count++),
      () => count,
    );
    expect(count).toBe(LINE_COUNT);
    expect(longestStep(seen)).toBeLessThan(LINE_COUNT / 10);
  });

  test('can be aborted in the midst of one long line', async () => {
    const stop = new AbortController();
    setImmediate(() => stop.abort('stop'));
    const reading = open([gzipSync('1'.repeat(2e6))]).withSignal(stop.signal);
    await expect(reading.count()).rejects.toBe('stop');
  });
});

test.each([
  ['a Node stream', (take) => new Writable({ write: (bytes, _, done) => done(void take(bytes)) })],
  ['a web stream', (take) => new WritableStream({ write: take })],
])('asyncWriteLines lets the event loop turn while %s takes all at once', async (_, streamOf) => {
  let size = 0;
  const stream = streamOf((bytes) => void (size += bytes.length));
  const seen = await progressAtTurns(
    () => asyncWriteLines(stream)(repeat('x'.repeat(9999), 1000)),
    () => size,
  );
  expect(size).toBe(1e7);
  expect(longestStep(seen)).toBeLessThan(1e6);
});

test.each([
  ['asyncLines', asyncLines],
  ['asyncSortedOnDisk', (source) => source.pipe(asyncSortedOnDisk())],
])('%s takes no turn before its first read, in which a stream could fail unheard', async (_, read) => {
  await asyncLines(['busy']).count();
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  const source = AsyncSeq.defer(async () => [[String(hasTurned)]]).flat();
  expect(await read(source).toArray()).toEqual(['false']);
});
