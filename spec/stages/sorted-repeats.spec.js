import fc from 'fast-check';
import { seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { check } from '../support/random.js';

const [early, twin, late, invalid] = [new Date(0), new Date(0), new Date(1), new Date(NaN)];
const FAMILIES = [
  [0, -0, 0n, 1, 1n, 2, NaN, null, undefined],
  [early, twin, late, invalid, NaN, undefined],
  [[1], [1], [1, 2], []],
  ['', 'a', 'b', undefined],
];
const sortedLists = fc.constantFrom(...FAMILIES).chain((family) => {
  const list = fc.array(fc.constantFrom(...family)).map((items) => seq(items).sorted().toArray());
  return fc.tuple(list, list);
});

describe.each(['merged', 'setUnion', 'setIntersection', 'setDifference', 'setSymmetricDifference'])(
  'after %s',
  (merge) => {
    test.each(['distinct', 'duplicatesOnly'])('%s gives what it does on an array of the same items', async (name) => {
      const property = fc.asyncProperty(sortedLists, async ([left, right]) => {
        const expected = seq(seq(left)[merge](right).toArray())[name]().toArray();
        for (const start of [seq, asyncSeq]) {
          const actual = await start(left)[merge](right)[name]().toArray();
          expect(actual.map((item, at) => Object.is(item, expected[at]))).toEqual(expected.map(() => true));
        }
      });
      await check(property, 150, 0.1);
    });

    test('only natural order lets them forget', () => {
      expect(seq([])[merge]([]).distinct().explain()).toMatch('distinct: holds the current run of ties');
      expect(
        seq([])
          [merge]([], () => 0)
          .distinct()
          .explain(),
      ).toMatch('distinct: holds each distinct key');
    });
  },
);
