import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asyncWriteLines, writeLines } from 'seqfuse/node';
import { scratchFolder } from '../support/files.js';

describe.each(Object.entries({ writeLines, asyncWriteLines }))('%s', (name, writerTo) => {
  const folder = scratchFolder();

  test.each(['zst', 'ZIP', 'xz', 'bz2', 'lz4', '7z', 'rar', 'tar', 'tar.gz', 'tgz', 'jsonl.zstd'])(
    'refuses a path that ends in .%s',
    (ending) => {
      const path = join(folder, `refused.${ending}`);
      for (const args of [[path], [pathToFileURL(path)], [path, { append: true }]]) {
        expect(() => writerTo(...args)).toThrow(new RegExp(`^${name}: expected a path for plain text or gzip`));
      }
      expect(readdirSync(folder)).not.toContain(`refused.${ending}`);
    },
  );

  test.each(['zip', 'codes.zip.txt', 'a.star', 'a.gz.log'])('writes %s as plain text', async (file) => {
    await writerTo(join(folder, file))(['a']);
    expect(readFileSync(join(folder, file), 'utf8')).toBe('a\n');
  });
});
