import fc from 'fast-check';
import { range } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import {
  asyncChained,
  asyncPiped,
  expectSame,
  modelled,
  prepare,
  randomChain,
  randomStages,
  sometimesAsync,
} from '../support/chains.js';
import { faultyWorld } from '../support/faults.js';
import { ALL, AWAITING, exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { items } from '../support/parameters.js';
import { asyncOf, probe } from '../support/probes.js';
import { check } from '../support/random.js';

const SOURCES = {
  array: (list) => list,
  promises: (list) => Array.from(list, (item) => Promise.resolve(item)),
  asyncIterable: asyncOf,
  asyncGenerator: async function* (list) {
    yield* list;
  },
  webStream: (list) => ReadableStream.from(list),
  concurrent: (list) => asyncSeq(asyncOf(list)).map(async (item) => item, { concurrency: 3 }),
};
const anySource = fc.constantFrom(...Object.keys(SOURCES));
const withTerminal = (name) => [...exampleSteps(name), ...(name in STAGES ? [['take', 2], ['toArray']] : [])];

test.each([
  ['chained', asyncChained],
  ['piped', asyncPiped],
])('a random %s chain equals the eager model', (_, apply) =>
  check(
    fc.asyncProperty(items(10), randomChain, anySource, anySource, async (list, steps, root, others) => {
      const actual = await apply(SOURCES[root](list), prepare(steps, SOURCES[others], sometimesAsync));
      expectSame(actual, modelled(list, steps));
    }),
    2000,
    0.4,
  ),
);

test('overlapping traversals of one view agree, and so does for await', () =>
  check(
    fc.asyncProperty(items(8), randomStages, async (list, steps) => {
      const view = asyncChained(asyncOf(list), prepare(steps, asyncOf, sometimesAsync));
      const looped = async () => {
        const seen = [];
        for await (const item of view) seen.push(item);
        return seen;
      };
      const expected = modelled(list, steps);
      expect(await Promise.all([view.toArray(), looped(), view.toArray()])).toEqual([expected, expected, expected]);
    }),
    800,
    0.2,
  ));

async function runWithFault(list, steps, failAt) {
  const world = faultyWorld(failAt);
  const hold = (each) => asyncOf(world.hold(each));
  const usable = steps.filter(([name]) => name !== 'cached');
  const ready = prepare(usable, hold, (fn, name) => sometimesAsync(world.wrap(fn), name));
  world.expectAllClosed(
    await asyncChained(hold(list), ready).then(
      () => undefined,
      (error) => error,
    ),
  );
  return world.hasFailed;
}

test('with a fault in a random chain, every source is closed exactly once', () =>
  check(
    fc.asyncProperty(items(8), randomChain, fc.nat(60), async (...args) => void (await runWithFault(...args))),
    2000,
    0.4,
  ));

describe.each(Object.entries(OPERATIONS))('%s', (name, { reads, parameters }) => {
  test('closes every source exactly once, with a fault at each step in turn', async () => {
    let failAt = 0;
    while (await runWithFault([0, 1, 2, 3, 4, 5], withTerminal(name), failAt)) failAt++;
    expect(failAt).toBeGreaterThan(0);
  });

  test('reads no more than its answer needs', async () => {
    const source = probe(range(20));
    const steps = withTerminal(name).filter(([step]) => step !== 'sorted' || name === 'sorted');
    await asyncChained(asyncOf(source), prepare(steps, asyncOf));
    expect(source.counts.reads).toBe(Math.min(reads, 20));
  });

  if (name in STAGES) {
    test('reads nothing before a terminal', async () => {
      const touched = jest.fn();
      const untouchable = () => ({ [Symbol.asyncIterator]: touched });
      const view = asyncChained(
        untouchable(),
        prepare(exampleSteps(name), untouchable, () => touched),
      );
      expect(await view.explain()).toContain(name);
      expect(touched).not.toHaveBeenCalled();
    });
  }

  if (reads === ALL) {
    test('refuses an endless view', async () => {
      const run = async () => asyncChained(range(Infinity), prepare(exampleSteps(name), probe));
      await expect(run()).rejects.toThrow(new RegExp(`^${name}: .*endless`));
    });
  }

  if (!AWAITING.includes(name) && parameters.some(({ example }) => typeof example === 'function')) {
    test('refuses a promise from its callback', async () => {
      const rejecting = (fn, step) => (step === name ? () => Promise.reject(new Error('unseen')) : fn);
      const result = asyncChained([1, 2, 3], prepare(withTerminal(name), probe, rejecting));
      await expect(result).rejects.toThrow(TypeError);
      await expect(result).rejects.toThrow(new RegExp(`^${name}: expected a synchronous callback`));
    });
  }
});
