import * as S from 'seqfuse';
import * as A from 'seqfuse/async';
import * as N from 'seqfuse/node';
import { prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS } from '../support/operations.js';
import { expectThrown } from '../support/thrown.js';

const TAKES_ANY_NUMBER = ['concat', 'zip', 'zipLongest', 'interleave'];
const argumentsOf = (name) => prepare(exampleSteps(name), (list) => list).at(-1).slice(1); // prettier-ignore
const waysToCall = (name) => [
  (...args) => S[name](...args),
  (...args) => S.seq([])[name](...args),
  (...args) => A[name](...args),
  (...args) => A.asyncSeq([])[name](...args),
];

const LIMITED = Object.keys(OPERATIONS).filter((name) => !TAKES_ANY_NUMBER.includes(name));

test.each(LIMITED)('%s refuses a function or an iterable after its own arguments', (name) => {
  for (const call of waysToCall(name)) {
    for (const surplus of [Math.floor, [1], new Set(), 'text']) {
      expectThrown(() => call(...argumentsOf(name), surplus), TypeError, new RegExp(`^${name}: expected`));
    }
  }
});

test.each([
  ['range', 0, 5, 1],
  ['generate', 1, String],
  ['repeat', 1, 1],
  ['iterate', 1, String],
  ['defer', Array],
  ['entries', {}],
  ['tokenized', 'a', /a/, 0],
])('so does the source %s', (name, ...args) => {
  for (const owner of [S, S.Seq, A, A.AsyncSeq]) {
    expect(() => owner[name](...args, String)).toThrow(`${name}: expected no further argument`);
  }
});

test.each([
  ['union', [[2], [3]], 'a second call'],
  ['union', [[2], String], 'unionBy'],
  ['distinct', [Math.floor], 'distinctBy'],
  ['sum', [(n) => n * 2], 'sumBy'],
  ['sum', [[1, 2]], 'pipe(items, sum('],
  ['flat', [Infinity], 'expand'],
  ['flat', [0], 'expand'],
])('the error of %s says what to use (%#)', (name, args, cure) => {
  for (const call of waysToCall(name)) expect(() => call(...args)).toThrow(cure);
});

test('a depth of 1, an index, and whatever follows the data are let through', async () => {
  expect([S.seq([[1]]).flat(1).toArray(), await A.asyncSeq([[1]]).flat(1).toArray()]).toEqual([[1], [1]]); // prettier-ignore
  const lists = [[1, 2], [3]];
  expect([lists.map(S.seq).map(S.sum()), lists.map(S.take(1)).map(S.sum())]).toEqual([[3, 3], [1, 3]]); // prettier-ignore
  expect(await Promise.all(lists.map(A.asyncSeq).map(A.sum()))).toEqual([3, 3]);
  expect([{ a: 1 }].map(S.entries).map(S.toArray())).toEqual([[['a', 1]]]);
});

test('the index is let through where an operation has an optional second argument, too', () => {
  expect([1, 2].map(S.windows).map((step) => [...step([7, 8])])).toEqual([[[7], [8]], [[7, 8]]]); // prettier-ignore
  const keys = [Math.abs, Number];
  expect(keys.map(S.minBy).map((step) => step([-3, 2]))).toEqual([2, -3]);
  expect(S.seq(keys).map(S.maxBy).map((step) => step([-3, 2])).toArray()).toEqual([-3, 2]); // prettier-ignore
});

test.each(['lines', 'asyncLines', 'jsonLines', 'asyncJsonLines', 'writeLines', 'asyncWriteLines'])(
  '%s refuses a function or an iterable after its options',
  (name) => {
    for (const surplus of [JSON.parse, ['a']]) {
      expect(() => N[name]('never-opened.txt', {}, surplus)).toThrow(`${name}: expected no further argument`);
    }
  },
);
