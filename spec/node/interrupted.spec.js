import * as fs from 'node:fs';
import { asyncLines, lines } from 'seqfuse/node';
import { scratchFiles } from '../support/processes.js';

// Every other read is interrupted, as by a signal.
jest.mock('node:fs', () => {
  const actual = jest.requireActual('node:fs');
  const { promisify } = jest.requireActual('node:util');
  let calls = 0;
  const interrupting = (call) =>
    jest.fn((...args) => {
      if (calls++ % 2 === 0) throw Object.assign(new Error('interrupted system call'), { code: 'EINTR' });
      return call(...args);
    });
  const read = Object.assign(() => {}, { [promisify.custom]: interrupting(promisify(actual.read)) });
  return { ...actual, read, readSync: interrupting(actual.readSync) };
});

const save = scratchFiles();
const ITEMS = Array.from({ length: 30_000 }, (_, n) => `line ${n}`);

test.each([
  ['lines of a path', (path) => lines(path)],
  ['lines of a descriptor', (path) => lines(fs.openSync(path))],
  ['asyncLines', (path) => asyncLines(path)],
])('%s tries an interrupted read again', async (_, open) => {
  expect(await open(save(ITEMS.join('\n'))).equals(ITEMS)).toBe(true);
});
