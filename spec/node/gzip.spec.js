import { createHook } from 'node:async_hooks';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { asyncLines, asyncWriteLines, lines, writeLines } from 'seqfuse/node';
import { scratchFolder } from '../support/files.js';
import { scratchFiles } from '../support/processes.js';
import { integers } from '../support/random.js';

const [save, folder] = [scratchFiles(), scratchFolder()];
const MANY = integers(60_000, 1e9).map((n) => `líne ${n}`);
const textOf = (list) => list.map((line) => `${line}\n`).join('');
const piecesOf = (bytes, size) => Seq.range(0, bytes.length, size).map((at) => bytes.subarray(at, at + size));

const READERS = {
  'a path': (bytes, options) => lines(save(bytes), options),
  'a descriptor': (bytes, options) => lines(openSync(save(bytes)), options),
  'an async path': (bytes, options) => asyncLines(save(bytes), options),
  'a stream of small pieces': (bytes, options) => asyncLines(piecesOf(bytes, bytes.length > 999 ? 777 : 1), options),
};

describe.each(Object.entries(READERS))('from %s', (_, open) => {
  async function read(bytes, options) {
    const seen = [];
    try {
      await open(bytes, options).forEach((line) => seen.push(line));
    } catch (error) {
      return { seen, error: `${error}` };
    }
    return { seen };
  }

  test.each([
    ['many lines', gzipSync(textOf(MANY)), MANY],
    ['stored blocks', gzipSync(textOf(MANY), { level: 0 }), MANY],
    ['nothing', gzipSync(''), []],
    ['members that split a line', Buffer.concat(['a\nb', '', 'c\n'].map((text) => gzipSync(text))), ['a', 'bc']],
    [
      'members with padding',
      Buffer.concat([gzipSync('a\n'), Buffer.alloc(9), gzipSync('b'), Buffer.alloc(3)]),
      ['a', 'b'],
    ],
    ['UTF-16 with a mark', gzipSync(Buffer.from('\ufeffé\r\nb', 'utf16le')), ['é', 'b']],
    ['text that only starts like an archive', Buffer.from('BZh9\nPK'), ['BZh9', 'PK']],
    ['one byte of the signature', Buffer.of(0x1f), ['\x1f']],
  ])('reads %s', async (_, bytes, seen) => expect(await read(bytes)).toEqual({ seen }));

  test('cut data is an error, after the whole lines before it', async () => {
    const whole = gzipSync(textOf(MANY));
    for (const [length, least] of [
      [5, 0],
      [whole.length >> 1, 29_000],
      [whole.length - 1, MANY.length],
    ]) {
      const { seen, error } = await read(whole.subarray(0, length));
      expect(error).toMatch(/ines: .+, line \d+, is cut short: the gzip data/);
      expect(seen.length).toBeGreaterThanOrEqual(least);
      expect(seen).toEqual(MANY.slice(0, seen.length));
    }
  });

  test('a wrong checksum, or junk at the end, is an error after all the lines', async () => {
    const whole = gzipSync('a\nb\n');
    for (const bytes of [
      Buffer.from(whole).fill(1, whole.length - 8, whole.length - 6),
      Buffer.concat([whole, Buffer.from('junk')]),
    ]) {
      expect(await read(bytes)).toEqual({
        seen: ['a', 'b'],
        error: expect.stringMatching(/line 3, is in damaged gzip/),
      });
    }
  });

  test.each([
    ['text', 'junk\nmore'],
    ['one line feed', '\n'],
    ['padding and one byte', '\0\0\0x'],
    ['half the signature', '\x1fx'],
  ])('%s after the last member is called trailing bytes, after all the lines', async (_, junk) => {
    expect(await read(Buffer.concat([gzipSync('a\n'), gzipSync('b\nc'), Buffer.from(junk)]))).toEqual({
      seen: ['a', 'b', 'c'],
      error: expect.stringMatching(/line 4, .*trailing bytes/),
    });
  });

  test('a member that is cut anywhere is cut short, and gives no part of a line', async () => {
    const second = gzipSync('c');
    for (let length = 1; length < second.length; length++) {
      expect(await read(Buffer.concat([gzipSync('a\nb'), second.subarray(0, length)]))).toEqual({
        seen: ['a'],
        error: expect.stringContaining('line 2, is cut short'),
      });
    }
  });

  test('maxLineLength stops a small file that expands to one huge line', async () => {
    const bytes = Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(5e6, 'a'))));
    expect((await read(bytes, { maxLineLength: 1e6 })).error).toMatch(/^RangeError.*maxLineLength/);
  });

  test.each([
    ['zip', '504b03041400'],
    ['zstd', '28b52ffd0458'],
    ['zstd', '5e2a4d180400000000000000'],
    ['lz4', '04224d186440a7'],
    ['7z', '377abcaf271c0004'],
    ['rar', '526172211a070100'],
    ['bzip2', '425a6839314159265359ff'],
    ['xz', 'fd377a585a000004'],
  ])('%s is refused by name, also inside gzip', async (format, hex) => {
    for (const bytes of [Buffer.from(hex, 'hex'), gzipSync(Buffer.from(hex, 'hex'))]) {
      expect((await read(bytes, { fatal: false })).error).toMatch(`is in the ${format} format`);
    }
  });

  test.each([
    [undefined, '61ff0ae282', ['a\ufffd', '\ufffd']],
    ['utf-16le', '610000d80a006200', ['a\ufffd', 'b']],
    ['windows-1253', '61aa', ['a\ufffd']],
    ['euc-jp', 'a4a2ff', ['あ\ufffd']],
  ])('with fatal: false, bad bytes in %s become U+FFFD', async (encoding, hex, seen) => {
    expect(await read(Buffer.from(hex, 'hex'), { encoding, fatal: false })).toEqual({ seen });
    expect((await read(Buffer.from(hex, 'hex'), { encoding })).error).toMatch('{ fatal: false }');
  });
});

