import { createHash } from 'node:crypto';
import { createHistogram } from 'node:perf_hooks';
import * as S from 'seqfuse';
import * as A from 'seqfuse/async';
import { bothWays } from '../support/fusing.js';

const ROWS = [{ k: 'a', n: 1 }, { k: 'b', n: 2 }]; // prettier-ignore
const keyOf = (row) => row.k;
const CURE = /^grouped: expected a reducer that leaves its seed alone.*give each group its own seed with fold/;

class Tally {
  #total = 0;
  add(n) {
    this.#total = this.#total + n;
    return this;
  }
}

const CHANGING = {
  'a field': () => [(t, r) => ((t.sum += r.n), t), { sum: 0 }],
  'an array': () => [(list, r) => (list.push(r), list), []],
  'a Map': () => [(map, r) => map.set(r.k, r.n), new Map()],
  'a Set': () => [(set, r) => set.add(r), new Set()],
  'a typed array': () => [(bins, r) => (bins[r.n]++, bins), new Int32Array(3)],
  'a Date': () => [(date, r) => (date.setTime(r.n), date), new Date(0)],
  'a nested array, behind a new object': () => [(t, r) => (t.rows.push(r), { ...t }), { rows: [] }],
  'a field that ends as it began': () => [(t, r) => ((t.sum += r.n === 1 ? 1 : -1), t), { sum: 0 }],
  'a private field': () => [(tally, r) => tally.add(r.n), new Tally()],
};

test.each(Object.entries(CHANGING))('a reducer that changes %s of its seed is refused', async (_, make) => {
  const finishes = (L) => [
    L.reduce(...make()),
    L.summary({ rows: L.count(), total: L.reduce(...make()) }),
    L.flow(L.filter(Boolean), L.reduce(...make())),
  ];
  for (const finish of finishes(S)) expect(() => S.seq(ROWS).grouped(keyOf, finish).toArray()).toThrow(CURE);
  for (const finish of [...finishes(S), ...finishes(A)]) {
    await expect(A.asyncSeq(ROWS).grouped(keyOf, finish).toArray()).rejects.toThrow(CURE);
  }
  const { fused, sites } = bothWays('(rows, f, seed) => seq(rows).grouped((r) => r.k, reduce(f, seed)).toArray()');
  expect(sites).toMatchObject([{ fused: true }]);
  expect(() => fused(ROWS, ...make())).toThrow(CURE);
});

test('so is a scan inside a flow', async () => {
  const finish = (L) => L.flow(L.scan(...CHANGING['a field']()), L.last());
  expect(() => S.seq(ROWS).grouped(keyOf, finish(S)).toArray()).toThrow(CURE);
  await expect(A.asyncSeq(ROWS).grouped(keyOf, finish(A)).toArray()).rejects.toThrow(CURE);
});

class NamedTally {
  name = 'tally';
  #total = 0;
  add(n) {
    this.#total = this.#total + n;
  }
}

class Stats {
  total = 0;
  seen = new Set();
}

function closedTally() {
  let total = 0;
  return { add: (n) => (total += n), total: () => total };
}

const IN_PLACE = {
  'a histogram': [createHistogram, (times, r) => times.record(r.n)],
  'a hash': [() => createHash('sha1'), (hash, r) => hash.update(r.k)],
  'a private field beside a public one': [() => new NamedTally(), (tally, r) => tally.add(r.n)],
  'a closure': [closedTally, (tally, r) => tally.add(r.n)],
  'a histogram in an object': [() => ({ times: createHistogram() }), ({ times }, r) => times.record(r.n)],
  'a DataView': [() => new DataView(new ArrayBuffer(4)), (view, r) => view.setInt8(r.n, 1)],
  "an instance's total": [() => new Stats(), (stats, r) => (stats.total += r.n)],
  "an instance's Set": [() => new Stats(), (stats, r) => stats.seen.add(r.n)],
};

