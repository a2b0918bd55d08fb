import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { asyncJsonLines, asyncLines, jsonLines, lines, writeLines } from 'seqfuse/node';
import { scratchFiles } from '../support/processes.js';
import { check } from '../support/random.js';
import { chunksOf, lineReaders } from '../support/readers.js';

const save = scratchFiles();
const utf16le = (text) => Buffer.from(text, 'utf16le');

describe.each(lineReaders())('%s', (_, read) => {
  test.each([
    ['\n', 'a\rb\r\nc\r', ['a\rb\r', 'c\r']],
    ['\r\n', 'a\nb\r\r\n\r\nc\r', ['a\nb\r', '', 'c\r']],
    ['\0', './a\nb\0./c\0', ['./a\nb', './c']],
    ['\0', '\0\0\0\0a', ['', '', '', '', 'a']],
    ['\0\n', 'a\0\nb\0\0\n', ['a', 'b\0']],
    ['\n\n', 'a\nb\n\n\nc\n', ['a\nb', '\nc\n']],
    ['aab', 'aaab-aa', ['a', '-aa']],
    ['.*', 'a.*b', ['a', 'b']],
    ['😀', 'a😀😁😀', ['a', '😁']],
    [';', '', []],
  ])('with lineEnd %j reads %j, however it is stored', async (lineEnd, text, seen) => {
    for (const [contents, encoding] of [
      [text],
      [`\ufeff${text}`],
      [gzipSync(text)],
      [utf16le(text), 'utf-16le'],
      [utf16le(`\ufeff${text}`).swap16()],
    ]) {
      expect(await read(contents, { lineEnd, encoding })).toEqual({ seen });
    }
  });

  test('a line end is a character, not a byte of one', async () => {
    // The second byte of ソ is that of a backslash.
    const bytes = Buffer.of(0x83, 0x5c, 0x5c, 0x61);
    expect(await read(bytes, { lineEnd: '\\', encoding: 'shift_jis' })).toEqual({ seen: ['ソ', 'a'] });
    expect(await read(Buffer.of(0x61, 0x80, 0x62), { lineEnd: '€', encoding: 'latin1' })).toEqual({ seen: ['a', 'b'] });
  });

  test.each(['\n', '\r\n', ';'])('UTF-16 without a mark is still refused with lineEnd %j', async (lineEnd) => {
    for (const fatal of [true, false]) {
      const outcome = await read(utf16le(`one${lineEnd}two${lineEnd}`), { lineEnd, fatal });
      expect(outcome).toEqual({ seen: [], error: expect.stringContaining('UTF-16') });
    }
  });

  test('without the option, lines that end in NULs get an error that names it', async () => {
    expect((await read('./one\0./two\0')).error).toContain("{ lineEnd: '\\0' }");
  });

  test('maxLineLength and the number in an error count by that line end', async () => {
    const options = { lineEnd: '<end>', maxLineLength: 3 };
    expect(await read('a\nb<end>abc<end>', options)).toEqual({ seen: ['a\nb', 'abc'] });
    expect(await read('a\nb<end><end', options)).toEqual({
      seen: ['a\nb'],
      error: expect.stringContaining('line 2, is longer'),
    });
  });
});

test('any text in any chunks is cut as split cuts it', async () => {
  const text = (lengths) => fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '😀'), ...lengths });
  const cases = [text({ maxLength: 40 }), text({ minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 9 })];
  await check(
    fc.asyncProperty(...cases, async (whole, lineEnd, size) => {
      const expected = whole.split(lineEnd);
      if (expected.at(-1) === '') expected.pop();
      for (const chunks of [chunksOf(whole, size), chunksOf(Buffer.from(whole), size)]) {
        expect(await asyncLines(chunks, { lineEnd }).toArray()).toEqual(expected);
      }
    }),
    500,
  );
});

test('what writeLines writes is read back with the same lineEnd', () => {
  const path = save('');
  const items = Array.from({ length: 30_000 }, (_, n) => `${n}\r\n-`);
  writeLines(path, { lineEnd: '\n--\n' })(items);
  expect(lines(path, { lineEnd: '\n--\n' }).equals(items)).toBe(true);
});

describe.each(Object.entries({ lines, asyncLines, jsonLines, asyncJsonLines }))('%s', (name, open) => {
  test('takes lineEnd', async () => expect(await open(save('[\n1]\0[2]'), { lineEnd: '\0' }).count()).toBe(2));

  test.each(['', 10, /\n/, null, '\ud83d'])('refuses %p as lineEnd', (lineEnd) => {
    expect(() => open('a', { lineEnd })).toThrow(`${name} (lineEnd): expected`);
  });
});
