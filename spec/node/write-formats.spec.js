import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { asyncWriteLines, lines, writeLines } from 'seqfuse/node';
import { scratchFolder } from '../support/files.js';

describe.each(Object.entries({ writeLines, asyncWriteLines }))('%s', (name, writerTo) => {
  const folder = scratchFolder();

  test.each('zst ZIP xz bz2 lz4 7z rar tar tar.gz tgz jsonl.zstd br lz lzma lzo Z tar.Z sz zz tlz'.split(' '))(
    'refuses a path that ends in .%s',
    (ending) => {
      const path = join(folder, `refused.${ending}`);
      for (const args of [[path], [pathToFileURL(path)], [path, { append: true }]]) {
        expect(() => writerTo(...args)).toThrow(new RegExp(`^${name}: expected a path for plain text or gzip`));
      }
      expect(readdirSync(folder)).not.toContain(`refused.${ending}`);
    },
  );

  test.each(['zip', 'codes.zip.txt', 'a.star', 'a.gz.log', 'points.z', 'a.abbr'])(
    'writes %s as plain text',
    async (file) => {
      await writerTo(join(folder, file))(['a']);
      expect(readFileSync(join(folder, file), 'utf8')).toBe('a\n');
    },
  );

  test('packs a path that ends in .gzip', async () => {
    await writerTo(join(folder, 'a.gzip'))(['a']);
    expect(String(gunzipSync(readFileSync(join(folder, 'a.gzip'))))).toBe('a\n');
  });

  test.each([
    ['lzip', 'LZIP\x01\x0c'],
    ['lzop', '\x89LZO\0\r\n'],
    ['snappy', '\xff\x06\0\0sNaPpY'],
    ['compress', '\x1f\x9d\x90'],
  ])('does not append to %s data under another name', async (format, head) => {
    await expect(appended('log.1', Buffer.from(head, 'latin1'), ['a'])).rejects.toThrow(`holds ${format} data`);
  });

  async function appended(file, contents, items) {
    const path = join(folder, file);
    writeFileSync(path, contents);
    await writerTo(path, { append: true })(items);
    return path;
  }

  const utf16le = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

  describe.each(['app.log.1', 'app.log.gz'])('appending to %s', (file) => {
    test.each([
      ['plain text', (text) => Buffer.from(text)],
      ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
      ['UTF-16LE', utf16le],
      ['UTF-16BE', (text) => utf16le(text).swap16()],
    ])('keeps it %s, packed or not', async (_, encoded) => {
      const plain = await appended(file, encoded('old\n'), ['né', '😀']);
      expect(readFileSync(plain)).toEqual(encoded('old\nné\n😀\n'));
      const packed = await appended(file, gzipSync(encoded('old\n')), ['né', '😀']);
      expect(gunzipSync(readFileSync(packed))).toEqual(encoded('old\nné\n😀\n'));
    });

    test.each([
      ['zstd', Buffer.from('28b52ffd0458', 'hex')],
      ['utf-32', Buffer.from('fffe000061000000', 'hex')],
      ['tar', Buffer.from(`${'a.txt'.padEnd(257, '\0')}ustar\0`)],
      ['tar', gzipSync(`${'a.txt'.padEnd(257, '\0')}ustar  \0`)],
      ['gzip', gzipSync(gzipSync('a\n'))],
    ])('is refused if it holds %s', async (format, contents) => {
      await expect(appended(file, contents, ['a'])).rejects.toThrow(`${file}', which holds ${format} data`);
      expect(readFileSync(join(folder, file))).toEqual(contents);
    });

    test.each([[[]], [['a']]])('goes by the name while it is empty, for %j', async (items) => {
      const path = await appended(file, '', items);
      expect([readFileSync(path)[0] === 0x1f, lines(path).toArray()]).toEqual([file.endsWith('.gz'), items]);
    });
  });

  test('looks at the file anew at each run', async () => {
    const path = join(folder, 'rotated.log');
    const append = writerTo(path, { append: true });
    await append(['a']);
    writeFileSync(path, gzipSync(readFileSync(path)));
    await append(['b']);
    expect(gunzipSync(readFileSync(path)).toString()).toBe('a\nb\n');
  });

  test.each([0, 1, 200])('appends an array of %i lines to gzip as one member at most', async (count) => {
    const old = gzipSync('old\n');
    const path = await appended('batched.gz', old, Array(count).fill('line'));
    const member = count > 0 ? gzipSync('line\n'.repeat(count)) : '';
    expect(readFileSync(path).length).toBe(old.length + member.length);
  });
});
