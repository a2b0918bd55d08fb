import { node } from '../support/processes.js';

test.each([
  ['module', "import { seq } from 'seqfuse';"],
  ['commonjs', "const { seq } = require('seqfuse');"],
])('a stack trace from the %s build lands in the TypeScript', (type, load) => {
  const { stderr } = node(['--enable-source-maps', `--input-type=${type}`, '--eval', `${load} seq([1]).take(-1);`]);
  expect(stderr).toMatch(/at refuse\w* \(.*lib.engine.checks\.ts:\d+/);
});
