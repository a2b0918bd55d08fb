import { Readable } from 'node:stream';
import fc from 'fast-check';
import { range } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { asyncChained, expectSame, modelled, prepare, randomChain, sometimesAsync } from '../support/chains.js';
import { faultyWorld } from '../support/faults.js';
import { items } from '../support/parameters.js';
import { asyncOf, naturals, probe } from '../support/probes.js';
import { check } from '../support/random.js';
import { fallingSilent, settle, useFakeTime } from '../support/time.js';
import { PASSAGES } from '../support/toolkit.js';

useFakeTime();

const SIX = [0, 1, 2, 3, 4, 5];
const reasonOf = (promise) => promise.then(() => undefined, (reason) => reason); // prettier-ignore
const anyPassage = fc.constantFrom(...Object.keys(PASSAGES));

/** Runs a chain with one of the named passages before each step. */
function withPassages(source, steps, names) {
  const passage = (at) => PASSAGES[names[at % names.length]].through;
  return steps.reduce((view, step, at) => asyncChained(passage(at)(view), [step]), asyncSeq(source));
}

const mixedChain = [items(8), randomChain, fc.array(anyPassage, { minLength: 1, maxLength: 4 })];
/** A cache keeps its source open on purpose. */
const uncached = (steps) => steps.filter(([name]) => name !== 'cached');

test('a random chain with passages between its steps equals the eager model', () =>
  check(
    fc.asyncProperty(...mixedChain, async (list, chain, names) => {
      const steps = uncached(chain);
      const actual = await withPassages(asyncOf(list), prepare(steps, asyncOf, sometimesAsync), names);
      expectSame(actual, modelled(list, steps));
    }),
    600,
    0.2,
  ));

test('with a fault in such a chain, every source is closed exactly once', () =>
  check(
    fc.asyncProperty(...mixedChain, fc.nat(60), async (list, chain, names, failAt) => {
      const world = faultyWorld(failAt);
      const hold = (each) => asyncOf(world.hold(each));
      const steps = prepare(uncached(chain), hold, (fn, name) => sometimesAsync(world.wrap(fn), name));
      await reasonOf(withPassages(hold(list), steps, names));
      world.expectClosedOnce();
    }),
    600,
    0.2,
  ));

/** Ways for a traversal to end. */
const ENDINGS = {
  'an early exit': (view) => view.first(),
  'a break': async (view) => {
    for await (const item of view) return item;
  },
  'take(0)': (view) => view.take(0).count(),
  'an error': (view) => expect(view.forEach(() => Promise.reject('fault'))).rejects.toBe('fault'),
  'a signal that has aborted': (view) => expect(view.withSignal(AbortSignal.abort('no')).count()).rejects.toBe('no'),
  'an exit before it': (view) => asyncSeq([0]).concat(view).first(),
  'the cancelling of its web stream': (view) => view.toReadableStream().cancel(),
};

describe.each(Object.entries(PASSAGES))('%s', (_, { through, ahead }) => {
  test('gives the same items to overlapping traversals', async () => {
    const list = [undefined, null, NaN, 'text', [1], 0];
    const view = through(asyncSeq(asyncOf(list)));
    expect(await Promise.all([view.toArray(), view.toArray()])).toEqual([list, list]);
  });

  test('reads nothing before a terminal', async () => {
    const source = probe(SIX);
    await through(asyncSeq(source)).explain();
    expect(source.counts.opened).toBe(0);
  });

  test('reads only so far ahead of a consumer that has stopped asking', async () => {
    const source = probe(naturals());
    const iterator = through(asyncSeq(asyncOf(source)))[Symbol.asyncIterator]();
    await iterator.next();
    await settle();
    await iterator.return();
    expect(source.counts).toEqual({ opened: 1, reads: 1 + ahead, closed: 1 });
  });

  test('passes on a fault at each step of its source, after the items before it', async () => {
    for (let failAt = 0; ; failAt++) {
      const [world, seen] = [faultyWorld(failAt), []];
      const view = through(asyncSeq(asyncOf(world.hold(SIX))));
      world.expectAllClosed(await reasonOf(view.forEach((item) => seen.push(item))));
      expect(seen).toEqual(SIX.slice(0, Math.max(0, failAt - 1)));
      if (!world.hasFailed) return;
    }
  });

  test('lets catchError recover from a fault of its source', async () => {
    const view = through(asyncSeq([1, 2, Promise.reject('fault')]));
    expect(await view.catchError((error) => [error]).toArray()).toEqual([1, 2, 'fault']);
  });

  test.each([
    ['before', (source, signal) => through(source.withSignal(signal))],
    ['after', (source, signal) => through(source).withSignal(signal)],
  ])('ends at an abort of a signal %s it, though its source is silent and never closes', async (_, build) => {
    const [source, controller] = [fallingSilent([1]), new AbortController()];
    const view = build(asyncSeq(source), controller.signal).catchError(() => ['caught']);
    const reason = reasonOf(view.toArray());
    await settle();
    controller.abort('stop');
    expect([await reason, source.counts.closed]).toEqual(['stop', 1]);
  });

  test.each(Object.entries(ENDINGS))('closes its streams, reached or not, at %s', async (_, end) => {
    const cancel = jest.fn();
    const [node, web] = [Readable.from(naturals()), new ReadableStream({ cancel })];
    await end(through(asyncSeq(node).concat(web)));
    await settle();
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('keeps the data and the error of a stream for their turn', async () => {
    const [early, broken] = [Readable.from([1, 2]), new Readable().destroy(new Error('broken'))];
    const view = asyncSeq([settle()]).concat(through(asyncSeq(early).concat(broken)));
    const result = view.catchError(({ message }) => [message]).toArray();
    early.resume();
    expect(await result).toEqual([undefined, 1, 2, 'broken']);
  });

  test('can be cycled, and is then endless', async () => {
    const view = through(asyncSeq([1, 2])).cycle();
    expect(await view.take(5).toArray()).toEqual([1, 2, 1, 2, 1]);
    await expect(view.toArray()).rejects.toThrow(/endless/);
  });

  test('can be cut short when its source is endless', async () => {
    expect(await through(asyncSeq(range(Infinity))).find((n) => n === 5)).toBe(5);
  });
});
