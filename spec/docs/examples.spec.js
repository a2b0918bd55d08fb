import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/files.js';
import { EXAMPLES, runExample, SHOWN_RESULT } from '../support/examples.js';

const folder = scratchFolder();

test.each(EXAMPLES.map((example) => [example.title, example]))('%s', async (_, example) => {
  const shown = example.code.split('\n').filter((line) => SHOWN_RESULT.test(line));
  expect(shown).not.toEqual([]);
  expect.assertions(1 + shown.length);
  const home = process.cwd();
  if (example.writesFiles) process.chdir(mkdtempSync(join(folder, 'example-')));
  await runExample(example).finally(() => process.chdir(home));
});
