import fc from 'fast-check';
import * as it from 'iter-tools';
import { filter, pipe, seq, Seq, toArray } from 'seqfuse';
import { check } from '../support/random.js';

const even = (x, i) => (x + i) % 2 === 0;
const small = (x) => x < 6;
const add = (total, x, i) => total + x * i;

/** What seqfuse gives, and what the peer does, for two lists and a count from 1. */
// prettier-ignore
const AGREEMENTS = {
  'filter': [(s) => s.filter(even), (xs) => it.filter(even, xs), (xs) => xs.filter(even)],
  'map': [(s) => s.map(even), (xs) => it.map(even, xs), (xs) => xs.map(even)],
  'flatMap': [(s) => s.flatMap((x, i) => [x, i]), (xs) => it.flatMap((x, i) => [x, i], xs), (xs) => xs.flatMap((x, i) => [x, i])],
  'flat': [(s, ys) => s.map((x) => [x, ys]).flat(), (xs, ys) => it.flat(1, xs.map((x) => [x, ys])), (xs, ys) => xs.map((x) => [x, ys]).flat()],
  'tap': [(s) => s.tap(even), (xs) => it.tap(even, xs)],
  'take': [(s, _, n) => s.take(n), (xs, _, n) => it.take(n, xs)],
  'drop': [(s, _, n) => s.drop(n), (xs, _, n) => it.drop(n, xs)],
  'takeWhile': [(s) => s.takeWhile(small), (xs) => it.takeWhile(small, xs)],
  'dropWhile': [(s) => s.dropWhile(small), (xs) => it.dropWhile(small, xs)],
  'sliced': [(s, ys, n) => s.sliced(-n, ys.length), (xs, ys, n) => xs.slice(-n, ys.length)],
  'strided': [(s, _, n) => s.strided(n), (xs, _, n) => it.slice(0, Infinity, n, xs)],
  'reversed': [(s) => s.reversed(), (xs) => it.reverse(xs), (xs) => xs.toReversed()],
  'indexed': [(s, _, n) => s.indexed(n), (xs, _, n) => it.enumerate(n, xs)],
  'distinct': [(s) => s.distinct(), (xs) => it.distinct(xs)],
  'chunks': [(s, _, n) => s.chunks(n), (xs, _, n) => it.map(it.toArray, it.batch(n, xs))],
  'windows': [(s, _, n) => s.windows(n), (xs, _, n) => it.map(it.toArray, it.window(n, xs))],
  'interspersed': [(s) => s.interspersed(-1), (xs) => it.interpose(-1, xs)],
  'cycle': [(s, _, n) => s.cycle(n), (xs, _, n) => it.cycleTimes(n, xs)],
  'concat': [(s, ys) => s.concat(ys), (xs, ys) => it.concat(xs, ys), (xs, ys) => xs.concat(ys)],
  'zip': [(s, ys) => s.zip(ys, ys), (xs, ys) => it.zip(xs, ys, ys)],
  'zipLongest': [(s, ys) => s.zipLongest(ys), (xs, ys) => it.zipAll({}, xs, ys)],
  'interleave': [(s, ys) => s.interleave(ys), (xs, ys) => it.roundRobin(xs, ys)],
  'sorted': [(s) => s.sorted((a, b) => (a % 3) - (b % 3)), (xs) => xs.toSorted((a, b) => (a % 3) - (b % 3))],
  'merged': [(s, ys) => s.sorted().merged(seq(ys).sorted()), (xs, ys) => it.collate((a, b) => a - b, xs.toSorted(), ys.toSorted())],
  'range': [(_, ys, n) => Seq.range(-3, ys.length, n), (_, ys, n) => it.range(-3, ys.length, n)],
  'reduce': [(s) => s.reduce(add, 1), (xs) => it.reduce(1, add, xs), (xs) => xs.reduce(add, 1)],
  'reduce from the first item': [(s) => s.concat([1]).reduce(add), (xs) => [...xs, 1].reduce(add)],
  'count': [(s) => s.count(), (xs) => it.size(xs)],
  'first': [(s) => s.first(-1), (xs) => it.firstOr(-1, xs)],
  'last': [(s) => s.last(-1), (xs) => it.takeLastOr(-1, xs)],
  'at': [(s, _, n) => s.at(-n), (xs, _, n) => xs.at(-n)],
  'find': [(s) => s.find(even), (xs) => it.find(even, xs), (xs) => xs.find(even)],
  'findLast': [(s) => s.findLast(even), (xs) => xs.findLast(even)],
  'findIndex': [(s) => s.findIndex(even), (xs) => xs.findIndex(even)],
  'some': [(s) => s.some(even), (xs) => it.some(even, xs), (xs) => xs.some(even)],
  'every': [(s) => s.every(small), (xs) => it.every(small, xs), (xs) => xs.every(small)],
  'includes': [(s, _, n) => s.includes(n), (xs, _, n) => it.includes(n, xs), (xs, _, n) => xs.includes(n)],
  'isEmpty': [(s) => s.isEmpty(), (xs) => it.isEmpty(xs)],
  'isSorted': [(s) => s.isSorted(), (xs) => it.isSorted(xs)],
  'equals': [(s, ys) => s.equals(ys), (xs, ys) => it.equal(xs, ys)],
  'join': [(s) => s.join(), (xs) => xs.join()],
};

const digits = fc.array(fc.nat(9), { maxLength: 12 });
const eager = (result) => (typeof result === 'object' ? [...result] : result);

test.each(Object.entries(AGREEMENTS))('%s agrees with iter-tools and Array', (_, [ours, ...peers]) => {
  check(
    fc.property(digits, digits, fc.integer({ min: 1, max: 5 }), (xs, ys, n) => {
      for (const peer of peers) expect(eager(ours(seq(xs), ys, n))).toEqual(eager(peer(xs, ys, n)));
    }),
    100,
    0.01,
  );
});

test('curried iter-tools operators drop into pipe and Seq#pipe', () => {
  expect(
    pipe(
      [1, 2, 3, 4],
      it.map((x) => x * 3),
      filter((x) => x > 3),
      it.take(2),
      toArray(),
    ),
  ).toEqual([6, 9]);
  expect(seq([1, 2]).pipe(it.interpose(0)).reversed().toArray()).toEqual([2, 0, 1]);
});
