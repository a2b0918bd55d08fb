// The helpers and `using` need a newer runtime than some that run this, so spec/package/smoke.js tries those.
import * as S from 'seqfuse';
import * as A from 'seqfuse/async';
import * as N from 'seqfuse/node';

const inherits = (value, prototype) => Object.prototype.isPrototypeOf.call(prototype, value);
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const ASYNC_ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype));

describe.each([
  ['a bare source', () => S.seq(['a', 'b'])],
  ['a chain', () => S.seq(['A', 'B']).map((text) => text.toLowerCase())],
  ['a pipe', () => S.pipe(new Set('abc'), S.take(2))],
  ['a cache', () => S.seq('ab').cached()],
  ['a concat', () => S.seq('a').concat('b')],
  ['a sort on disk', () => S.pipe('ba', N.sortedOnDisk())],
  ['lines', () => N.lines('LICENSE').zip('ab').values()],
])('the iterator of %s', (_, make) => {
  test('inherits from the prototype of built-in iterators', () => {
    const iterator = make()[Symbol.iterator]();
    expect(inherits(iterator, ITERATOR)).toBe(true);
    expect(iterator[Symbol.iterator]()).toBe(iterator);
    expect([...iterator]).toEqual(['a', 'b']);
  });

  test('can be given methods of its own', () => {
    const iterator = make()[Symbol.iterator]();
    const next = iterator.next.bind(iterator);
    Object.assign(iterator, { map: 'mine', next: () => next() && next(), [Symbol.iterator]: () => iterator });
    expect([iterator.map, ...iterator]).toEqual(['mine', 'b']);
  });
});

test.each([
  ['a chain', () => A.asyncSeq('abc').take(2)],
  ['a pipe', () => A.pipe('abc', A.take(2))],
  ['a cache', () => A.asyncSeq('ab').cached()],
  ['lines', () => N.asyncLines(['a\nb'])],
])('the async iterator of %s inherits from the prototype of built-in ones', async (_, make) => {
  const iterator = make()[Symbol.asyncIterator]();
  expect(inherits(iterator, ASYNC_ITERATOR)).toBe(true);
  expect(await A.asyncSeq(iterator).toArray()).toEqual(['a', 'b']);
});
