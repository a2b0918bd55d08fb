import { gzipSync } from 'node:zlib';
import { lineReaders } from '../support/readers.js';

const RUN = '\0'.repeat(300);
const LENIENT = { fatal: false };

/** The start of a tar archive of one file. */
function tarOf(name, magic) {
  const header = Buffer.alloc(512);
  header.write(name);
  header.write(['0000644', '0000000', '0000000', '00000000004'].join('\0'), 100);
  header.write(magic, 257);
  return Buffer.concat([header, Buffer.from('a\nb\n'), Buffer.alloc(508)]);
}

describe.each(lineReaders())('%s', (_, read) => {
  test.each([
    ['at the start', `${RUN}a\nb\n`],
    ['in the first line', `a${RUN}b\nc\n`],
    ['at the start of a line', `ab\n${RUN}c\n`],
    ['as a line', `a\r\n${RUN}\r\nb\r\n`],
    ['at the end', `a\nb\n${RUN}`],
  ])('a run of NULs %s is an error that names a crash, and fatal: false reads on', async (_, text) => {
    expect((await read(text)).error).toMatch(/has a NUL, in a run such as a crash.*\{ fatal: false \}/);
    expect(await read(text, LENIENT)).toEqual({ seen: text.trimEnd().split(/\r?\n/) });
  });

  test.each(['a\0b\nc', 'a\n\0b\nc\0\nd', 'a\nb\n\0c\0d\0\ne'])('fatal: false also reads %j', async (text) => {
    expect(await read(text, LENIENT)).toEqual({ seen: text.split('\n') });
  });

  test.each(['plain\r\ntext', 'a\nb\n', '\nab\n', '日本語\n中文\n'])(
    'fatal: false does not take %j in UTF-16 for damage',
    async (text) => {
      for (const bytes of [Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
        expect((await read(bytes, LENIENT)).error).toContain('UTF-16');
      }
    },
  );

  test('with fatal: false, a line that is too long only for its NULs loses them', async () => {
    const options = { fatal: false, maxLineLength: 20 };
    expect(await read(`${RUN}a\nb\0c\nd${RUN}e\n${RUN}`, options)).toEqual({ seen: ['a', 'b\0c', 'de'] });
    expect((await read(`${RUN}${'a'.repeat(21)}`, options)).error).toContain('line 1, is longer');
  });

  test.each([
    ['POSIX', 'app.log', 'ustar\x0000'],
    ['GNU', 'журнал/', 'ustar  \0'],
  ])('a %s tar archive is refused by name, also inside gzip', async (_, name, magic) => {
    for (const bytes of [tarOf(name, magic), gzipSync(tarOf(name, magic))]) {
      for (const options of [{}, LENIENT]) {
        expect(await read(bytes, options)).toEqual({ seen: [], error: expect.stringContaining('the tar format') });
      }
      expect((await read(bytes, { encoding: 'utf-8' })).seen[1]).toBe('b');
    }
  });
});
