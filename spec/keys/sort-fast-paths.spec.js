import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { keyOrder, sortOrder } from '../../lib/keys/ordering/key-order.js';
import { KeyedItems, Smallest, sortedOccurrences, sortItems } from '../../lib/keys/sorting/sort.js';
import { occurrences, same, sort, sortBy } from '../support/model.js';
import { counted } from '../support/probes.js';
import { check, integers } from '../support/random.js';

const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 10 });
const FAMILIES = [
  fc.integer({ min: -3, max: 3 }),
  fc.oneof(fc.integer(), fc.constantFrom(-(2 ** 31), 2 ** 31 - 1, 0, -0)),
  fc.oneof(fc.double(), fc.constantFrom(0, -0, Infinity, -Infinity)),
  fc.integer().map((n) => Math.sign(n) * 2 ** 52 + n),
  fc.oneof(fc.bigInt(-3n, 3n), fc.integer({ min: -3, max: 3 })),
  fc.boolean(),
  fc.oneof(fc.date(), fc.constant(runInNewContext('new Date(5)'))),
  text('a', 'A', 'b', '\0', '\x7f'),
  text('a', '\x80', 'é', '😀', '\uffff'),
  text('a', 'b').map((end) => 'x'.repeat(60) + end),
  fc.array(fc.nat(2), { maxLength: 3 }),
];
const blank = fc.constantFrom(NaN, null, undefined, new Date(NaN));

/** 700 values of one family, drawn from a pool that may be small and may hold blanks. */
const column = fc
  .tuple(fc.constantFrom(...FAMILIES), fc.constantFrom(1, 3, 20, 200), fc.array(blank, { maxLength: 3 }), fc.boolean())
  .chain(([family, size, blanks, hasBlanks]) =>
    fc
      .tuple(fc.array(family, { minLength: size, maxLength: size }), fc.integer({ min: 1, max: 1e6 }))
      .map(([values, seed]) => {
        const pool = hasBlanks ? [...values, ...blanks] : values;
        return integers(700, pool.length, seed).map((index) => pool[index]);
      }),
  );
const length = fc.constantFrom(700, 700, 100, 10, 1, 0);
const ignoringCase = (a, b) => keyOrder('test', 'asc')(String(a).toLowerCase(), String(b).toLowerCase());
const partOrder = fc.constantFrom('asc', 'desc', ignoringCase);

function filled(gatherer, keys) {
  keys.forEach((key, index) => gatherer.add(index, key));
  return gatherer.sorted();
}

function expectPlainOrder(keys, order, count) {
  const plain = keyOrder('test', order);
  const expected = sortBy([...keys.keys()], (index) => keys[index], plain);
  expect(filled(new KeyedItems('test', order), keys)).toEqual(expected);
  expect(filled(new Smallest(plain, count), keys)).toEqual(expected.slice(0, count));
}

const count = fc.constantFrom(1, 5, 100, Infinity);

test('single keys sort as by comparison', () =>
  check(
    fc.property(column, length, partOrder, count, (keys, size, order, taken) =>
      expectPlainOrder(keys.slice(0, size), order, taken),
    ),
    400,
    0.05,
  ));

test('tuples sort as by comparison, in any mix of orders', () =>
  check(
    fc.property(
      fc.array(fc.tuple(column, partOrder), { maxLength: 3 }),
      length,
      fc.option(partOrder),
      count,
      (parts, size, forAll, taken) => {
        const keys = Array.from({ length: size }, (_, index) => parts.map(([values]) => values[index]));
        expectPlainOrder(keys, forAll ?? parts.map(([, order]) => order), taken);
      },
    ),
    300,
    0.05,
  ));

test.each([4096, 4097, 10_000])('%i keys sort as by comparison, shuffled, in order or in reverse', (size) => {
  for (const keys of [integers(size, 5000), [...Array(size).keys()], integers(size, 9).sort()]) {
    for (const order of ['asc', 'desc']) expectPlainOrder(keys, order, 3000);
    const falling = keys.toReversed();
    expect([...sortItems('test', [...falling])]).toEqual(falling.sort((a, b) => a - b));
  }
});

test('very long tuples sort without deep recursion', () => {
  const keys = integers(70, 9).map((n) => [...Array(20_000).fill(0), n]);
  expectPlainOrder(keys, 'desc', 3);
});

