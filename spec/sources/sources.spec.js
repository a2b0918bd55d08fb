import { seq, Seq } from 'seqfuse';
import { counted, once, probe } from '../support/probes.js';

test.each([
  [[0], []],
  [[-2], []],
  [[2.5], [0, 1, 2]],
  [
    [2, 5],
    [2, 3, 4],
  ],
  [[5, 2], []],
  [
    [5, 2, -2],
    [5, 3],
  ],
  [[2, 5, -1], []],
  [
    [0, 0.3, 0.1],
    [0, 0.1, 0.2],
  ],
  [
    [1, 1.3, 0.1],
    [1, 1.1, 1.2],
  ],
  [[0, -Infinity], []],
])('range(...%j) is %j', (bounds, expected) => {
  expect(Seq.range(...bounds).toArray()).toEqual(expected);
  expect(
    Seq.range(...bounds)
      .reversed()
      .toArray(),
  ).toEqual(expected.toReversed());
});

test('iterate calls next only for the items that are read', () => {
  const next = counted((n, index) => n * 2 + index);
  expect(Seq.iterate(1, next).take(4).toArray()).toEqual([1, 2, 5, 12]);
  expect(next.calls).toBe(3);
});

test('repeat gives a map each item in turn', () => {
  let calls = 0;
  expect(
    Seq.repeat(null, 3)
      .map(() => ++calls)
      .reversed()
      .toArray(),
  ).toEqual([3, 2, 1]);
});

test('defer calls its factory at each traversal, and refuses an iterator that it has read', () => {
  const factory = counted(() => once([1]));
  const view = Seq.defer(factory);
  expect([factory.calls, view.sum(), view.sum(), factory.calls]).toEqual([0, 1, 1, 2]);
  const iterator = once([1]);
  const stale = Seq.defer(() => iterator);
  expect(stale.sum()).toBe(1);
  expect(() => stale.sum()).toThrow(/one-shot/);
});

test('defer closes the pipeline from its factory as soon as that ends', () => {
  const source = probe([1, 2, 3]);
  const chunks = Seq.defer(() => seq(source).take(1)).chunks(2);
  expect(chunks.map(() => source.counts.closed).toArray()).toEqual([1]);
});

test('entries gives own enumerable string keys, as they are at the traversal', () => {
  const object = Object.create({ inherited: 1 }, { hidden: { value: 2 } });
  const view = Seq.entries(object);
  Object.assign(object, { own: 3, [Symbol('symbol')]: 4 });
  expect(view.toArray()).toEqual([['own', 3]]);
});

describe('entries reads an object as Object.entries does', () => {
  const hide = (object, key, enumerable) => Object.defineProperty(object, key, { enumerable });
  const CHANGES = {
    'deletes a later key': (object) => delete object.c,
    'adds a key': (object) => Object.assign(object, { e: 5 }),
    'changes a later value': (object) => Object.assign(object, { c: 9 }),
    'hides a later key': (object) => hide(object, 'c', false),
    'reveals a later key': (object) => hide(object, 'd', true),
  };

  test.each(Object.entries(CHANGES))('if a getter %s', (_, change) => {
    // prettier-ignore
    const make = () => hide({ __proto__: { c: 'inherited' }, a: 1, get b() { change(this); return 2; }, c: 3, d: 4 }, 'd', false);
    // Some reads take a step more than others.
    for (let read = 0; read < 100; read++) expect(Seq.entries(make()).toArray()).toEqual(Object.entries(make()));
  });

  test('all at once, when the traversal starts', () => {
    const object = { a: 1, b: 2 };
    const iterator = Seq.entries(object)[Symbol.iterator]();
    delete object.a;
    expect([...iterator]).toEqual(Object.entries({ a: 1, b: 2 }));
  });
});

test('tokenized leaves lastIndex alone, and gets past empty matches', () => {
  const regex = Object.assign(/\w/g, { lastIndex: 2 });
  expect([Seq.tokenized('abc', regex).join(), regex.lastIndex]).toEqual(['a,b,c', 2]);
  expect(Seq.tokenized('1😀', /\d*/u).toArray()).toEqual(['1', '', '']);
  expect(Seq.tokenized('a1b', /[a-z](\d)?/, 1).toArray()).toEqual(['1', '']);
});

describe('endless views', () => {
  const ENDLESS = [
    Seq.range(Infinity),
    Seq.range(0, -Infinity, -1),
    Seq.iterate(0, Number),
    Seq.repeat(0),
    seq([0]).cycle(),
  ];

  test('refuse at once, also through other stages', () => {
    for (const view of ENDLESS) {
      for (const longer of [
        view,
        view.filter(Boolean).drop(2),
        seq([1]).concat(view),
        view.zip(view),
        view.take(Infinity),
      ]) {
        expect(() => longer.toArray()).toThrow(/^toArray: .*endless/);
      }
    }
  });

  test('end where a later stage cuts them short', () => {
    for (const view of ENDLESS) {
      const cuts = [
        view.take(2),
        view.sliced(1, 3),
        view.takeWhile((_, i) => i < 2),
        view.zip('ab'),
        view.resized(2, 0),
      ];
      expect(cuts.map((cut) => cut.reversed().count())).toEqual([2, 2, 2, 2, 2]);
    }
  });

  test('a cycle of nothing ends', () => {
    expect(seq([]).cycle().toArray()).toEqual([]);
    expect([...seq(once([])).cycle()]).toEqual([]);
  });
});
