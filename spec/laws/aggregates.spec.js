import fc from 'fast-check';
import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { modelled, prepare, sometimesAsync } from '../support/chains.js';
import { exampleSteps, TERMINALS } from '../support/operations.js';
import { asyncOf, naturals, once, probe } from '../support/probes.js';
import { check } from '../support/random.js';

const { count, find, first, seq, Seq, some, sum, sumBy, summary } = sync;
const lists = fc.array(fc.nat(9), { maxLength: 40, size: 'max' });
const third = (n) => n % 3;
const sorted = (list) => list.toSorted((a, b) => a - b);

/** These want pairs, or share one target among all groups. */
const NAMES = Object.keys(TERMINALS).filter((name) => !['toObject', 'into'].includes(name));

describe.each(NAMES)('%s', (name) => {
  const step = exampleSteps(name).at(-1);
  const make = (library, wrap) => library[name](...prepare([step], (list) => list, wrap)[0].slice(1));
  const expected = (list) =>
    [...new Set(list.map(third))].map((key) => {
      const group = list.filter((n) => third(n) === key);
      return [key, { items: group.length, answer: modelled(group, [step]) }];
    });

  test('gives for each group, and within a summary, what it gives for those items alone', () => {
    const property = fc.property(lists.map(sorted), (list) => {
      const report = seq(list).grouped(third, summary({ items: count(), answer: make(sync) }));
      expect([report.toArray(), [...report]]).toEqual([expected(list), expected(list)]);
      const alone = expected(list).map(([key, { answer }]) => [key, answer]);
      expect(seq(once(list)).grouped(third, make(sync)).toArray()).toEqual(alone);
    });
    check(property, 20, 0.01);
  });

  test.each([
    ['async', async, sometimesAsync],
    ['synchronous', sync, undefined],
  ])('does so on the async side, as a terminal that is %s', (_, library, wrap) => {
    const property = fc.asyncProperty(lists.map(sorted), async (list) => {
      const report = library.summary({ items: library.count(), answer: make(library, wrap) });
      expect(await async.asyncSeq(asyncOf(list)).grouped(third, report).toArray()).toEqual(expected(list));
    });
    return check(property, 10, 0.01);
  });
});

test('a summary stops when all its terminals have their answer, and only then takes an endless view', async () => {
  const terminals = { first: first(), large: find((n) => n > 2), inner: summary({ any: some((n) => n === 1) }) };
  const answers = { first: 0, large: 3, inner: { any: true } };
  const source = probe(naturals());
  expect(seq(source).summary(terminals)).toEqual(answers);
  expect(source.counts).toEqual({ opened: 1, reads: 4, closed: 1 });
  expect(Seq.range(Infinity).summary(terminals)).toEqual(answers);
  expect(await async.asyncSeq(asyncOf(naturals())).summary(terminals)).toEqual(answers);
  expect(() => Seq.range(Infinity).summary({ ...terminals, all: count() })).toThrow(/^summary: .*endless/);
});

test("a callback gets the index within its group, and no call after its terminal's answer", () => {
  const isLarge = jest.fn((n) => n > 2);
  seq([1, 2, 3, 4, 5, 6]).grouped((n) => n % 2, find(isLarge)).count(); // prettier-ignore
  expect(isLarge.mock.calls.map(([n, index]) => `${n} at ${index}`)).toEqual(['1 at 0', '2 at 0', '3 at 1', '4 at 1']);
});

test('any other function gets an array of its own, and on the async side its promise is awaited', async () => {
  const terminals = { popped: (items) => items.pop(), length: (items) => items.length };
  expect(seq([1, 2]).summary(terminals)).toEqual({ popped: 2, length: 2 });
  expect(await async.asyncSeq([1, 2]).summary({ later: async (items) => items })).toEqual({ later: [1, 2] });
  expect(await async.asyncSeq([1, 2]).grouped(Boolean, async (items) => items).toArray()).toEqual([[true, [1, 2]]]); // prettier-ignore
});

test("a summary's names are only text", () => {
  const names = ['__proto__', '"}; throw 1; //', 'then'];
  const result = Seq.range(40).summary(Object.fromEntries(names.map((name) => [name, sum()])));
  expect(Object.entries(result)).toEqual(names.map((name) => [name, 780]));
});

test('a terminal that was not called is refused', () => {
  expect(() => summary({ items: count })).toThrow('summary: count must be called');
  expect(() => async.grouped(third, async.toArray)).toThrow('grouped: toArray must be called');
});

test('an error names the terminal that found it', () => {
  expect(() => seq(['x']).grouped(String, sumBy(String)).toArray()).toThrow('sumBy: expected a number, got "x"');
});
