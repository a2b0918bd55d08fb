import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { seq, Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { asyncLines, asyncWriteLines, lines, writeLines } from 'seqfuse/node';
import { scratchFiles } from '../support/processes.js';

const scratch = scratchFiles();

/** As Vue's reactive arrays do, this hands out an iterator of its own. */
const tracking = (array) =>
  new Proxy(array, { get: (target, key) => (key === Symbol.iterator ? () => target[key]() : target[key]) });

test.each(['new Map([["a", 1]])', 'new Set([1])'])('entries refuses %s of another realm', (code) => {
  expect(() => Seq.entries(runInNewContext(code))).toThrow('seq reads a Map or Set');
});

test.each([
  ['an array of another realm', runInNewContext('[5, 1, 2]')],
  ['a Set of another realm', runInNewContext('new Set([5, 1, 2])')],
  ['a reactive array', tracking([5, 1, 2])],
])('disorder is reported in %s', async (_, other) => {
  expect(() => seq([1, 2]).setDifference(other).toArray()).toThrow('in sorted order, got 1 after 5');
  await expect(asyncSeq([1, 2]).setDifference(other).toArray()).rejects.toThrow('in sorted order, got 1 after 5');
});

test('a reactive array is indexed, unless its class has an iterator of its own', () => {
  const transform = jest.fn((n) => -n);
  expect([
    seq(tracking([1, 2, 3]))
      .map(transform)
      .last(),
    transform.mock.calls,
  ]).toEqual([-3, [[3, 2]]]);
  class Hollow extends Array {
    *[Symbol.iterator]() {}
  }
  expect(seq(tracking(Hollow.of(1))).count()).toBe(0);
});

test('an empty Set of another realm is known to be empty', () => {
  expect(seq(runInNewContext('new Set()')).cycle().toArray()).toEqual([]);
});

test('the readers and writers take a file URL of any class', async () => {
  const { href, protocol, searchParams } = pathToFileURL(scratch(''));
  const url = { href, protocol, searchParams };
  writeLines(url)(['a']);
  await asyncWriteLines(url, { append: true })(['b']);
  expect([lines(url).join(), await asyncLines(url).join()]).toEqual(['a,b', 'a,b']);
});
