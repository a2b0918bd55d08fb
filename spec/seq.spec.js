import { inspect } from 'node:util';
import { flow, map, pipe, seq, Seq, sorted, sum, take, toArray } from 'seqfuse';
import { map as asyncMap } from 'seqfuse/async';
import { counted, naturals, once, probe } from './support/probes.js';

test('the headline examples', () => {
  for (const items of [
    [4, 4, 1, 2, 3, 2, 3],
    [4, 4, 1, 2, 3, 4, 2, 4, 3],
  ]) {
    expect(seq(items).sorted().duplicatesOnly().toArray()).toEqual([2, 3, 4]);
  }
  expect(seq([10, 20, 20, 20, 30, 30, 20, 20, 10]).uniqued().toArray()).toEqual([10, 20, 30, 20, 10]);
  const squares = Seq.range(1, 10).map((n) => n * n);
  expect(
    squares
      .reversed()
      .filter((n) => n % 2 === 0)
      .toArray(),
  ).toEqual([64, 36, 16, 4]);
});

test('seq of a Seq is that Seq', () => {
  const view = seq([1]);
  expect(seq(view)).toBe(view);
});

test.each([
  ['an async iterable', (async function* () {})()],
  ['a promise', Promise.resolve([])],
])('seq of %s points to asyncSeq', (_, source) => {
  expect(() => seq(source)).toThrow(TypeError);
  expect(() => seq(source)).toThrow(/asyncSeq/);
});

test('a Seq follows the present contents of its source', () => {
  const items = [2, 1];
  const view = seq(items).sorted();
  expect(view.toArray()).toEqual([1, 2]);
  items.push(0);
  expect(view.toArray()).toEqual([0, 1, 2]);
});

test('an array with an iterator of its own is read through it', () => {
  class Doubled extends Array {
    *[Symbol.iterator]() {
      for (const item of this.values()) yield item * 2;
    }
  }
  const items = Doubled.of(1, 2);
  expect(seq(items).reversed().concat(items).toArray()).toEqual([4, 2, 2, 4]);
  expect(seq([items]).flat().toArray()).toEqual([2, 4]);
});

test('showing or explaining a Seq reads nothing', () => {
  const source = probe([1]);
  const transform = counted(String);
  const view = seq(source).map(transform).takeLast(2);
  expect(inspect(view)).toBe('Seq(iterable → map → takeLast)');
  expect(inspect(pipe(source, map(transform)))).toBe('Iterable(iterable → map)');
  expect(inspect(pipe(source, asyncMap(transform)))).toMatch(/^AsyncIterable\(.* → map\)$/);
  expect(view.explain()).toMatch(/^iterable: .*\nmap: holds nothing.*\ntakeLast: holds its window/);
  expect([source.counts.opened, transform.calls]).toEqual([0, 0]);
});

describe('pipes', () => {
  function* twice(items) {
    for (const item of items) yield* [item, item];
  }

  test('take any one-argument function, and call it with one argument', () => {
    expect(pipe(naturals(), twice, take(3), toArray(), (...args) => args)).toEqual([[0, 0, 1]]);
    expect(pipe(7)).toBe(7);
  });

  test('a flow can be used again and again', () => {
    const total = flow(
      twice,
      map((n) => n + 1),
      sum(),
    );
    expect([total([1]), total(once([1, 2]))]).toEqual([4, 10]);
  });

  test('Seq#pipe wraps what is lazy, and nothing else', () => {
    for (const eager of ['text', [1], new Uint8Array(1), new Set(), new Map(), 5, null, undefined, {}]) {
      expect(seq([]).pipe(() => eager)).toBe(eager);
    }
    for (const step of [twice, sorted(), () => [1].values()]) expect(seq([1]).pipe(step)).toBeInstanceOf(Seq);
  });

  test("a generator's result is one-shot, and says so", () => {
    const view = seq([1]).pipe(twice);
    expect(view.toArray()).toEqual([1, 1]);
    expect(() => view.toArray()).toThrow(/cached\(\).*Seq\.defer/);
  });

  test('a step that is no function is refused before any step runs', () => {
    const source = probe([1]);
    expect(() => pipe(source, toArray(), undefined)).toThrow('pipe: expected a function, got undefined');
    expect(source.counts.opened).toBe(0);
  });
});

test('an error about a whole number names its lower bound, if it has one', () => {
  expect(() => seq([]).combinations(-1)).toThrow('combinations: expected a whole number >= 0, got -1');
  expect(() => seq([]).rotated(0.5)).toThrow('rotated: expected a whole number, got 0.5');
});

test("a Seq shows no internals to a test runner's diff", () => {
  const view = seq([1, 2]).map(String);
  expect(inspect(view, { customInspect: false, depth: Infinity }).length).toBeLessThan(300);
  expect(() => expect(view).toEqual(seq(['1', '3']))).toThrow(/^(?![^]*shape)/);
});
