import { count, forEach, into, reduce, seq, Seq, sum } from 'seqfuse';
import * as async from 'seqfuse/async';
import { naturals, probe } from '../support/probes.js';

const tens = (n) => Math.floor(n / 10);

test('a pair is given when its run ends, so the input may be endless', async () => {
  const source = probe(naturals());
  const firstTwo = [[0, 45], [1, 145]]; // prettier-ignore
  expect(seq(source).adjacentGrouped(tens, sum()).take(2).toArray()).toEqual(firstTwo);
  expect(source.counts).toEqual({ opened: 1, reads: 21, closed: 1 });
  const later = async.reduce(async (total, n) => total + n, 0);
  expect(await async.AsyncSeq.range(Infinity).adjacentGrouped(tens, later).take(2).toArray()).toEqual(firstTwo);
  expect(() => Seq.range(Infinity).adjacentGrouped(tens).toArray()).toThrow(RangeError);
});

test('the next run starts only when its pair is asked for', () => {
  const seen = [];
  Seq.range(30).adjacentGrouped(tens, forEach((n) => seen.push(n))).first(); // prettier-ignore
  expect(seen).toEqual(Seq.range(10).toArray());
});

test('a tuple key counts as it was when returned', () => {
  const key = [];
  const refilled = (n) => Object.assign(key, [tens(n)]);
  expect(seq([1, 2, 11]).adjacentGrouped(refilled, count()).toArray()).toEqual([[[0], 2], [[1], 1]]); // prettier-ignore
});

describe('runs share nothing', () => {
  class Hidden {
    #total = 0;
    add(n) {
      this.#total = this.#total + n;
      return this;
    }
  }

  test.each([
    ['an array', (list, n) => (list.push(n), list), () => []],
    ['an object with private fields', (hidden, n) => hidden.add(n), () => new Hidden()],
    ['a large object', (seed, n) => (n === 45 && seed.table.push(n), seed), () => ({ table: Array(5000).fill(0) })],
  ])('a reducer that changes %s is refused', (_, reducer, newSeed) => {
    const runs = () => Seq.range(60).adjacentGrouped(tens, reduce(reducer, newSeed()));
    expect(() => runs().toArray()).toThrow(/^adjacentGrouped: expected a reducer that leaves its seed alone/);
  });

  test('no pair is given that has the items of another run', () => {
    const runs = Seq.range(60).adjacentGrouped(tens, reduce((list, n) => (list.push(n), list), [])); // prettier-ignore
    expect(() => runs.take(2).count()).toThrow(TypeError);
  });

  test('into is refused', () => {
    expect(() => seq([]).adjacentGrouped(tens, into([]))).toThrow(/^adjacentGrouped: .*got into/);
  });
});
