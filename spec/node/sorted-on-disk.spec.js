import { readdirSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { count, filter, flow, Seq, seq, summary, toArray } from 'seqfuse';
import * as A from 'seqfuse/async';
import { asyncSeq } from 'seqfuse/async';
import { asyncSortedOnDisk, sortedOnDisk } from 'seqfuse/node';
import { onLinux, scratchFolder } from '../support/files.js';
import { check, integers } from '../support/random.js';

const folder = scratchFolder();
const MISSING = join(folder, 'missing');

const unit = fc.constantFrom('a', 'b', '\0', '\n', '\r', 'ÿ');
const wideUnit = fc.oneof(unit, fc.constantFrom('\u0100', '\ud800', '\udc00', '\uffff'));
const blank = fc.constantFrom(undefined, null, NaN);
const KEYS = [
  fc.string({ unit, maxLength: 9 }),
  fc.string({ unit: wideUnit, maxLength: 5 }),
  fc.string({ unit: wideUnit, maxLength: 2 }).map((end) => 'x'.repeat(70) + end),
  fc
    .tuple(fc.constantFrom('', 'x'.repeat(150)), fc.nat(12), fc.constantFrom('', 'a', '\u0100'))
    .map(([start, nuls, end]) => start + '\0'.repeat(nuls) + end),
  fc.oneof(fc.constantFrom(Infinity, -Infinity, 0, -0, Number.MIN_VALUE), fc.double()),
  fc.oneof({ weight: 30, arbitrary: fc.string({ unit, maxLength: 2 }) }, blank),
  fc.oneof(fc.double(), fc.nat(3), fc.bigInt(), fc.constant(-0), blank),
  fc.oneof(fc.date(), blank),
  fc.array(fc.oneof(fc.boolean(), blank), { maxLength: 3 }),
];
const lists = fc.constantFrom(...KEYS).chain((key) => fc.array(key, { maxLength: 300, size: 'max' }));

describe.each([
  ['sortedOnDisk', seq, sortedOnDisk],
  ['asyncSortedOnDisk', asyncSeq, asyncSortedOnDisk],
])('%s', (name, start, stage) => {
  const sorted = (items, options) => start(items).pipe(stage({ folder, ...options }));
  const read = async (items, options) => sorted(items, options).toArray();

  test('gives what sortedBy gives, with any amount of memory', async () => {
    const settings = fc.record({ memory: fc.constantFrom(1, 300, 4000, 1e6), order: fc.constantFrom('asc', 'desc') });
    const property = fc.asyncProperty(lists, settings, async (keys, options) => {
      const [pairs, by] = [keys.map((key, index) => [key, index]), ([key]) => key];
      expect(await read(pairs, { ...options, by })).toEqual(seq(pairs).sortedBy(by, options.order).toArray());
      const expected = seq(keys)
        .sortedBy((key) => key, options.order)
        .toArray();
      expect(await read(keys, options)).toEqual(expected);
    });
    await check(property, 80, 0.02);
  });

  test.each([
    [(n) => `${n}`, (a, b) => a.length - b.length],
    [(n, index) => [n % 7, `${index % 5}`], ['desc', (a, b) => a.localeCompare(b)]],
    [(n) => ({ rest: n % 9 }), (a, b) => a.rest - b.rest],
  ])('takes the key %s with an order of its own', async (by, order) => {
    const items = integers(3000, 2000);
    expect(await read(items, { by, order, memory: 2000 })).toEqual(seq(items).sortedBy(by, order).toArray());
  });

  test.each([
    ['Dates', (n) => new Date(n), 'desc'],
    ['tuples', (n) => [n % 5, `${n}`], 'asc'],
    ['records', (n) => ({ n }), (a, b) => a.n - b.n],
  ])('is stable across the batches in which it sorts %s, and needs no disk for them', async (_, by, order) => {
    const items = integers(45_000, 1e6);
    const keyOf = (n) => by(n % 1000);
    const expected = seq(items).sortedBy(keyOf, order).join();
    expect((await read(items, { by: keyOf, order, folder: MISSING })).join()).toBe(expected);
  });

  test.each([200, 1e6])('keeps and orders text whose bytes would be a NaN or a -0 (memory: %i)', async (memory) => {
    const eights = ['\0'.repeat(8), `${'\0'.repeat(7)}\x80`, '\x01\0\0\0\0\0\xf0\x7f', '\x02\0\0\0\0\0\xf0\x7f'];
    const items = integers(200, 64).map((n) => `${'x'.repeat(n >> 3)}${eights[n % 4]}${n % 8}`);
    expect(await read(items, { memory })).toEqual(items.toSorted());
  });

  test('merges runs whose records differ greatly in size', async () => {
    const items = integers(400, 1e6).map((n) => `${n}`.padEnd(n % 3 === 0 ? n % 90_000 : 0));
    expect((await read(items, { memory: 5e4 })).join() === items.toSorted().join()).toBe(true);
  });

  test.each([
    ['many empty strings and a long one of NULs', (n) => [...Array(n).fill(''), '\0'.repeat(n)]],
    ['many strings that a long one starts with', (n) => [`a${'\0'.repeat(n)}`, ...Array(n).fill('a')]],
  ])('takes linear work for %s', async (_, itemsOf) => {
    const reads = jest.spyOn(DataView.prototype, 'getInt32');
    expect(await read(itemsOf(1000))).toEqual(itemsOf(1000).sort());
    const { length } = reads.mock.calls;
    reads.mockRestore();
    expect(length).toBeGreaterThan(1000);
    expect(length).toBeLessThan(30_000);
  });

  test('refuses an item that contains itself as soon as it meets it again, but not one that repeats a part', async () => {
    const text = jest.fn(() => 'long');
    const circle = Object.defineProperty({}, 'text', { get: text, enumerable: true });
    circle.parts = [circle];
    await expect(read([circle], { by: () => 0 })).rejects.toThrow('does not contain itself');
    expect(text).toHaveBeenCalledTimes(1);
    const part = [1];
    expect(await read([[part, part]])).toEqual([[[1], [1]]]);
  });

  test.each([1, 1e6])('gives equal copies of plain data (memory: %i)', async (memory) => {
    const symbol = Symbol('own');
    const items = [
      { nested: [{ at: new Date(5), big: -(2n ** 70n) }], [symbol]: symbol, missing: undefined },
      JSON.parse('{ "__proto__": { "own": true } }'),
      Object.assign(Object.create(null), { bare: -0 }),
      Object.fromEntries(integers(2000, 1e9).map((n) => [`id${n}`, n])),
      [1, , 3],
      Object.assign(['match'], { index: 2 }),
      'long line '.repeat(50_000),
    ];
    const copies = await read(items, { by: () => 0, memory });
    expect(copies).toStrictEqual(items);
    expect([copies[0] === items[0], copies[5].index, Object.getPrototypeOf(copies[2])]).toEqual([false, 2, null]);
    expect(await read([runInNewContext('({ at: [new Date(1)] })')], { memory })).toEqual([{ at: [new Date(1)] }]);
  });

  test('refuses what is not plain data, at any size', async () => {
    const circle = {};
    circle.self = [circle];
    for (const item of [
      new (class Point {})(),
      () => {},
      new Map(),
      Buffer.of(1),
      new (class extends Array {})(),
      circle,
    ]) {
      const error = { name: 'TypeError', message: expect.stringMatching(`^${name}: expected`) };
      await expect(read([{ item }], { by: () => 0 })).rejects.toMatchObject(error);
    }
  });

  test('refuses keys with no natural order, also in different runs', async () => {
    for (const memory of [1, 1e6]) await expect(read(['a', 1], { memory })).rejects.toThrow('no natural order');
  });

  test('touches the folder only if it must, and names one that cannot be used', async () => {
    expect(await read([2, 1], { folder: MISSING })).toEqual([1, 2]);
    const error = { code: 'ENOENT', message: expect.stringContaining(`folder '${MISSING}'`) };
    await expect(read([2, 1], { folder: MISSING, memory: 1 })).rejects.toMatchObject(error);
  });

  test('bad options, and an endless input, are refused at the call', () => {
    for (const options of [
      { memory: 0 },
      { memory: '1' },
      { by: 'id' },
      { order: 'up' },
      { folder: 1 },
      { key: String },
      String,
    ]) {
      expect(() => stage(options)).toThrow(RegExp(`^${name}.*: expected`));
    }
    expect(() => sorted(Seq.repeat(1))).toThrow('expected a sequence that ends');
  });

  test('duplicatesOnly after it holds only ties, unless it has a key', async () => {
    const items = integers(20_000, 9000).map(String);
    const repeated = sorted(items, { memory: 5e4 }).duplicatesOnly();
    expect(await repeated.toArray()).toEqual(seq(items).sorted().duplicatesOnly().toArray());
    expect(await repeated.explain()).toMatch('run of ties');
    expect(
      await sorted(['a', 'b', 'a'], { by: () => 0 })
        .duplicatesOnly()
        .toArray(),
    ).toEqual(['a']);
  });

  onLinux('its file', () => {
    const targetOf = (link) => statSync(link, { throwIfNoEntry: false }) && readlinkSync(link);
    const openRuns = () =>
      readdirSync('/proc/self/fd')
        .map((fd) => `/proc/self/fd/${fd}`)
        .filter((link) => targetOf(link)?.startsWith(folder));
    const view = (by) => sorted(integers(500, 100), { by, memory: 100 });
    const fail = () => JSON.parse('fail');

    test('is private, and has no name', async () => {
      const look = () => [openRuns().map((link) => statSync(link).mode & 0o777), readdirSync(folder)];
      expect(await view().take(1).map(look).toArray()).toEqual([[[0o600], []]]);
    });

    test.each([
      ['at the end', () => view().count()],
      ['at an early exit', () => view().first()],
      ['after an error in the key', () => view((n, index) => (index < 400 ? n : fail())).count()],
      ['after an error downstream', () => view().forEach(fail)],
      [
        'at a break',
        async () => {
          for await (const item of view()) if (item > 0) break;
        },
      ],
    ])('is closed %s', async (_, run) => {
      await (async () => run())().catch(() => {});
      expect(openRuns()).toEqual([]);
    });
  });
});

describe('asyncSortedOnDisk', () => {
  afterEach(() => jest.restoreAllMocks());

  test('waits for its source, and for that to close', async () => {
    async function* slowly() {
      for (const n of integers(300, 100)) yield await new Promise((resolve) => setImmediate(resolve, n));
    }
    const sorted = asyncSeq(slowly())
      .take(200)
      .pipe(asyncSortedOnDisk({ folder, memory: 500 }));
    expect(await sorted.toArray()).toEqual(seq(integers(300, 100)).take(200).sorted().toArray());
  });

  /** Lets the clock leap at each reading, which makes every piece of work seem long. */
  function leapingClock() {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 50));
  }

  test.each([
    ['many merge passes', 300],
    ['a few long runs', 12e6],
    ['one run in memory', 1e8],
  ])('lets the event loop turn throughout %s', async (_, memory) => {
    leapingClock();
    let comparisons = 0;
    let sinceTurn = 0;
    let longest = 0;
    const order = (a, b) => {
      comparisons++;
      longest = Math.max(longest, ++sinceTurn);
      return a.n - b.n;
    };
    let turn = setImmediate(function note() {
      sinceTurn = 0;
      turn = setImmediate(note);
    });
    const items = integers(6000, 1e6).map((n) => ({ n, padding: memory > 300 ? 'x'.repeat(2000) : '' }));
    await asyncSeq(items).pipe(asyncSortedOnDisk({ folder, memory, order })).count();
    clearImmediate(turn);
    expect(longest).toBeLessThan(comparisons / 10);
  });

  test('can be aborted while it sorts strings', async () => {
    leapingClock();
    const controller = new AbortController();
    function* abortingAfterwards() {
      yield* integers(50_000, 1e6).map(String);
      setImmediate(() => setImmediate(() => setImmediate(() => controller.abort())));
    }
    const first = asyncSeq(abortingAfterwards()).pipe(asyncSortedOnDisk()).withSignal(controller.signal).first();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  });
});