test('items sort as by comparison, and their occurrences are those of the sorted list', () =>
  check(
    fc.property(column, length, (values, size) => {
      const items = values.slice(0, size);
      const expectIdentical = (actual, expected) => {
        expect(actual).toHaveLength(expected.length);
        expect(expected.findIndex((item, index) => !Object.is(item, actual[index]))).toBe(-1);
      };
      const sorted = sort(items, keyOrder('test', 'asc'));
      expectIdentical(sortItems('test', [...items]), sorted);
      expectIdentical(sortItems('test', [...items], ignoringCase), sort(items, ignoringCase));
      for (const nth of [1, 2]) {
        expectIdentical(sortedOccurrences('test', [...items], nth), occurrences(sorted, sorted, same, nth - 1));
      }
    }),
    200,
    0.02,
  ));

test.each([
  [1, '1'],
  ['a', 1],
  [0.5, true],
  [true, 1],
  [new Date(1), 1],
  [1, new Date(1)],
  [{}, {}],
  [[1], 1],
  [
    [1, 'a'],
    [1, 2],
  ],
])('%j beside %j has no natural order at any size', (usual, stray) => {
  for (const size of [1, 500]) {
    const keys = [...Array(size).fill(usual), stray];
    for (const action of [
      () => sortItems('test', [...keys]),
      () => sortedOccurrences('test', [...keys], 2),
      () => filled(new KeyedItems('test', 'desc'), keys),
      () => filled(new Smallest(keyOrder('test', 'asc'), 2), keys),
    ]) {
      expect(action).toThrow(/^test: .+ have no natural order/);
    }
  }
});

test('parts that never meet need no common order', () => {
  const keys = integers(500, 100).map((n) => [n % 2, n % 2 ? n : `${n}`]);
  expectPlainOrder(keys, 'asc', 5);
});

test('a comparator sees repeated strings about once for each pair of distinct ones', () => {
  const compare = counted(new Intl.Collator('de').compare);
  const words = integers(5000, 4).map((n) => ['z', 'ä', 'a', 'B'][n]);
  expect([...new Set(sortItems('test', words, compare))]).toEqual(['a', 'ä', 'B', 'z']);
  expect(compare.calls).toBeLessThan(16);
});

test.each([1, -1])('input that runs one way (%i) takes a linear number of comparisons', (way) => {
  const compare = counted((a, b) => (a - b) * way);
  sortItems('test', [...Array(2 ** 14).keys()], compare);
  expect(compare.calls).toBeLessThan(2 ** 15);
});

test('the bar is the last key that is still wanted', () => {
  const smallest = new Smallest(keyOrder('test', 'asc'), 2);
  for (const key of [5, 3, 9, 4]) {
    expect(smallest.hasBar).toBe(key === 9 || key === 4);
    smallest.add(key, key);
  }
  expect([smallest.hasBar, smallest.bar]).toEqual([true, 4]);
});

describe('an order', () => {
  test.each([
    ['up', RangeError],
    [['asc', 'up'], RangeError],
    [-1, TypeError],
    [null, TypeError],
    [[undefined], TypeError],
    [[['asc']], TypeError],
    [(key) => key, TypeError],
    [['asc', (key) => key], TypeError],
  ])('is refused: %p', (value, Fault) => {
    expect(() => sortOrder('sortedBy', value)).toThrow(Fault);
    expect(() => sortOrder('sortedBy', value)).toThrow(/^sortedBy: expected .+, got /);
  });

  test('is ascending by default, and counts as it was when given', () => {
    const given = ['desc'];
    const order = sortOrder('test', given);
    given.pop();
    expect([sortOrder('test'), order]).toEqual(['asc', ['desc']]);
  });

  test.each([
    [[1], RangeError],
    [[1, 2, 3], RangeError],
    [1, TypeError],
  ])('of two parts refuses the key %j, even alone', (key, Fault) => {
    const order = ['asc', 'desc'];
    expect(() => keyOrder('test', order)([0, 0], key)).toThrow(Fault);
    expect(() => filled(new KeyedItems('test', order), [key])).toThrow(Fault);
    expect(() => filled(new Smallest(keyOrder('test', order), 1), [key])).toThrow(Fault);
  });
});
