import fc from 'fast-check';
import * as library from 'seqfuse';
import { settings } from '../../lib/engine/loops/cache.js';
import { expectSame, modelled, prepare, randomChain, randomStages } from '../support/chains.js';
import { expectEqual } from '../support/equality.js';
import { COMPARES_FREELY, eventLog } from '../support/events.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { items } from '../support/parameters.js';
import { check } from '../support/random.js';

// The plain tier is the meaning. A loop must do the same things in the same order: open, read, call, close and fail.

const apply = (source, steps) => steps.reduce((input, [name, ...args]) => library[name](...args)(input), source);

/** Sources and callbacks that write down what is done to them. The event at `failAt` throws. */
function recorder(failAt) {
  const { events, record, iterable } = eventLog(failAt);
  const recording = (name, fn) => (...args) => (record(name, ...args), fn(...args)); // prettier-ignore
  return {
    events,
    wrap: (fn, name) => (COMPARES_FREELY.test(name) ? fn : recording(name, fn)),
    holders: {
      array: (list) => list,
      iterable,
      indexed: (list) => library.generate(list.length, recording('generate', (i) => list[i])), // prettier-ignore
      pipeline: (list) => apply(iterable(list), [['filter', recording('inner', () => true)], ['take', 3]]), // prettier-ignore
      nested: (list) => apply([list, []], [['flatMap', iterable], ['concat', iterable([])]]), // prettier-ignore
    },
  };
}

function history(trial, consume) {
  const { list, steps, root, others, failAt } = trial;
  const { events, wrap, holders } = recorder(failAt);
  try {
    return { events, result: consume(apply(holders[root](list), prepare(steps, holders[others], wrap))) };
  } catch (error) {
    // Once a source has failed to close, the rest may be closed in any order.
    return { events: events.slice(0, trial.failAt), later: events.slice(trial.failAt).sort(), error: error.message };
  }
}

function expectTiersAgree(trial, consume = (result) => result) {
  Object.assign(settings, { compile: false, hot: 0 });
  const plain = history(trial, consume);
  settings.compile = true;
  // A loop learns the pipelines that its callbacks return, and is then written anew.
  for (let run = 0; run < 3; run++) expectEqual(history(trial, consume), plain);
  return plain;
}

const firstItems = (count) => (sequence) => {
  const seen = [];
  for (const item of sequence) if (seen.push(item) >= count) break;
  return seen;
};

const HOLDERS = Object.keys(recorder().holders);
const holder = fc.constantFrom(...HOLDERS);
const trials = (steps) =>
  fc.record({ list: fc.oneof(items(8), items(40, 32)), steps, root: holder, others: holder, failAt: fc.nat(120) });

test('the loop of a random chain does what the plain tier does', () => {
  check(fc.property(trials(randomChain), (trial) => void expectTiersAgree(trial)), 1500, 0.3); // prettier-ignore
});

test('the iterator of a random chain does what the plain tier does', () => {
  const property = fc.property(trials(randomStages), fc.nat(30), (trial, count) => {
    expectTiersAgree(trial, firstItems(count));
  });
  check(property, 1500, 0.3);
});

test.each(Object.keys(OPERATIONS))('%s does the same in each tier, with a fault at each step in turn', (name) => {
  const list = [0, 1, 2, 3, 4, 5];
  const steps = exampleSteps(name);
  const endings = name in STAGES ? [library.toArray(), firstItems(2), firstItems(Infinity)] : [undefined];
  for (const consume of endings) {
    for (const kind of HOLDERS) {
      const trial = { list, steps, root: kind, others: kind };
      const { events, result } = expectTiersAgree(trial, consume);
      if (kind === 'iterable' && consume === endings[0]) expectSame(result, modelled(list, steps));
      for (let failAt = 1; failAt <= Math.min(events.length, 25); failAt++)
        expectTiersAgree({ ...trial, failAt }, consume);
    }
  }
});

test.each(Object.keys(STAGES))('catchError recovers alike in each tier from a fault at each step of %s', (name) => {
  const steps = [...exampleSteps(name), ['catchError', (error) => ['caught', error.message]]];
  for (const consume of [library.toArray(), firstItems(Infinity)]) {
    const trial = { list: [0, 1, 2, 3, 4, 5], steps, root: 'iterable', others: 'iterable' };
    const { events, result: whole } = expectTiersAgree(trial, consume);
    for (let failAt = 1; failAt <= Math.min(events.length, 25); failAt++) {
      const { result } = expectTiersAgree({ ...trial, failAt }, consume);
      expect(result).toEqual([...whole.slice(0, result.length - 2), 'caught', `event ${failAt}`]);
    }
  }
});