onLinux('a sort in a flow', () => {
  const openFiles = () => readdirSync('/proc/self/fd').length;
  const sorting = (...after) => flow(sortedOnDisk({ memory: 100, folder }), ...after, count());
  const failing = (_, index) => index < 400 || JSON.parse('fail');
  const HOSTS = {
    grouped: (items, aggregate) => items.grouped((n) => n % 2, aggregate).toArray(),
    adjacentGrouped: (items, aggregate) => [...items.adjacentGrouped(() => 0, aggregate)],
    summary: (items, aggregate) => items.summary({ aggregate, again: aggregate }),
    'a summary of groups': (items, aggregate) => HOSTS.grouped(items, summary({ aggregate })),
  };

  test.each(Object.entries(HOSTS))('closes the files of all groups in %s', (_, host) => {
    const before = openFiles();
    const items = seq(integers(1000, 100));
    expect(host(items, sorting())).toEqual(host(items, count()));
    expect(() => host(items.filter(failing), sorting())).toThrow(SyntaxError);
    expect(() => host(items, sorting(filter(failing)))).toThrow(SyntaxError);
    expect(openFiles()).toBe(before);
  });
});

onLinux('the sorts of many groups', () => {
  const openFiles = () => readdirSync('/proc/self/fd').length;
  const numbers = integers(6000, 1e6);
  const keyOf = (n) => n % 40;
  const expected = seq(numbers).grouped(keyOf, (group) => group.toSorted((a, b) => a - b)).toArray(); // prettier-ignore
  const options = { memory: 2000, folder };

  test.each([
    ['synchronous', seq, () => flow(sortedOnDisk(options), toArray())],
    ['async', asyncSeq, () => flow(asyncSortedOnDisk(options), A.toArray())],
    ['async, before a function', asyncSeq, () => flow(asyncSortedOnDisk(options), A.toArray(), (all) => all)],
  ])('share one file and one memory: %s', async (_, from, make) => {
    const before = openFiles();
    let most = 0;
    const watched = from(numbers).tap((_, index) => index % 500 || (most = Math.max(most, openFiles() - before)));
    expect(await watched.grouped(keyOf, make()).toArray()).toEqual(expected);
    expect([most, openFiles() - before]).toEqual([1, 0]);
  });

  test('do not mix up traversals that overlap, of which one fails', async () => {
    const before = openFiles();
    const sorting = flow(asyncSortedOnDisk(options), A.toArray());
    const report = (items) => asyncSeq(items).map(async (n) => n).grouped(keyOf, sorting).toArray(); // prettier-ignore
    const unordered = numbers.map((n, index) => (index === 3000 ? String(n) : n));
    const outcomes = await Promise.allSettled([report(numbers), report(unordered), report(numbers)]);
    expect(outcomes.map(({ value, reason }) => value ?? reason.name)).toEqual([expected, 'TypeError', expected]);
    expect(openFiles()).toBe(before);
  });
});
