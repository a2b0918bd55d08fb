import assert from 'node:assert';
import * as S from 'seqfuse';
import * as A from 'seqfuse/async';

const isObject = (value) => typeof value === 'object' && value !== null;
const shallow = (target) => new Proxy(target, {});
/** Wraps every object that is read from it, as a state library does. */
const deep = (target) =>
  new Proxy(target, {
    get(...args) {
      const value = Reflect.get(...args);
      return isObject(value) ? deep(value) : value;
    },
  });
const double = (n) => n * 2;

describe.each(Object.entries({ shallow, deep }))('behind a %s Proxy', (_, wrap) => {
  test.each([
    ['an array', () => S.seq([1, 2])],
    ['a Set', () => S.seq(new Set([1, 2])).filter(Boolean)],
    ['a generator', () => S.Seq.defer(() => [1, 2].values())],
    ['a cache', () => S.seq([1, 2].values()).cached()],
    ['a free function', () => S.pipe(new Set([1, 2]), S.take(2))],
  ])('a sequence over %s works as a source, an argument and a part', async (_, make) => {
    const view = wrap(make());
    expect([[...view], JSON.stringify(view), S.pipe(view, S.map(double), S.sum())]).toEqual([[1, 2], '[1,2]', 6]);
    expect(S.seq([0]).concat(view).zip(view).join(' ')).toBe('0,1 1,2');
    expect(S.seq([view, view]).flat().toArray()).toEqual([1, 2, 1, 2]);
    expect(await A.asyncSeq(view).concat(view).sum()).toBe(6);
  });

  test('the methods of both classes work', async () => {
    expect(wrap(S.seq([1, 2])).map(double).toArray()).toEqual([2, 4]); // prettier-ignore
    expect(wrap(S.seq([1, 2])).pipe(S.sum())).toBe(3);
    const view = wrap(A.asyncSeq([1, 2]));
    expect([await view.map(double).toArray(), await view[Symbol.asyncIterator]().next()]).toEqual([
      [2, 4],
      { value: 1, done: false },
    ]);
  });

  test('an iterator works', () => {
    const iterator = wrap(S.seq([1, 2, 3]).map(double)[Symbol.iterator]());
    expect([iterator.next().value, iterator.next().value, iterator.return().done, [...iterator]]).toEqual([
      2,
      4,
      true,
      [],
    ]);
  });
});

test.each([
  ['sources', (n) => S.seq([n])],
  ['arguments', (n) => S.pipe([1, 2], S.take(n))],
  ['operations', (n) => S.seq([1, 2])[n === 1 ? 'take' : 'drop'](1)],
  ['callbacks', (n) => S.seq([1]).map(n === 1 ? String : double)],
  ['second inputs', (n) => S.seq([0]).zip(new Set([n]))],
  ['objects', (n) => S.Seq.entries({ n })],
  ['texts', (n) => S.tokenized(`${n}`, /\d/)],
  ['factories', (n) => S.defer(n === 1 ? String : Array)],
  ['async sources', (n) => A.asyncSeq([n])],
  ['async arguments', (n) => A.pipe([0], A.take(n))],
])('node:assert tells apart pipelines by their %s', (_, make) => {
  for (const deepEqual of [assert.deepStrictEqual, assert.deepEqual]) {
    expect(() => deepEqual(make(1), make(2))).toThrow(assert.AssertionError);
    deepEqual(make(1), make(1));
  }
});

test('JSON.stringify does not read an async sequence', () => {
  expect(JSON.stringify([A.asyncSeq([1]), A.pipe([1], A.take(1))])).toBe('[{},{}]');
});
