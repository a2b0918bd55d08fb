import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { ASYNC_ONLY, OPERATIONS } from '../support/operations.js';
import { expectThrown } from '../support/thrown.js';

const NAMES = [...Object.keys(OPERATIONS), 'explain'];

/** Each takes steps as far as it must for them to be checked. */
const JOINERS = [
  ['pipe', (steps) => sync.pipe([1], ...steps)],
  ['pipe', (steps) => async.pipe([1], ...steps)],
  ['flow', (steps) => sync.flow(...steps)],
  ['flow', (steps) => async.flow(...steps)],
  ['pipe', (steps) => sync.seq([1]).pipe(...steps)],
  ['pipe', (steps) => async.asyncSeq([1]).pipe(...steps)],
];

describe.each([
  ['seqfuse', sync, NAMES],
  ['seqfuse/async', async, [...NAMES, ...ASYNC_ONLY]],
])('an uncalled operation of %s', (_, entry, names) => {
  test.each(names)('is refused at any position, before any step runs: %s', (name) => {
    const step = jest.fn((input) => input);
    for (const [joiner, join] of JOINERS) {
      for (const steps of [[entry[name]], ...[0, 1, 2].map((place) => [step, step].toSpliced(place, 0, entry[name]))]) {
        const advice = `${joiner}: ${name} must be called to make a step; write ${name}(`;
        expectThrown(() => join(steps), TypeError, advice);
      }
    }
    expect(step).not.toHaveBeenCalled();
  });
});

describe('these are steps like any other', () => {
  const { pipe, take, toArray } = sync;

  test('a function that returns a function, or a step', () => {
    expect(pipe([7, 8], toArray(), (list) => (index) => list[index])(1)).toBe(8);
    for (const makeStep of [(n) => take(n), (...args) => take(...args), () => take(1)]) {
      expect(pipe([7, 8], pipe(1, makeStep), toArray())).toEqual([7]);
    }
  });

  test("a function with an operation's name", () => {
    const sum = (list) => list.length;
    expect(pipe([7, 8], sum)).toBe(2);
  });

  test('a source, seq and asyncSeq', async () => {
    expect(pipe(2, sync.range, toArray())).toEqual([0, 1]);
    expect(pipe({ a: 1 }, sync.entries, sync.of, sync.seq).flat().toArray()).toEqual([['a', 1]]);
    expect(await pipe(() => [1], async.defer, async.asyncSeq).toArray()).toEqual([1]);
  });
});
