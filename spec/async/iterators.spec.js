import { seq } from 'seqfuse';
import { asyncSeq, AsyncSeq, iterate, pipe, take, toArray } from 'seqfuse/async';
import { sleep } from '../support/probes.js';

const from = (iterator) => asyncSeq({ [Symbol.asyncIterator]: () => iterator });

describe.each([
  ['in one loop', (view) => view],
  ['through a cursor', (view) => view.drop(0)],
  ['as an inner sequence', (view) => asyncSeq([view]).flat()],
])('%s', (_, path) => {
  test('next is read once, and called on its iterator', async () => {
    const iterator = {
      lookups: 0,
      made: 0,
      get next() {
        this.lookups++;
        return async function () {
          return { value: this.made, done: this.made++ === 3 };
        };
      },
    };
    expect([await path(from(iterator)).toArray(), iterator.lookups]).toEqual([[0, 1, 2], 1]);
  });

  test.each([[() => {}], [async () => {}], [null], [undefined]])('return may be %s', async (close) => {
    expect(await path(from({ next: () => ({ value: 1 }), return: close })).find(Boolean)).toBe(1);
  });

  test('a next that gives nothing, or is missing, is refused', async () => {
    await expect(path(from({ next() {} })).count()).rejects.toThrow('expected an iterator result, got undefined');
    await expect(path(from({})).count()).rejects.toThrow('expected an iterator with a next method');
  });
});

test('a next() from within a callback is answered in its turn', async () => {
  let inner;
  const view = asyncSeq([1, 2, 3]).tap((n) => {
    if (n === 1) inner = iterator.next();
    return sleep(1);
  });
  const iterator = view[Symbol.asyncIterator]();
  expect([await iterator.next(), await inner, await iterator.next()].map(({ value }) => value)).toEqual([1, 2, 3]);
});

describe('a cached view that its own source reads', () => {
  test.each([
    ['itself', (view) => view],
    ['through another cache', (view) => view.cached()],
  ])('refuses the item under way, asked for %s, and closes the source', async (_, route) => {
    const closed = jest.fn();
    const primes = AsyncSeq.defer(async function* () {
      try {
        yield 2;
        for (let n = 3; ; n++) if (await route(primes).every((divisor) => n % divisor)) yield n;
      } finally {
        closed();
      }
    }).cached();
    await expect(primes.take(5).toArray()).rejects.toThrow(/^cached: .*already running/);
    await expect(primes.take(5).toArray()).rejects.toThrow(TypeError);
    expect(closed).toHaveBeenCalledTimes(1);
  });

  test('refuses it to a callback, and to a view that is its own source', async () => {
    const mapped = asyncSeq([1])
      .map(() => mapped.first())
      .cached();
    const circular = AsyncSeq.defer(() => circular).cached();
    for (const view of [mapped, circular]) await expect(view.first()).rejects.toThrow(/already running/);
  });

  test.each([1, 3])('gives the items before it (concurrency %i)', async (concurrency) => {
    const add = async (n, index) => n + (index > 0 ? await totals.at(index - 1) : 0);
    const totals = asyncSeq([1, 2, 3, 4]).map(add, { concurrency }).cached();
    expect(await Promise.all([totals.toArray(), totals.last()])).toEqual([[1, 3, 6, 10], 10]);
  });
});

describe('iterate', () => {
  const getPage = (number) => sleep(1).then(() => ({ number, next: number + 1 }));

  test('awaits its seed and each result, and asks for no page too many', async () => {
    const next = jest.fn((page) => getPage(page.next));
    const pages = AsyncSeq.iterate(getPage(0), next).map((page) => page.number);
    expect(await pages.take(4).toArray()).toEqual([0, 1, 2, 3]);
    expect(next.mock.calls.map(([, index]) => index)).toEqual([0, 1, 2]);
    expect(
      await pipe(
        iterate(1, async (n) => n * 2),
        take(3),
        toArray(),
      ),
    ).toEqual([1, 2, 4]);
  });

  test('passes on a rejection, is endless, and needs a function', async () => {
    await expect(AsyncSeq.iterate(0, () => Promise.reject('fault')).at(1)).rejects.toBe('fault');
    await expect(AsyncSeq.iterate(0, Number).count()).rejects.toThrow(/^count: .*endless/);
    expect(() => iterate(0)).toThrow('iterate: expected a function');
  });

  test('can be read synchronously, unless it meets a promise', () => {
    const [first, second] = iterate(1, (n) => n * 2);
    expect([first, second]).toEqual([1, 2]);
    expect(() => seq(iterate(1, Number)).count()).toThrow(/endless/);
    expect(() => seq(iterate(1, async (n) => n)).at(1)).toThrow(/^iterate: expected a synchronous/);
  });
});
