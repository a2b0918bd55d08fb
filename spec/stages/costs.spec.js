import { seq, Seq } from 'seqfuse';
import { counted, naturals, once, probe } from '../support/probes.js';
import { integers } from '../support/random.js';

const N = 20_000;

test.each([
  ['random', integers(N, 1e9)],
  ['descending', Seq.range(N, 0, -1).toArray()],
])('sorted().take(k) makes O(n log k) comparisons on %s input', (_, items) => {
  const compare = counted((a, b) => a - b);
  expect(seq(once(items)).sorted(compare).take(8).toArray()).toEqual(items.toSorted((a, b) => a - b).slice(0, 8));
  // A full sort would take about 13n.
  expect(compare.calls).toBeLessThan(N * 2 * Math.log2(8));
});

test.each([
  ['lowerBound', 3e11],
  ['upperBound', 3e11 + 2],
])('%s reads O(log n) items', (name, index) => {
  const make = counted((i) => Math.floor(i / 2));
  expect(Seq.generate(1e12, make)[name](1.5e11)).toBe(index);
  expect(make.calls).toBeLessThanOrEqual(Math.ceil(Math.log2(1e12)));
});

test.each([
  ['merged', [0, 0, 2, 3, 4]],
  ['setUnion', [0, 2, 3, 4, 6]],
  ['setIntersection', [0, 6, 12, 18, 24]],
  ['setDifference', [2, 4, 8, 10, 14]],
  ['setSymmetricDifference', [2, 3, 4, 8, 9]],
])('%s streams endless input', (name, expected) => {
  const [left, right] = [2, 3].map((step) => probe(seq(naturals()).map((n) => n * step)));
  expect(seq(left)[name](right).take(5).toArray()).toEqual(expected);
  expect(left.counts.reads).toBeLessThanOrEqual(expected.at(-1) / 2 + 2);
  expect(right.counts.reads).toBeLessThanOrEqual(expected.at(-1) / 3 + 2);
  expect(() => seq([1, 5, 2])[name]([9]).toArray()).toThrow(
    new RangeError(`${name}: expected the source in sorted order, got 2 after 5`),
  );
  expect(() => seq([9])[name]([1, 5, 2]).toArray()).toThrow(/other sequence in sorted order/);
});

// Equality runs no user code, so the needle's reads stand in for comparisons. A naive search needs 10^11 of them.
test.each(['search', 'searchLast'])('%s reads each side once, on the worst input for a naive search', (name) => {
  const haystack = probe(Seq.repeat(0, 1e6).concat([1]));
  const needle = probe(Seq.repeat(0, 1e5).concat([1]));
  expect(seq(haystack)[name](needle)).toBe(9e5);
  expect([haystack.counts.reads, needle.counts.reads]).toEqual([1e6 + 1, 1e5 + 1]);
});

test('concats that share their parts are unrolled only as far as they are read', () => {
  let [shorter, word] = [seq('a'), seq('ab')];
  for (let step = 0; step < 80; step++) [shorter, word] = [word, word.concat(shorter)];
  expect(word.take(8).toArray().join('')).toBe('abaababa');
});

test.each(['innerJoin', 'leftJoin'])('%s reads each side once and makes each key once', (name) => {
  const [left, right] = [probe(Seq.range(N)), probe(Seq.range(2 * N))];
  const [key, otherKey] = [counted((n) => [n, 'k']), counted((n) => [n >> 1, 'k'])];
  expect(
    seq(left)
      [name](right, key, otherKey)
      .count(([a, b]) => a === b >> 1),
  ).toBe(2 * N);
  expect([left.counts.reads, key.calls, right.counts.reads, otherKey.calls]).toEqual([N, N, 2 * N, 2 * N]);
});

test.each([
  ['windows', 2],
  ['dropLast', 3],
])('%s(3) stays %i items ahead of what it gives', (name, lead) => {
  const source = probe(naturals());
  const leads = seq(source)
    [name](3)
    .map((_, index) => source.counts.reads - index - 1);
  expect(leads.take(100).toSet()).toEqual(new Set([lead]));
});
