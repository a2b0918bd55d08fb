import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repeat, Seq, seq } from 'seqfuse';
import { asyncLines, asyncWriteLines, lines, writeLines } from 'seqfuse/node';
import { fifoIn, onLinux, scratchFolder } from '../support/files.js';
import { sleep, until } from '../support/probes.js';

const root = scratchFolder();
const read = (path) => fs.readFileSync(path, 'utf8');
const neighbours = (path) => fs.readdirSync(dirname(path));
const MANY = Array.from({ length: 40_000 }, (_, n) => `€ ${n} 😀`);
const textOf = (items) => items.map((line) => `${line}\n`).join('');

/** The path of a file in a folder of its own. Without `contents` it does not exist. */
function file(contents) {
  const path = join(fs.mkdtempSync(join(root, 'case-')), 'file.txt');
  if (contents !== undefined) fs.writeFileSync(path, contents);
  return path;
}

function* failingAfter(items) {
  yield* items;
  throw new Error('broken source');
}

describe.each([
  ['writeLines', writeLines, lines],
  ['asyncWriteLines', asyncWriteLines, asyncLines],
])('%s', (name, writer, reader) => {
  const write = async (source, ...args) => writer(...args)(source);

  test.each([
    [[], {}, ''],
    [[''], {}, '\n'],
    [['café', '', '😀'], {}, 'café\n\n😀\n'],
    [['a', 'b'], { lineEnd: '\r\n' }, 'a\r\nb\r\n'],
    [['', ''], { lineEnd: '' }, ''],
    [['a'], { append: true }, 'old\na\n'],
    [[], { append: true }, 'old\n'],
  ])('writes %j with %j', async (items, options, expected) => {
    const path = file('old\n');
    expect(await write(items, path, options)).toBe(items.length);
    expect([read(path), neighbours(path)]).toEqual([expected, ['file.txt']]);
  });

  test.each([false, true])('makes a file of many batches and a very long line, with append: %s', async (append) => {
    const [path, items] = [file(), [...MANY, '€'.repeat(300_000), 'last']];
    expect(await write(items, pathToFileURL(path), { append })).toBe(items.length);
    expect(read(path) === textOf(items)).toBe(true);
  });

  test('touches nothing until it is run, and can be run again', async () => {
    const path = file();
    const save = writer(path);
    expect(neighbours(path)).toEqual([]);
    expect([await save(['a', 'b']), await save(['c']), read(path)]).toEqual([2, 1, 'c\n']);
  });

  test.each([false, true])('reads the file that it writes, with append: %s', async (append) => {
    const items = [...MANY, ...MANY];
    const path = file(textOf(items));
    const marked = reader(path).map((line) => `>${line}`);
    // Without the bound, a fault here would fill the disk.
    expect(await marked.take(10 * items.length).pipe(writer(path, { append }))).toBe(items.length);
    expect(read(path) === textOf([...(append ? items : []), ...items.map((line) => `>${line}`)])).toBe(true);
  });

  describe.each([
    ['a source that throws', () => failingAfter(MANY), 'broken source'],
    ['an item that is no string', () => [...MANY, 7], `${name}: expected a string for line 40001, got 7`],
    ['a lone surrogate', () => [...MANY, '😀'.slice(1)], /no lone surrogate .* for line 40001/],
  ])('after %s', (_, source, message) => {
    test('the old file is whole, and no new one is made', async () => {
      const [old, absent] = [file('old\n'), file()];
      for (const path of [old, absent]) await expect(write(source(), path)).rejects.toThrow(message);
      expect([read(old), neighbours(old), neighbours(absent)]).toEqual(['old\n', ['file.txt'], []]);
    });

    test('an appended file has the lines before it', async () => {
      const path = file('old\n');
      await expect(write(source(), path, { append: true })).rejects.toThrow(message);
      expect(read(path) === textOf(['old', ...MANY])).toBe(true);
    });
  });

  test('refuses to replace a file with an endless view', async () => {
    const path = file('old\n');
    const unread = Seq.repeat('y').map(JSON.parse);
    await expect(write(unread, path)).rejects.toThrow(new RegExp(`^${name}: expected a sequence that ends`));
    expect([read(path), neighbours(path)]).toEqual(['old\n', ['file.txt']]);
  });

  test.each([false, true])('names a path that cannot be written, with append: %s', async (append) => {
    const folder = dirname(file());
    for (const [path, code] of [
      [join(folder, 'missing/file.txt'), 'ENOENT'],
      [folder, 'EISDIR'],
    ]) {
      const message = expect.stringContaining(`'${path}'`);
      await expect(write(['a'], path, { append })).rejects.toMatchObject({ code, message });
    }
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  onLinux('on Linux', () => {
    test.each([false, true])('takes a path that ends in a slash for a folder, with append: %s', async (append) => {
      const folder = dirname(file());
      const path = `${folder}/missing/`;
      const message = expect.stringContaining(`'${path}'`);
      await expect(write(['a'], path, { append })).rejects.toMatchObject({ code: 'EISDIR', message });
      expect(fs.readdirSync(folder)).toEqual([]);
    });

    test.each([0o600, 0o666, 0o755])('keeps the mode %d', async (mode) => {
      const path = file('old\n');
      fs.chmodSync(path, mode);
      await write(['a'], path);
      expect(fs.statSync(path).mode & 0o7777).toBe(mode);
    });

    test('gives a new file the usual mode', async () => {
      const path = file();
      await write(['a'], path);
      expect(fs.statSync(path).mode).toBe(fs.statSync(file('')).mode);
    });

    test.each([['old\n'], [undefined]])('keeps a chain of links to a file that holds %j', async (contents) => {
      const [path, link] = [file(contents), file()];
      const inner = join(dirname(path), 'inner');
      fs.mkdirSync(inner);
      fs.symlinkSync(inner, join(dirname(link), 'folder'));
      fs.symlinkSync('folder/../file.txt', `${link}.middle`);
      fs.symlinkSync(`${link}.middle`, link);
      await write(['a'], link);
      expect([read(path), fs.readlinkSync(link)]).toEqual(['a\n', `${link}.middle`]);
    });

    test('refuses a circle of links', async () => {
      const link = file();
      fs.symlinkSync(link, link);
      await expect(write(['a'], link)).rejects.toMatchObject({ code: 'ELOOP' });
    });

    test('writes to a device as it is, and reports a full one', async () => {
      expect(await write(MANY, '/dev/null')).toBe(MANY.length);
      await expect(write(repeat('y'), '/dev/full')).rejects.toThrow(/ENOSPC.*\/dev\/full/);
      await expect(write(['y'], '/dev/full')).rejects.toMatchObject({ code: 'ENOSPC' });
    });

    test('writes through a path that names a descriptor', async () => {
      const path = file('old\n');
      const descriptor = fs.openSync(path, 'a');
      await write(['a'], `/dev/fd/${descriptor}`);
      fs.writeSync(descriptor, 'after\n');
      fs.closeSync(descriptor);
      expect(read(path)).toBe('old\na\nafter\n');
    });

    test('closes what it opens, however it ends', async () => {
      const descriptors = () => fs.readdirSync('/dev/fd').length;
      const before = descriptors();
      for (const append of [false, true]) {
        await write(MANY, file(), { append });
        await expect(write(failingAfter(MANY), file(), { append })).rejects.toThrow('broken source');
      }
      expect(descriptors()).toBe(before);
    });
  });

  test.each([
    [[null]],
    [['']],
    [[new URL('data:,a')]],
    [[{}]],
    [[-1]],
    [[1.5]],
    [['a', 'utf-8']],
    [['a', null]],
    [['a', { append: 'yes' }]],
    [['a', { lineEnd: 10 }]],
    [['a', { lineEnd: '\ud83d' }]],
    [['a', { encoding: 'latin1' }]],
  ])('refuses the arguments %j', (args) => expect(() => writer(...args)).toThrow(new RegExp(`^${name}\\b.*expected`)));

  test.each([7, null, Promise.resolve([])])('refuses the source %s before it touches the file', (source) => {
    const path = file();
    expect(() => writer(path, { append: true })(source)).toThrow(new RegExp(`^${name}: expected an .*iterable`));
    expect(neighbours(path)).toEqual([]);
  });
});

test('writeLines gives a descriptor each line of a short burst at once, and leaves it open', () => {
  const [path, seen] = [file(), []];
  const descriptor = fs.openSync(path, 'w');
  const watched = seq(['a', 'b', 'c']).tap(() => seen.push(read(path)));
  expect([watched.pipe(writeLines(descriptor)), seen]).toEqual([3, ['', 'a\n', 'a\nb\n']]);
  fs.closeSync(descriptor);
  expect(() => writeLines(descriptor)(['a'])).toThrow(/EBADF.*descriptor/);
});

test('a broken pipe within the source is not taken for that of the output', async () => {
  const broken = seq(['a']).tap(() => {
    throw Object.assign(new Error('elsewhere'), { code: 'EPIPE' });
  });
  expect(() => writeLines(file(), { append: true })(broken)).toThrow('elsewhere');
  await expect(asyncWriteLines(file(), { append: true })(broken)).rejects.toThrow('elsewhere');
});

test('asyncWriteLines closes a stream that it never gets to read', async () => {
  const stream = fs.createReadStream(file('a\n'));
  await expect(asyncLines(stream).pipe(asyncWriteLines(join(file(), 'missing')))).rejects.toThrow('ENOENT');
  await until(() => stream.closed);
});

onLinux('asyncWriteLines to a named pipe', () => {
  test('waits for its reader, and keeps to its pace', async () => {
    const path = fifoIn(root);
    const writing = asyncWriteLines(path)(MANY);
    await sleep(30);
    expect((await asyncLines(path).join()) === MANY.join()).toBe(true);
    expect([await writing, fs.statSync(path).isFIFO()]).toEqual([MANY.length, true]);
  });

  test('returns when the reader leaves', async () => {
    const path = fifoIn(root);
    const writing = asyncWriteLines(path)(repeat('y'));
    expect([await asyncLines(path).first(), await writing]).toEqual(['y', expect.any(Number)]);
  });

  test('can be aborted while nobody reads', async () => {
    const source = asyncLines([MANY.join('\n')]).withSignal(AbortSignal.timeout(30));
    await expect(source.pipe(asyncWriteLines(fifoIn(root)))).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});
