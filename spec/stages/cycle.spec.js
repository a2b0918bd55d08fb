import { Seq, seq } from 'seqfuse';

const upTo = (length) => Seq.range(length).toArray();

// A loop makes room for the kept items in steps, by the length of the source array.
describe.each([1023, 1024, 1025, 32_768, 40_000])('a cycle of an array of %i', (length) => {
  const items = upTo(length);

  test.each([
    ['as many items as the array', (xs) => xs],
    ['fewer items', (xs) => xs.filter((x) => x % 3 > 0)],
    ['more items', (xs) => xs.flatMap((x) => [x, undefined])],
  ])('repeats %s', (_, before) => {
    const round = before(items);
    expect(before(seq(items)).cycle(2).toArray()).toEqual([...round, ...round]);
  });

  test.each([
    ['cached', (view) => view.cached()],
    ['sorted', (view) => view.sorted()],
  ])('repeats what comes from %s, where the loop cannot see the array', (_, before) => {
    expect(before(seq(items)).cycle(2).toArray()).toEqual([...items, ...items]);
    const pairs = seq(items)
      .take(2)
      .product(before(seq(items)));
    expect(pairs.toArray()).toEqual([0, 1].flatMap((first) => items.map((second) => [first, second])));
  });

  test('repeats the items as they were read', () => {
    const source = [...items];
    const emptyAtEnd = (_, index) => index === length - 1 && source.splice(0);
    expect(seq(source).cycle(2).tap(emptyAtEnd).toArray()).toEqual([...items, ...items]);
  });
});
