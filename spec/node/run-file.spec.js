import * as fs from 'node:fs';
import { seq } from 'seqfuse';
import { sortedOnDisk } from 'seqfuse/node';
import { scratchFolder } from '../support/files.js';
import { integers } from '../support/random.js';

jest.mock('node:fs', () => {
  const actual = jest.requireActual('node:fs');
  const spies = ['openSync', 'readSync', 'writeSync', 'unlinkSync'].map((name) => [name, jest.fn(actual[name])]);
  // On Windows, rmSync can silently do nothing.
  const rmSync = (path, options) => path.endsWith('.tmp') || actual.rmSync(path, options);
  return { ...actual, ...Object.fromEntries(spies), rmSync };
});

const folder = scratchFolder();
const items = integers(500, 100);
const sorted = () => seq(items).pipe(sortedOnDisk({ folder, memory: 300 }));

test.each([
  ['openSync', 'EINTR'],
  ['readSync', 'EINTR'],
  ['writeSync', 'EINTR'],
  ['unlinkSync', 'EBUSY'],
])('sortedOnDisk goes on after %s fails once with %s, and leaves no file', (call, code) => {
  fs[call].mockClear().mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code });
  });
  expect(sorted().toArray()).toEqual(seq(items).sorted().toArray());
  expect(fs[call].mock.results[0].type).toBe('throw');
  expect(fs.readdirSync(folder)).toEqual([]);
});
