import { EXAMPLES, runExample, SHOWN_RESULT } from '../support/examples.js';

test.each(EXAMPLES.map((example) => [example.title, example]))('%s', async (_, example) => {
  const shown = example.code.split('\n').filter((line) => SHOWN_RESULT.test(line));
  expect(shown).not.toEqual([]);
  expect.assertions(1 + shown.length);
  await runExample(example);
});
