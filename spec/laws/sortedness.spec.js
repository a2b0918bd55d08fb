import { seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { OPERATIONS } from '../support/operations.js';
import { sortedOther } from '../support/parameters.js';
import { probe } from '../support/probes.js';

const MERGING = Object.keys(OPERATIONS).filter((name) => OPERATIONS[name].parameters[0] === sortedOther);

const HOLDERS = {
  array: (list) => list,
  'typed array': (list) => Int32Array.from(list),
  Set: (list) => new Set(list),
  'seq of an array': seq,
  'seq of a Set': (list) => seq(new Set(list)),
};

describe.each(MERGING)('%s', (name) => {
  test.each(Object.entries(HOLDERS))('refuses disorder anywhere in either side: %s', async (_, hold) => {
    for (const sorted of [[], [0], [1, 2], [20]]) {
      for (const unsorted of [
        [5, 1, 2],
        [5, 6, 7, 9, 8],
      ]) {
        for (const [side, left, right] of [
          ['source', hold(unsorted), sorted],
          ['other sequence', sorted, hold(unsorted)],
        ]) {
          const message = new RegExp(`^${name}: expected the ${side} in sorted order, got (1 after 5|8 after 9)`);
          expect(() => seq(left)[name](right).toArray()).toThrow(RangeError);
          expect(() => [...seq(left)[name](right)]).toThrow(message);
          await expect(asyncSeq(left)[name](right).toArray()).rejects.toThrow(message);
        }
      }
    }
  });

  test('checks the first unread item against the last that was read', async () => {
    const message = 'expected the other sequence in sorted order, got 3 after 5';
    expect(() => seq([2])[name]([1, 5, 3]).toArray()).toThrow(message);
    await expect(
      asyncSeq([2])
        [name]([1, Promise.resolve(5), 3])
        .toArray(),
    ).rejects.toThrow(message);
  });

  test('takes negative numbers, text and blanks in natural order', () => {
    for (const sorted of [
      [-3, -2, NaN, null],
      ['a', 'b', undefined],
    ]) {
      const first = sorted.slice(0, 1);
      expect(seq(first)[name](sorted).toArray()).toEqual(seq(first)[name](probe(sorted)).toArray());
      expect(() => seq(first)[name](sorted.toReversed()).toArray()).toThrow(RangeError);
    }
  });

  test('checks the rest by the comparator', () => {
    const view = (other) => seq([9])[name](other, (a, b) => b - a);
    expect(view([3, 2, 1]).toArray()).toEqual(view(probe([3, 2, 1])).toArray());
    expect(() => view([3, 1, 2]).toArray()).toThrow(RangeError);
  });
});

test('the rest is left alone when the result is cut short, or when reading it could have effects', async () => {
  expect(seq([1, 2]).setDifference([5, 1]).first()).toBe(1);
  const other = probe([5, 1, 2]);
  expect(seq([1]).setDifference(other).toArray()).toEqual([1]);
  expect(other.counts.reads).toBe(1);
  const promised = [Promise.resolve(5), new Promise(() => {}), 7];
  expect(await asyncSeq([1]).setDifference(promised).toArray()).toEqual([1]);
});

test('a merge passes every value on as it is', () => {
  const merged = seq([-Infinity, -0, 2n, NaN]).merged([0.5, 2 ** 53, null, undefined]);
  expect(merged.toArray()).toEqual([-Infinity, -0, 0.5, 2n, 2 ** 53, NaN, null, undefined]);
});

test('a traversal that stops early leaves the rest of an array unchecked', () => {
  const difference = seq([1, 2]).setDifference([2, 1]);
  expect(difference.isEmpty()).toBe(false);
  expect(() => difference.toArray()).toThrow('in sorted order, got 1 after 2');
});
