import { seq } from 'seqfuse';
import { KeyTable } from '../../lib/keys/tables/key-table.js';
import { once } from '../support/probes.js';
import { integers } from '../support/random.js';

const signed = integers(3000, 2000).map((n) => n - 1000);
const withLate = (...items) => [...signed, ...items, ...signed.slice(0, 50), ...items];

const NUMBERS = {
  'small integers': signed,
  'a few integers': signed.slice(0, 100),
  'the whole 32-bit range': withLate(-(2 ** 31), 2 ** 31 - 1, ...signed.map((n) => Math.imul(n, 2654435761))),
  'multiples of 2^20': signed.map((n) => n * 2 ** 20),
  'values past 2^32': withLate(2 ** 31, 2 ** 32, 2 ** 32 + 5, -(2 ** 32) - 5, 2 ** 53),
  fractions: withLate(0.5, -0.5, 5.000001, Infinity, -Infinity),
  'negative zero, first': [-0, 0, ...withLate(0, -0)],
  'negative zero, late': withLate(0, -0),
  NaN: withLate(NaN),
  blanks: withLate(undefined, null, NaN),
  bigints: withLate(5n, 5, 5n),
};

/** What a Set makes of the items: those seen first, and those seen for the second time. */
function bySets(items) {
  const [seen, repeated] = [new Set(), new Set()];
  const isNewIn = (set, item) => !set.has(item) && set.add(item);
  const [firsts, seconds] = [[], []];
  for (const item of items) {
    if (isNewIn(seen, item)) firsts.push(item);
    else if (isNewIn(repeated, item)) seconds.push(item);
  }
  return [firsts, seconds];
}

const both = (view) => [view.distinct().toArray(), view.duplicatesOnly().toArray()];

test.each(Object.entries({ ...NUMBERS, 'a stray string': withLate('5', '-0') }))(
  'the integer table agrees with a Set: %s',
  (_, items) => {
    expect(both(seq(items))).toEqual(bySets(items));
  },
);

test.each(Object.entries(NUMBERS))(
  'the numeric sorts, and the runs they leave, agree with the general sort: %s',
  (_, items) => {
    const general = seq(items)
      .sortedBy((item) => item)
      .toArray();
    expect(seq(items).sorted().toArray()).toEqual(general);
    expect(seq(once(items)).sorted().toArray()).toEqual(general);
    expect(both(seq(items).sorted())).toEqual(bySets(general));
    expect([seq(items).min(), seq(items).max()]).toEqual(seq(items).minMax());
  },
);

test('the general sort agrees with Array#sort, stability included', () => {
  const compare = (a, b) => (a % 7) - (b % 7);
  expect(seq(signed).sorted(compare).toArray()).toEqual(signed.toSorted(compare));
});

test('a stray string stops a numeric sort as it stops the general one', () => {
  expect(() => seq(withLate('5')).sorted().toArray()).toThrow(/pass a comparator/);
});

test('sorting leaves a typed array as it was', () => {
  const items = Int32Array.from(signed);
  expect(seq(items).sorted().toArray()).toEqual([...items.toSorted()]);
  expect([...items]).toEqual(signed);
});

test('items that tie in natural order without being equal stay distinct', () => {
  const [early, twin] = [new Date(1), new Date(1)];
  expect(both(seq([early, twin, early]).sorted()).map((dates) => dates.length)).toEqual([2, 1]);
});

test('a table whose Set is full goes on in another', () => {
  const table = new KeyTable(200);
  const keys = signed.map((n) => (n % 2 ? `${n}` : n));
  expect(keys.filter((key) => table.add(key))).toEqual([...new Set(keys)]);
});

describe('an array key is a tuple', () => {
  const object = {};
  const KEYS = [
    [],
    [[]],
    [1, 2],
    [12],
    ['1', 2],
    ['1,2'],
    [[1], 2],
    [[1, 2]],
    ['#0'],
    [1n, 2],
    [object],
    [{}],
    [null],
    [undefined],
    [NaN],
    [0],
    '[1,2,]',
  ];
  const copy = (key) => (Array.isArray(key) ? key.map(copy) : key === 0 ? -0 : key);

  test('equal to its copy and to no other key', () => {
    const view = seq(KEYS).concat(KEYS.map(copy));
    expect(view.distinctBy((key) => key).count()).toBe(KEYS.length);
    expect(view.countBy((key) => key)).toEqual(new Map(KEYS.map((key) => [key, 2])));
  });

  test('and a Map holds the first one seen', () => {
    const pairs = [
      [1, 2],
      [1, 2],
    ];
    for (const name of ['groupBy', 'countBy', 'toMap'])
      expect(
        seq(pairs)
          [name]((pair) => pair)
          .has(pairs[0]),
      ).toBe(true);
  });

  test('but an array that is an item is equal only to itself', () => {
    expect(
      seq([[1], [1]])
        .distinct()
        .uniqued()
        .count(),
    ).toBe(2);
  });
});
