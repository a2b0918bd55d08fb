import { seq } from 'seqfuse';

test.each([
  ['numbers and bigints by value', [-Infinity, -1n, 0.5, 2, 10n, 2 ** 60, Infinity]],
  ['strings by code unit', ['', '10', '9', 'Z', 'a', '😀', '\uffff']],
  ['booleans', [false, true]],
  ['Dates', [new Date(-5), new Date(2), new Date(10)]],
  ['arrays item by item', [[], [1], [1, 'a'], [1, 'b'], [2], [10, []]]],
])('natural order: %s, then the blanks in either direction', (_, ascending) => {
  const blanks = [NaN, null, undefined];
  const mixed = seq(blanks).reversed().interleave(ascending).shuffled();
  expect(mixed.sorted().toArray()).toEqual([...ascending, ...blanks]);
  expect(mixed.sortedBy((item) => item, 'desc').toArray()).toEqual([...ascending.toReversed(), ...blanks]);
  expect(mixed.minMax()).toEqual([ascending[0], ascending.at(-1)]);
});

test.each([[[1, '1']], [[{}, {}]], [[true, 0]], [[new Date(0), 0]], [[[1], 1]], [[[1], ['a']]]])(
  '%j asks for a comparator',
  (items) => {
    for (const action of [(view) => view.sorted().toArray(), (view) => view.max(), (view) => view.isSorted()]) {
      expect(() => action(seq(items))).toThrow(TypeError);
      expect(() => action(seq(items))).toThrow(/pass a comparator/);
    }
  },
);

test('min and max give the first of equals, and a blank only when nothing else is there', () => {
  expect([seq([0, -0]).min(), seq([-0, 0]).max(), seq([1n, 1]).max()]).toEqual([0, -0, 1n]);
  expect([seq([null]).min(), seq([undefined, NaN]).max()]).toEqual([null, NaN]);
});

test.each([[() => new Date(5)], [() => 5n], [() => true], [() => [5]]])(
  'keys from %s tie, and keep their order',
  (key) => {
    for (const direction of ['asc', 'desc']) expect(seq('abc').sortedBy(key, direction).join('')).toBe('abc');
  },
);

test('a comparator that answers true or false is refused', () => {
  expect(() =>
    seq([2, 1])
      .sorted((a, b) => a > b)
      .toArray(),
  ).toThrow(/^sorted: expected a number from the comparator/);
});

test.each([
  ['integers', (n) => n],
  ['fractions', (n) => n / 4],
  ['strings', (n) => `${n}`],
  ['blanks', (n) => [n, null, undefined, NaN][n % 4]],
])('a sort of an array of %s leaves it alone, reads it late, and agrees with one of a stream', (_, itemOf) => {
  for (const length of [5, 3000]) {
    const items = Array.from({ length }, (_, i) => itemOf((i * 7919) % 997));
    const sorts = (source) => [source.sorted(), source.sorted().distinct(), source.sorted().duplicatesOnly()];
    const iterators = sorts(seq(items)).map((view) => view[Symbol.iterator]());
    items.push(items[0]);
    Object.freeze(items);
    const ofStream = sorts(seq(items).filter(() => true)).map((view) => view.toArray());
    expect(iterators.map((iterator) => [...iterator])).toEqual(ofStream);
  }
});