describe.each([
  ['writeLines', (items, ...args) => writeLines(...args)(items)],
  ['asyncWriteLines', (items, ...args) => asyncWriteLines(...args)(asyncSeq(items))],
])('%s to a path that ends in .gz', (name, write) => {
  const path = join(folder, `${name}.txt.gz`);
  const unpacked = () => gunzipSync(readFileSync(path)).toString();

  test.each([[[]], [['a']], [MANY]])('writes one member', async (items) => {
    expect(await write(items, path)).toBe(items.length);
    expect(unpacked()).toBe(textOf(items));
    expect(inflateRawSync(readFileSync(path).subarray(10)).toString()).toBe(textOf(items));
  });

  test('appends, and keeps the lines before a failure', async () => {
    writeFileSync(path, gzipSync('a\n'));
    await write(['b'], path, { append: true });
    await expect(async () => write(['c', 1], path, { append: true })).rejects.toThrow(/line 2/);
    expect(unpacked()).toBe('a\nb\nc\n');
  });
});

test('files that are open at once do not share a buffer, after others have closed', () => {
  const path = join(folder, 'shared.gz');
  const source = save(gzipSync(textOf(MANY)));
  expect(lines(source).first()).toBe(MANY[0]);
  const pairs = lines(source).zip(lines(source).drop(30_000));
  pairs.map(([, later]) => later).pipe(writeLines(path));
  expect(lines(path).equals(MANY.slice(30_000))).toBe(true);
});

test('a synchronous reader or writer queues no tick, which would hold its buffers until the script ends', () => {
  const path = join(folder, 'ticks.gz');
  let ticks = 0;
  const hook = createHook({ init: (_, type) => (ticks += type === 'TickObject') }).enable();
  writeLines(path)(['a']);
  writeLines(path, { append: true })(['b']);
  const read = [lines(path).first(), lines(path).count()];
  hook.disable();
  expect([read, ticks]).toEqual([['a', 2], 0]);
});

test('a file is read rightly however the reading before it ended', () => {
  const whole = gzipSync(textOf(MANY));
  const padded = Buffer.concat([gzipSync('a\n'), Buffer.alloc(9)]);
  const next = save(gzipSync('next'));
  for (const before of [
    () => lines(save(whole)).first(),
    () => lines(save(padded)).count(),
    () => expect(() => lines(save(whole.subarray(0, 99))).count()).toThrow('cut short'),
    () => expect(() => lines(save(gzipSync(Buffer.of(0xe9, 10)))).count()).toThrow('not valid utf-8'),
  ]) {
    before();
    expect(lines(next).toArray()).toEqual(['next']);
  }
});
