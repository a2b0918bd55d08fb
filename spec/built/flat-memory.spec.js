// The manual's promises of flat memory. Each program runs in a heap that is far too small for its items.
import { gzipSync } from 'node:zlib';
import { node, program, scratchFiles } from '../support/processes.js';

const SMALL_HEAP = ['--max-old-space-size=24', '--max-semi-space-size=2', '--expose-gc'];
const COUNT = 24_000;
const save = scratchFiles();

/** `records` and `scrambled` give the same records of about 2.5 kB each, the first in the order of their ids. */
const SET_UP = `
  const record = (id) => ({ id, shop: id % 3, text: Buffer.alloc(2500, id + ' ').toString() });
  const records = S.Seq.range(${COUNT}).map(record).filter(Boolean);
  const scrambled = S.Seq.range(${COUNT}).map((n) => record((n * 7919) % ${COUNT}));
  const idOf = (item) => item.id;
  const shopOf = (item) => item.shop;
  const byId = (a, b) => a.id - b.id;`;

const run = (body) => node([...SMALL_HEAP, ...program(`${SET_UP}\n${body}`)]);

function resultInSmallHeap(expression, before = '') {
  const { status, stdout, stderr } = run(`${before}; console.log(JSON.stringify(await (${expression})));`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('the heap cannot hold half of the records, so a test here fails if they are kept', () => {
  expect(run(`records.take(${COUNT / 2}).toArray();`).stderr).toMatch('heap out of memory');
});

describe('plain and compiled', () => {
  // A pipeline of this length is compiled by its second run with compiling on. The proxy shows that it was.
  const COUNT_LOOPS = `
    let loops = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (loops++, new target(...args)) })`;
  const THIRDS = Array(3).fill(COUNT / 3);

  test.each([
    ['a streaming chain', 'records.uniquedBy(idOf).zip(records).chunks(4).dropLast(100).count()', COUNT / 4 - 100],
    ['grouped', 'records.grouped(shopOf, S.sumBy(() => 1)).values().toArray()', THIRDS],
    [
      'a report of flows',
      `records.grouped(shopOf, S.summary({
        ids: S.flow(S.map(idOf), S.distinct(), S.count()),
        middle: S.flow(S.map(idOf), S.quantile(0.5)),
      })).values().map((shop) => shop.ids).toArray()`,
      THIRDS,
    ],
    ['adjacentGrouped, of one long run', 'records.adjacentGrouped(() => 0, S.count()).toArray()', [[0, COUNT]]],
    ['the first input of a join', 'records.innerJoin([0, 1, 2], shopOf, Number).count()', COUNT],
    ['both inputs of mergeJoin', 'records.mergeJoin(records, idOf, idOf).count()', COUNT],
    ['sorted set operations', 'records.setIntersection(records, byId).setDifference(records, byId).count()', 0],
  ])('%s keeps no records', (_, expression, expected) => {
    const runs = `[false, true, true].map((compile) => (S.configure({ compile }), ${expression})).concat(loops > 0)`;
    expect(resultInSmallHeap(runs, COUNT_LOOPS)).toEqual([expected, expected, expected, true]);
  });
});

test('async stages keep no records, with concurrency or without', () => {
  const pipeline = 'A.asyncSeq(records).filter(async () => true).map(async (item) => item, { concurrency: 8 })';
  expect(resultInSmallHeap(`${pipeline}.chunks(10).count()`)).toBe(COUNT / 10);
});

describe('a file of 60 MB', () => {
  const text = `"${'x'.repeat(2500)}"\n`.repeat(COUNT);
  const paths = { plain: save(text), gzipped: save(gzipSync(text, { level: 1 })) };
  const readers = ['lines', 'asyncLines', 'jsonLines', 'asyncJsonLines'];

  describe.each(Object.entries(paths))('%s', (_, path) => {
    test.each(readers)('is not kept by %s, as text or as bytes', (reader) => {
      // Buffers lie outside the heap, so they are measured at the last line, while the file is still open.
      const bytesAtLastLine = `N.${reader}(${JSON.stringify(path)})
        .drop(${COUNT - 1})
        .map(() => (gc(), gc(), process.memoryUsage().external))
        .toArray()`;
      const [bytes] = resultInSmallHeap(bytesAtLastLine);
      expect(bytes).toBeLessThan(20e6);
    });
  });

  test('cannot be held in the heap', () => {
    expect(run(`N.lines(${JSON.stringify(paths.plain)}).toArray();`).stderr).toMatch('heap out of memory');
  });
});

describe('a sort on disk keeps about its `memory`', () => {
  const IN_PLACE = 'indexed().count(([index, item]) => item.id === index)';

  test.each([
    ['by a Date', 'scrambled.pipe(N.sortedOnDisk({ by: (item) => new Date(item.id), memory: 2e6 }))'],
    ['with a comparator', 'scrambled.pipe(N.sortedOnDisk({ order: byId, memory: 2e6 }))'],
    ['of an async source', 'A.asyncSeq(scrambled).pipe(N.asyncSortedOnDisk({ by: idOf, memory: 2e6 }))'],
  ])('%s', (_, sorted) => {
    expect(resultInSmallHeap(`${sorted}.${IN_PLACE}`)).toBe(COUNT);
  });

  test('of strings of half a megabyte', () => {
    const strings = 'S.Seq.range(120, 0, -1).map((n) => Buffer.alloc(5e5, n).toString())';
    const firstCodes = `${strings}.pipe(N.sortedOnDisk({ memory: 2e6 })).map((text) => text.charCodeAt(0)).toArray()`;
    expect(resultInSmallHeap(firstCodes)).toEqual(Array.from({ length: 120 }, (_, n) => n + 1));
  });

  test('of a large item that contains itself, which it refuses', () => {
    const item = "const item = { text: 'x'.repeat(1e6) }; item.self = item";
    const { stderr } = run(`${item}; S.seq([item]).pipe(N.sortedOnDisk()).count();`);
    expect(stderr).toMatch('does not contain itself');
  });
});

test('the loop cache does not keep the scripts that its callbacks came from', () => {
  // Without the tagged template, V8 would keep each script in a cache of its own.
  const callback = "new Function('Object``; /*' + 'x'.repeat(1e6) + '*/ return (x) => x * 0 + ' + n)()";
  const total = `S.Seq.range(40).sumBy((n) => S.Seq.range(2e5).map(${callback}).max())`;
  expect(resultInSmallHeap(total)).toBe(780);
});

test.each(['count()', 'take(1).count()'])('a script frees each gzip file after %s, with no tick', (terminal) => {
  // A stream that waits for a tick to close takes over 1 kB of the heap until then.
  const readMany = `S.Seq.range(2000).sumBy(() => N.lines(${JSON.stringify(save(gzipSync('only')))}).${terminal})`;
  const setUp = `const used = () => (gc(), process.memoryUsage().heapUsed); ${readMany}; const before = used()`;
  const [lines, bytes] = resultInSmallHeap(`[${readMany}, used() - before]`, setUp);
  expect(lines).toBe(2000);
  expect(bytes).toBeLessThan(1e6);
});
