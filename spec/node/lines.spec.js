import { createReadStream, existsSync, readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { asyncLines, lines } from 'seqfuse/node';
import { decoderFor, generalDecoder } from '../../lib/node/decoding/decoders.js';
import { until } from '../support/probes.js';
import { scratchFiles } from '../support/processes.js';
import { check } from '../support/random.js';

const save = scratchFiles();
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const latin1 = (text) => Buffer.from(text, 'latin1');
const byteByByte = (contents) => Array.from(Buffer.from(contents), (byte) => Uint8Array.of(byte));

const READERS = {
  lines: (contents, options) => lines(save(contents), options),
  'asyncLines of a path': (contents, options) => asyncLines(save(contents), options),
  'asyncLines of a Node stream': (contents, options) =>
    asyncLines(createReadStream(save(contents), { highWaterMark: 3 }), options),
  'asyncLines of single bytes': (contents, options) => asyncLines(byteByByte(contents), options),
};

const LINES = ['café', '', '€ 😀', 'last'];
const TEXT = LINES.join('\n');

describe.each(Object.entries(READERS))('%s', (_, open) => {
  const read = async (...args) => open(...args).toArray();

  test.each([
    ['LF', `${TEXT}\n`],
    ['no final line end', TEXT],
    ['CRLF', `${LINES.join('\r\n')}\r\n`],
    ['CR', `${LINES.join('\r')}\r`],
    ['mixed line ends', 'café\r\n\r€ 😀\nlast'],
    ['a UTF-8 mark', `\ufeff${TEXT}`],
    ['a UTF-16LE mark', utf16le(`\ufeff${LINES.join('\r\n')}`)],
    ['a UTF-16BE mark', utf16be(`\ufeff${TEXT}\n`)],
    ['a mark that overrides the option', `\ufeff${TEXT}`, { encoding: 'windows-1252' }],
    ['UTF-16LE by option', utf16le(TEXT), { encoding: 'utf-16le' }],
    ['UTF-16BE by option', utf16be(TEXT), { encoding: 'utf-16be' }],
  ])('reads a file with %s', async (_, contents, options = {}) => expect(await read(contents, options)).toEqual(LINES));

  test.each([
    ['', []],
    ['\ufeff', []],
    ['\n', ['']],
    ['a\n\n', ['a', '']],
    ['\n\r', ['', '']],
    ['\ufeff\ufeffa\n\ufeffb', ['\ufeffa', '\ufeffb']],
    ['a\u2028b\fc\ufffd', ['a\u2028b\fc\ufffd']],
    ['a\nb\0c\n', ['a', 'b\0c']],
  ])('reads %j as %j', async (contents, expected) => expect(await read(contents)).toEqual(expected));

  test('reads legacy code pages by option', async () => {
    expect(await read(latin1('\x80 caf\xe9 \x93\x9f'), { encoding: 'windows-1252' })).toEqual(['€ café “Ÿ']);
    expect(await read(latin1('\x82\xa0\r\n\x82\xa2'), { encoding: 'shift_jis' })).toEqual(['あ', 'い']);
  });

  test.each([
    ['a legacy code page', latin1('ok\r\nfine\r\ncaf\xe9 noir\r\n'), 3],
    ['a character cut short', Buffer.from('ok\n€').subarray(0, -1), 2],
    ['UTF-16LE without a mark', utf16le('plain\ntext'), 1],
    ['UTF-16BE without a mark', utf16be('plain\ntext'), 1],
    ['half a UTF-16 unit', utf16le('\ufeffok\nab').subarray(0, -1), 2],
    ['a lone surrogate', utf16le('\ufeffok\n\ud83dx'), 2],
    ['UTF-32', Buffer.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0), 1],
  ])('refuses %s, after the lines before it', async (_, contents, line) => {
    const seen = [];
    await expect((async () => open(contents).forEach((text) => seen.push(text)))()).rejects.toThrow(
      new RegExp(`(\\.txt|the stream), line ${line}, .*encoding option`),
    );
    expect(seen).toEqual(['ok', 'fine'].slice(0, line - 1));
  });

  test('refuses UTF-16 that was appended to UTF-8, unless the NULs are declared', async () => {
    const appended = Buffer.concat([Buffer.from('ok\nfine\n'), utf16be('more\ntext\n')]);
    await expect(read(appended)).rejects.toThrow(/line 3, has a NUL/);
    expect(await read('ok\n\0\n', { encoding: 'utf-8' })).toEqual(['ok', '\0']);
  });

  test.each([
    ['one\ntwo\0\nthree\n', 2, ['one']],
    ['four\ntwo\0\nthree\n', 2, ['four']],
    ['one\n\0two\n', 2, ['one']],
    ['one\r\ntwo\r\n\0', 3, ['one', 'two']],
    ['o\0ne\ntwo\n', 1, []],
  ])('names the line of the NUL in %j', async (contents, line, before) => {
    const seen = [];
    const reading = (async () => open(contents).forEach((text) => seen.push(text)))();
    await expect(reading).rejects.toThrow(`line ${line}, has a NUL`);
    expect(seen).toEqual(before);
  });

  test('names the first of two faults', async () => {
    await expect(read('a\nlong line\nb\0\n', { maxLineLength: 3 })).rejects.toThrow('line 2, is longer');
  });

  test('refuses a line past maxLineLength', async () => {
    expect(await read('abc\r\nabc', { maxLineLength: 3 })).toEqual(['abc', 'abc']);
    await expect(read('abc\nabcd\n', { maxLineLength: 3 })).rejects.toThrow(RangeError);
    await expect(read('abc\nabcd', { maxLineLength: 3 })).rejects.toThrow(/line 2, is longer than maxLineLength \(3 /);
  });
});

test.each(['a\nb', 'a\nb\n'])('%j ends after its last line when it is pulled a line at a time', (text) => {
  const view = lines(save(text));
  const iterator = view[Symbol.iterator]();
  expect([1, 2, 3, 4].map(() => iterator.next().value)).toEqual(['a', 'b', undefined, undefined]);
  expect(
    view
      .concat(view)
      .zip(view.concat(['end']))
      .take(9)
      .join(' '),
  ).toBe('a,a b,b a,end');
});

test('a first line that may be UTF-16LE is held back, though it has no NUL', () => {
  expect(() => lines(save(utf16le('中\n中'))).first()).toThrow('line 2, has a NUL');
});

test('a character or CRLF may lie across the chunks of a file', async () => {
  for (let padding = 65_530; padding < 65_537; padding++) {
    const expected = [`${'x'.repeat(padding)}😀`, 'end'];
    const path = save(expected.join('\r\n'));
    expect([lines(path).toArray(), await asyncLines(path).toArray()]).toEqual([expected, expected]);
  }
});

test('a file that is read ahead gives the same lines as one read on demand', async () => {
  const expected = Array.from({ length: 300_000 }, (_, n) => `€ ${n} 😀`);
  const path = save(expected.join('\r\n'));
  // The pauses give a read that is under way the time to overwrite a buffer still in use.
  const slowly = asyncLines(path).map((line, index) => (index % 20_000 ? line : setTimeout(2, line)));
  for (const actual of [await slowly.toArray(), lines(path).toArray()]) expect(actual.join()).toBe(expected.join());
});

test('a line that never ends is refused at the default limit, without reading on', async () => {
  let chunks = 0;
  function* endless() {
    for (const chunk = Buffer.alloc(2 ** 20, 'x'); ; yield chunk) chunks++;
  }
  await expect(asyncLines(endless()).first()).rejects.toThrow(/maxLineLength \(67108864 /);
  expect(chunks).toBe(65);
});

test('the fast UTF-8 decoder agrees with TextDecoder, on broken input too', () => {
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
    fc.uint8Array({ maxLength: 2 }),
  );
  function decodeAll(decode, bytes, size) {
    let text = '';
    for (let start = 0; start <= bytes.length; start += size) {
      const step = decode(bytes.subarray(start, start + size), start + size > bytes.length);
      text += step.text;
      if (step.failed) return [text, 'failed'];
    }
    return [text];
  }
  check(
    fc.property(fc.array(piece), fc.integer({ min: 1, max: 9 }), (pieces, size) => {
      const bytes = Buffer.concat(pieces.map((each) => Buffer.from(each)));
      expect(decodeAll(decoderFor('utf-8'), bytes, size)).toEqual(decodeAll(generalDecoder('utf-8'), bytes, size));
    }),
    1000,
  );
});

describe.each([
  ['lines', lines],
  ['asyncLines', asyncLines],
])('%s of a path', (name, open) => {
  test('opens nothing before a terminal, and names a missing file or a directory', async () => {
    for (const [path, code] of [
      ['no-such-file.txt', 'ENOENT'],
      ['docs', 'EISDIR'],
    ]) {
      const view = open(path);
      await expect((async () => view.first())()).rejects.toMatchObject({
        code,
        message: expect.stringContaining(`'${path}'`),
      });
    }
  });

  // Only where the system lists a process's descriptors.
  (existsSync('/dev/fd') ? test : test.skip)(
    'is opened anew for each traversal, and closed however that ends',
    async () => {
      const descriptors = () => readdirSync('/dev/fd').length;
      const before = descriptors();
      const view = open(save('a\nb\n'));
      expect(await view.map(descriptors).first()).toBe(before + 1);
      expect([await view.count(), await view.zip(view).count()]).toEqual([2, 2]);
      expect(await open(save('read ahead\n'.repeat(300_000))).first()).toBe('read ahead');
      await expect((async () => view.forEach(JSON.parse))()).rejects.toThrow(/JSON/);
      await expect((async () => open(save(latin1('\xe9\n'))).count())()).rejects.toThrow(/encoding/);
      if (open === asyncLines) {
        const controller = new AbortController();
        await expect(view.withSignal(controller.signal).forEach(() => controller.abort('stop'))).rejects.toBe('stop');
      }
      await until(() => descriptors() === before);
    },
  );

  test.each([
    [[null], TypeError],
    [['a', 'utf-8'], TypeError],
    [['a', { encoding: 'klingon' }], RangeError],
    [['a', { maxLineLength: 0 }], RangeError],
    [['a', { encodng: 'utf-8' }], TypeError],
  ])('refuses the arguments %j', (args, Fault) => {
    expect(() => open(...args)).toThrow(Fault);
    expect(() => open(...args)).toThrow(new RegExp(`^${name}\\b.*expected`));
  });
});
