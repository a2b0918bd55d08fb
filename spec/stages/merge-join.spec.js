import { seq, Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { naturals, probe } from '../support/probes.js';

const itself = (item) => item;

test('keys match when the order calls them equal', () => {
  const ignoringCase = new Intl.Collator('en', { sensitivity: 'base' }).compare;
  expect(seq(['a', 'B']).mergeJoin(['A', 'b'], itself, itself, ignoringCase).toArray()).toEqual([['a', 'A'], ['B', 'b']]); // prettier-ignore
  expect(seq([new Date(5)]).mergeJoin([new Date(5)], itself, itself).count()).toBe(1); // prettier-ignore
  expect(seq([1]).mergeJoin([1n], itself, itself).toArray()).toEqual([[1, 1n]]);
});

test('it follows any order of sortedBy, with its blanks last', () => {
  const order = ['asc', 'desc'];
  const left = seq([['a', 1], ['a', null], ['a', 2]]).sortedBy(itself, order); // prettier-ignore
  const pairs = left.mergeJoin([['a', 1], ['a', null], ['b', 9]], itself, itself, order); // prettier-ignore
  expect(pairs.map((pair) => pair.join(' ')).toArray()).toEqual(['a,2 ', 'a,1 a,1', 'a, a,', ' b,9']);
});

test('a key counts as it was when returned', () => {
  const key = [];
  const refilled = (n) => Object.assign(key, [n]);
  expect(seq([1, 2, 2]).mergeJoin([2, 3], refilled, refilled).toArray()).toEqual([[1, undefined], [2, 2], [2, 2], [undefined, 3]]); // prettier-ignore
});

test.each([
  ['source', [1, 3, 2], [1]],
  ['other sequence', [1], [1, 3, 2]],
])('a key of the %s that is out of order is a RangeError', async (side, left, right) => {
  const error = new RangeError(`mergeJoin: expected the keys of the ${side} in sorted order, got 2 after 3`);
  expect(() => seq(left).mergeJoin(right, itself, itself).count()).toThrow(error);
  await expect(asyncSeq(left).mergeJoin(right, itself, itself).count()).rejects.toThrow(error);
});

test('both inputs may be endless, even with one key', () => {
  const [left, right] = [probe(naturals()), probe(naturals())];
  expect(seq(left).mergeJoin(right, () => 0, () => 0).take(3).toArray()).toEqual([[0, 0], [0, 1], [0, 2]]); // prettier-ignore
  expect([left.counts, right.counts]).toEqual([1, 3].map((reads) => ({ opened: 1, reads, closed: 1 })));
  expect(() => seq([1]).mergeJoin(Seq.range(Infinity), itself, itself).count()).toThrow(/endless/);
});
