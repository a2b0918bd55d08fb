import { Readable } from 'node:stream';
import fc from 'fast-check';
import { range } from 'seqfuse';
import * as asyncOperations from 'seqfuse/async';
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
import { items, Other } from '../support/parameters.js';
import { asyncOf, probe, sleep } from '../support/probes.js';
import { check } from '../support/random.js';

const SOURCES = {
  array: (list) => list,
  promises: (list) => Array.from(list, (item) => Promise.resolve(item)),
  asyncIterable: asyncOf,
  asyncGenerator: async function* (list) {
    yield* list;
  },
  nodeStream: (list) => asyncSeq(Readable.from(Array.from(list, (item) => ({ item })))).map(({ item }) => item),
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

test.each(Object.keys(STAGES).filter((name) => name !== 'cached'))(
  'catchError closes all before it and recovers from a fault at each step of %s',
  async (name) => {
    const whole = modelled(SIX, exampleSteps(name));
    for (let failAt = 0; ; failAt++) {
      const world = faultyWorld(failAt);
      const hold = (each) => asyncOf(world.hold(each));
      const ready = prepare(exampleSteps(name), hold, (fn, step) => sometimesAsync(world.wrap(fn), step));
      const recover = (error) => (world.expectAllClosed(error), ['caught']);
      const result = await asyncChained(hold(SIX), ready).catchError(recover).toArray();
      if (!world.hasFailed) return expect(result).toEqual(whole);
      expect(result).toEqual([...whole.slice(0, result.length - 1), 'caught']);
    }
  },
);

/** Each gives the items of `list`, and counts its closings, or its end, in `log`. */
const STREAMS = {
  Node(list, log) {
    const rest = [...list];
    const read = () => stream.push(rest.length > 0 ? rest.shift() : null);
    const stream = new Readable({ objectMode: true, read, destroy: (error, done) => (log.closed++, done(error)) });
    return stream;
  },
  web(list, log) {
    const rest = [...list];
    const pull = (queue) => (rest.length > 0 ? queue.enqueue(rest.shift()) : (log.closed++, queue.close()));
    return new ReadableStream({ pull, cancel: () => void log.closed++ }, { highWaterMark: 0 });
  },
};

const SIX = [0, 1, 2, 3, 4, 5];
const breaking = async (view) => {
  for await (const item of view) return item;
};
const refusal = (promise) => expect(promise).rejects.toThrow(RangeError);

/** Ways for a traversal of a stage to end. */
const ENDINGS = {
  'its end': (view) => view.count(),
  'an early exit': (view) => view.first(),
  'a break': breaking,
  'take(0)': (view) => view.take(0).count(),
  'an error': (view) => expect(view.forEach(() => Promise.reject('fault'))).rejects.toBe('fault'),
  'a signal that has aborted': (view) => expect(view.withSignal(AbortSignal.abort('no')).count()).rejects.toBe('no'),
  'a refusal': (view) => refusal(view.concat(range(Infinity)).toArray()),
  'an exit before it': (view) => asyncSeq([0]).concat(view).first(),
  'an exit before it, in a flattened array': (view) => breaking(asyncSeq([[0], view]).flat()),
  'an exit before it, in an inner sequence': (view) =>
    breaking(asyncSeq([0]).flatMap(() => asyncSeq([0]).concat(view))),
  'an exit before it, in a pool': (view) => asyncSeq(SIX).concat(view).map(String, { concurrency: 2 }).first(),
};

/** Ways for a terminal to end, by what stands before it. */
const TERMINAL_ENDINGS = {
  'its answer': [[], undefined],
  'take(0)': [[['take', 0]], undefined],
  'a signal that has aborted': [[['withSignal', AbortSignal.abort('no')]], 'no'],
  'an error': [[['tap', () => Promise.reject('fault')]], 'fault'],
};

describe.each(Object.entries(STREAMS))('%s streams', (_, make) => {
  /** Runs `steps` with a stream for each source, and expects every one to be closed once when `finish` is done. */
  async function expectClosed(steps, finish) {
    for (const apply of [asyncChained, asyncPiped]) {
      const logs = [];
      const hold = (list) => make(list, logs[logs.push({ closed: 0 }) - 1]);
      await finish(apply(hold(SIX), prepare(steps, hold)));
      await sleep();
      expect(logs).toEqual(logs.map(() => ({ closed: 1 })));
    }
  }

  describe.each(Object.entries(ENDINGS))('are closed, reached or not, at %s', (_, end) => {
    const stages = Object.keys(STAGES).filter((name) => name !== 'cached');
    test.each(stages)('%s', (name) => expectClosed(exampleSteps(name), (view) => end(asyncSeq(view))));
  });

  describe.each(Object.entries(TERMINAL_ENDINGS))('are closed by a terminal after %s', (_, [before, reason]) => {
    test.each(Object.keys(OPERATIONS).filter((name) => !(name in STAGES)))('%s', (name) =>
      expectClosed([...before, ...exampleSteps(name)], async (result) =>
        expect(await result.then(() => undefined, String)).toBe(reason),
      ),
    );
  });

  test.each(Object.keys(OPERATIONS).filter((name) => !(name in STAGES) && OPERATIONS[name].reads === ALL))(
    'are closed when %s refuses an endless view',
    (name) => expectClosed([['concat', range(Infinity)], ...exampleSteps(name)], refusal),
  );
});

const takesOther = ([, { parameters }]) => parameters.some(({ example }) => example instanceof Other);

describe.each(Object.entries(OPERATIONS).filter(takesOther))('the other source of %s', (name) => {
  const steps = [...exampleSteps(name), ...(name in STAGES ? [['toArray']] : [])];
  const slowly = () => asyncSeq(SIX).tap(() => sleep(1));

  test('has its error reported in its turn', async () => {
    const fault = new Error('fault');
    const failing = () => new Readable().destroy(fault);
    const ready = prepare(steps, failing).map(([step, ...args]) => asyncOperations[step](...args));
    await sleep();
    await expect(asyncOperations.pipe(slowly(), ...ready)).rejects.toBe(fault);
  });

  test('keeps its data when it is resumed before its turn', async () => {
    const others = [];
    const hold = (list) => others[others.push(Readable.from(list)) - 1];
    const result = asyncChained(slowly(), prepare(steps, hold));
    for (const other of others) other.resume();
    expectSame(await result, modelled(SIX, steps));
  });
});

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
