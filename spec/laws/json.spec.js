import * as S from 'seqfuse';
import { chained, modelled, piped, prepare } from '../support/chains.js';
import { exampleSteps, STAGES } from '../support/operations.js';
import { once } from '../support/probes.js';

const { seq, Seq } = S;
const LIST = [0, 1, 2, 3, 4, 5];

test.each(Object.keys(STAGES))('the result of %s is written as the array of its items', (name) => {
  const steps = exampleSteps(name);
  for (const run of [chained, piped]) {
    for (const hold of [(list) => list, once]) {
      const view = run(hold(LIST), prepare(steps, hold));
      expect(JSON.stringify({ view })).toBe(JSON.stringify({ view: modelled(LIST, steps) }));
    }
  }
});

test.each([
  ['of', [1, 'a'], '[1,"a"]'],
  ['range', [2], '[0,1]'],
  ['generate', [2, String], '["0","1"]'],
  ['repeat', [null, 2], '[null,null]'],
  ['defer', [() => once([1])], '[1]'],
  ['entries', [{ a: 1 }], '[["a",1]]'],
  ['tokenized', ['a b', /\w/], '["a","b"]'],
])('so is the source %s', (name, args, json) => {
  expect([JSON.stringify(S[name](...args)), JSON.stringify(Seq[name](...args))]).toEqual([json, json]);
});

test("items are written as an array's are, nested views included", () => {
  const items = [undefined, new Date(0), { toJSON: (key) => key }];
  expect(JSON.stringify(seq(items))).toBe(JSON.stringify(items));
  expect(JSON.stringify(Seq.range(3).map((n) => S.range(n)))).toBe('[[],[0],[0,1]]');
});

test('toJSON gives a new array', () => {
  expect(seq(LIST).toJSON()).toEqual(LIST);
  expect(seq(LIST).toJSON()).not.toBe(LIST);
});

test('an endless view is refused at once', () => {
  for (const view of [Seq.repeat(1), S.iterate(1, String), S.pipe([1], S.cycle())]) {
    expect(() => JSON.stringify(view)).toThrow(RangeError);
    expect(() => JSON.stringify(view)).toThrow(/^toJSON: expected a sequence that ends/);
  }
});

test('a one-shot source is never written as empty', () => {
  const view = seq(once([1]));
  expect(JSON.stringify(view)).toBe('[1]');
  expect(() => JSON.stringify(view)).toThrow(/already read/);
});
