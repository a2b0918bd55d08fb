import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { jsonLines, lines, writeLines } from 'seqfuse/node';
import { scratchFiles } from '../support/processes.js';
import { errorAtLimit } from '../support/stacks.js';

const save = scratchFiles();
const folder = dirname(save(''));

test.each([
  ['ENOENT', () => lines(join(folder, 'missing'))],
  ['EISDIR', () => lines(folder)],
  ['not valid utf-8', () => lines(save(Buffer.of(0xff, 10)))],
  ['zstd', () => lines(save(gzipSync(Buffer.from('28b52ffd04', 'hex'))))],
  ['cut short', () => lines(save(gzipSync('a').subarray(0, 12)))],
  ['maxLineLength', () => lines(save('long'), { maxLineLength: 2 })],
  ['not valid JSON', () => jsonLines(save('{'))],
  ['a string for line 1', () => jsonLines(save('1'))],
])('the error for %s has the caller in its stack', (cause, open) => {
  const view = open()
    .flatMap((item) => [item])
    .distinct()
    .sorted();
  const { error } = errorAtLimit(10, () => view.pipe(writeLines(join(folder, 'output'))));
  expect(error.stack).toContain(cause);
  expect(error.stack).toContain('theCaller');
});
