import { concat, defer, of, pipe, seq, Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { counted, once, probe } from '../support/probes.js';

// More levels than the stack has frames. With constant stack, no item passes through the levels above it.
const DEPTH = 25_000;

/** Each gives `n` and then `rest`, which is in tail position. */
const LINKS = {
  'a chain': (n, rest) => Seq.of(n).concat(rest),
  'a pipe': (n, rest) => pipe(of(n), concat(rest)),
  'a page with stages': (n, rest) =>
    seq(once([n, -1]))
      .filter((item) => item >= 0)
      .concat(rest),
  'the last of several arguments': (n, rest) => Seq.of().concat([n], new Set(), rest),
  'concats in a row': (n, rest) => Seq.of().concat([n]).concat(rest),
  'nested concats': (n, rest) => Seq.of().concat(Seq.of(n).concat(rest)),
  'a defer of a defer': (n, rest) => defer(() => Seq.of(n).concat(Seq.defer(() => rest))),
};

const counting = (link, end, n = 0) => Seq.defer(() => (n === end ? [] : link(n, counting(link, end, n + 1))));
const isInPlace = (n, index) => n === index;

describe.each(Object.entries(LINKS))('recursion through %s takes constant stack', (_, link) => {
  const view = counting(link, DEPTH);

  test('in a terminal, run after run', () => {
    for (let round = 0; round < 2; round++) expect(view.count(isInPlace)).toBe(DEPTH);
  });

  test('in an iterator', () => {
    expect([...view].filter(isInPlace)).toHaveLength(DEPTH);
  });

  test('without end', () => {
    expect(counting(link, Infinity).find((n) => n === DEPTH)).toBe(DEPTH);
  });
});

test('a recursive sequence can be an inner, second, cached or async source', async () => {
  const view = counting(LINKS['a chain'], DEPTH);
  expect(Seq.of(view).flat().count(isInPlace)).toBe(DEPTH);
  expect(Seq.range(DEPTH).equals(view)).toBe(true);
  expect(view.cached().count(isInPlace)).toBe(DEPTH);
  expect(await asyncSeq(view).count(isInPlace)).toBe(DEPTH);
});

test('levels that give no item take no stack either', () => {
  const bare = (n) => Seq.defer(() => (n === DEPTH ? ['found'] : bare(n + 1)));
  const empty = (n) => Seq.defer(() => (n === DEPTH ? ['found'] : Seq.of().concat(empty(n + 1))));
  for (const view of [bare(0), empty(0)]) expect([view.toArray(), [...view]]).toEqual([['found'], ['found']]);
});

test('a view may name itself', () => {
  const ones = Seq.of(1).concat(Seq.defer(() => ones));
  expect(ones.take(DEPTH).sum()).toBe(DEPTH);
});

test('recursion in other positions keeps its order', () => {
  const between = (low, high) =>
    Seq.defer(() => {
      const middle = (low + high) >> 1;
      return low === high ? [] : between(low, middle).concat([middle], between(middle + 1, high));
    });
  expect(between(0, 100).toArray()).toEqual(Seq.range(100).toArray());
  const doubling = Seq.defer(() => Seq.of(1).concat(doubling.map((n) => n * 2)));
  expect(doubling.take(5).toArray()).toEqual([1, 2, 4, 8, 16]);
});

describe('paging', () => {
  function paging(onFetch = () => {}) {
    const pages = [];
    const from = (n) =>
      Seq.defer(() => {
        onFetch(n);
        pages.push(probe([n, n]));
        return seq(pages.at(-1)).concat(from(n + 1));
      });
    return { view: from(0), closings: () => pages.map(({ counts }) => counts.closed) };
  }

  test('fetches no page before it is needed, and closes the one that is open', () => {
    const { view, closings } = paging();
    expect(closings()).toEqual([]);
    expect(view.take(4).toArray()).toEqual([0, 0, 1, 1]);
    expect(closings()).toEqual([0, 1]);
  });

  test('passes on an error from deep down', () => {
    const fault = new Error('no such page');
    const { view, closings } = paging((n) => {
      if (n === DEPTH) throw fault;
    });
    expect(() => view.count()).toThrow(fault);
    expect(closings().some(Boolean)).toBe(false);
  });
});

describe.each([
  ['alone', (view) => view],
  ['in a concat', (view) => Seq.of().concat(view)],
  ['in a defer', (view) => Seq.defer(() => view)],
])('a defer %s', (_, place) => {
  test('calls its factory once for each traversal, with no arguments', () => {
    const factory = counted((...args) => [args.length]);
    const view = place(Seq.defer(factory));
    expect([view.toArray(), view.toArray(), [...view], factory.calls]).toEqual([[0], [0], [0], 3]);
  });

  test.each([once, (list) => seq(once(list))])('refuses a one-shot source that comes again', (make) => {
    const source = make([1]);
    const view = place(Seq.defer(() => source));
    expect(view.toArray()).toEqual([1]);
    expect(() => view.toArray()).toThrow(/already read/);
  });

  test('refuses what is no iterable', () => {
    expect(() => place(Seq.defer(() => 1)).toArray()).toThrow('defer: expected an iterable, got 1');
  });
});
