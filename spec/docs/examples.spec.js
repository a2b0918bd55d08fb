import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { docComments } from '../../tools/doc-comments.js';
import { filesIn } from '../../tools/internal-entry.js';
import { scratchFolder } from '../support/files.js';
import { blocksOf, EXAMPLES, PAGES, runExample, SHOWN_RESULT, TABLE_PAGES } from '../support/examples.js';

const folder = scratchFolder();

test.each(EXAMPLES.map((example) => [example.title, example]))('%s', async (_, example) => {
  const shown = example.code.split('\n').filter((line) => SHOWN_RESULT.test(line));
  expect(shown).not.toEqual([]);
  expect.assertions(1 + shown.length);
  const home = process.cwd();
  if (example.writesFiles) process.chdir(mkdtempSync(join(folder, 'example-')));
  await runExample(example).finally(() => process.chdir(home));
});

// These count more loosely than the examples are read, so an odd line end, indent or fence cannot hide one.
describe('no example is passed over', () => {
  const read = (path) => readFileSync(path, 'utf8');
  const countOf = (pattern, text) => text.match(pattern)?.length ?? 0;

  test.each(PAGES)('in the blocks of %s', (page) => {
    expect(blocksOf(read(page))).toHaveLength(countOf(/(```|~~~) *ts\b/gi, read(page)));
  });

  test.each(TABLE_PAGES)('in the tables of %s', (page) => {
    expect(EXAMPLES.filter(({ title }) => title.startsWith(`${page}: `))).not.toEqual([]);
  });

  test('in the doc comments', () => {
    const tags = countOf(/\* *@example\b/g, filesIn('lib').map(read).join(''));
    expect(docComments().filter(({ example }) => example)).toHaveLength(tags);
  });
});