describe.each(Object.entries(IN_PLACE))('a change to %s', (_, [start, change]) => {
  const reducer = (state, row) => (change(state, row), state);
  const finishes = (L) => [
    L.flow(L.reduce(reducer, start()), () => 0),
    L.flow(L.tap(keyOf), L.reduce(reducer, start()), () => 0),
    L.flow(L.scan(reducer, start()), L.count()),
    L.flow(L.mapAccum((state, row) => [reducer(state, row), 0], start()), L.sum()),
  ]; // prettier-ignore

  test('is refused, though the seed is no result', async () => {
    for (const finish of finishes(S)) expect(() => S.seq(ROWS).grouped(keyOf, finish).toArray()).toThrow(CURE);
    for (const finish of finishes(S))
      expect(() => S.seq(ROWS).adjacentGrouped(keyOf, finish).toArray()).toThrow('fold');
    for (const finish of [...finishes(A), A.reduce(async (...args) => reducer(...args), start())]) {
      await expect(A.asyncSeq(ROWS).grouped(keyOf, finish).toArray()).rejects.toThrow(CURE);
    }
    const { fused, sites } = bothWays(
      '(rows, f, seed) => seq(rows).grouped((r) => r.k, flow(reduce(f, seed), () => 0)).toArray()',
    );
    expect(sites).toMatchObject([{ fused: true }]);
    expect(() => fused(ROWS, reducer, start())).toThrow(CURE);
  });

  test('is safe with fold', () => {
    expect(S.seq(ROWS).grouped(keyOf, S.fold(start, reducer)).values().distinct().count()).toBe(2);
  });
});

describe('a pure reducer is not refused', () => {
  class Money {
    text = undefined;
    byLocale = new Map();
    constructor(cents) {
      this.cents = cents;
    }
    toString() {
      return (this.text ??= `${this.cents}c`);
    }
    format(locale) {
      return this.byLocale.set(locale, this.toString()).get(locale);
    }
  }
  const resultsOf = (...steps) => S.seq(ROWS).grouped(keyOf, S.flow(...steps)).values().toArray(); // prettier-ignore

  test('if its seed fills a cache', () => {
    const plus = (total, r) => (total.format(r.k), new Money(total.cents + r.n));
    expect(resultsOf(S.reduce(plus, new Money(0)), String)).toEqual(['1c', '2c']);
    const most = (best, r) => (String(best) > `${r.n}c` ? best : new Money(r.n));
    expect(resultsOf(S.reduce(most, new Money(9)), String)).toEqual(['9c', '9c']);
  });

  test('if its seed has private state, and is frozen, unused, or replaced in some group', () => {
    const keep = (seed) => seed;
    expect(resultsOf(S.reduce(keep, Object.freeze(new Tally())), Boolean)).toEqual([true, true]);
    expect(resultsOf(S.take(0), S.reduce(keep, new Tally()), Boolean)).toEqual([true, true]);
    expect(resultsOf(S.reduce((best, r) => (r.n > 1 ? null : best), new Tally()), Boolean)).toEqual([true, false]); // prettier-ignore
  });
});

test('into is refused at the call', () => {
  for (const L of [S, A]) {
    for (const finish of [L.into([]), L.summary({ all: L.into([]) }), L.flow(L.take(1), L.into(new Set()))]) {
      expect(() => L.grouped(keyOf, finish)).toThrow(/^grouped: .*into.*use toArray\(\)/);
    }
  }
});

test('a reducer that leaves its seed alone works, and so does one group', () => {
  const results = (rows, ...args) => S.seq(rows).grouped(keyOf, S.reduce(...args)).values().toArray(); // prettier-ignore
  expect(results(ROWS, (t, r) => ({ sum: t.sum + r.n }), { sum: 0 })).toEqual([{ sum: 1 }, { sum: 2 }]);
  const none = { n: 9 };
  expect(results(ROWS, (best, r) => (r.n > best.n ? r : best), none).map((best) => best === none)).toEqual([
    true,
    true,
  ]);
  expect(results(ROWS.slice(1), ...CHANGING['a field']())).toEqual([{ sum: 2 }]);
});

test.each([
  [undefined, 'all items'],
  [(items) => items.length, 'all items'],
  [S.summary({ n: S.count(), middle: S.median() }), 'all items'],
  [S.toSet(), 'all items'],
  [S.summary({ n: S.count() }), 'a running result for each key'],
])('explain tells what grouped holds (%#)', (finish, memory) => {
  expect(S.seq([]).grouped(keyOf, finish).explain()).toContain(`grouped: holds ${memory},`);
});
