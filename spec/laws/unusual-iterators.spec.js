import fc from 'fast-check';
import { Seq } from 'seqfuse';
import { asyncChained, chained, expectSame, modelled, piped, prepare, randomChain } from '../support/chains.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { items } from '../support/parameters.js';
import { check } from '../support/random.js';
import { UNUSUAL_HOLDERS, UNUSUAL_ITERATORS, unusualWorld } from '../support/unusual-iterators.js';

const LIST = [0, 1, 2, 3, 4, 5];
const ENDINGS = [[['toArray']], [['take', 2], ['toArray']], [['find', (_, index) => index === 1]]];

/** Each operation, with a stage read to its end and cut short in two ways. */
const CHAINS = Object.keys(OPERATIONS).flatMap((name) =>
  (name in STAGES ? ENDINGS : [[]]).map((ending) => [...exampleSteps(name), ...ending]),
);

/** The ways in which a user's iterable gets into a pipeline. */
const ENTRANCES = {
  source: (source) => source,
  defer: (source) => Seq.defer(() => source),
  concat: (source) => Seq.of().concat(source),
  'defer in concat': (source) => Seq.of().concat(Seq.defer(() => source)),
  flatMap: (source) => Seq.of(0).flatMap(() => source),
  flat: (source) => Seq.of(source).flat(),
};

const CASES = [
  ...Object.entries(UNUSUAL_ITERATORS).map(([title, iterator]) => [title, () => unusualWorld(iterator)]),
  ...Object.entries(UNUSUAL_HOLDERS).map(([title, holder]) => [
    `an iterator held by ${title}`,
    () => unusualWorld(UNUSUAL_ITERATORS['a return that gives nothing'], holder),
  ]),
];

/** A cache keeps its source open on purpose. */
const closesAll = (steps) => steps.every(([name]) => name !== 'cached');

function expectModelled(world, list, steps, run) {
  expectSame(run(world.hold(list), prepare(steps, world.hold)), modelled(list, steps));
  if (closesAll(steps)) world.expectAllClosed();
}

describe.each(CASES)('%s', (_, newWorld) => {
  // A pipeline may change tier after its first run.
  test('suits every operation, run after run', () => {
    for (const steps of CHAINS) {
      for (const run of [chained, chained, piped, piped]) expectModelled(newWorld(), LIST, steps, run);
    }
  });

  test('suits every async operation', async () => {
    for (const steps of CHAINS) {
      const world = newWorld();
      expectSame(await asyncChained(world.hold(LIST), prepare(steps, world.hold)), modelled(LIST, steps));
      if (closesAll(steps)) world.expectAllClosed();
    }
  });

  test.each(Object.entries(ENTRANCES))('can enter by %s', (_, enter) => {
    const run = (source, steps) => chained(enter(source), steps);
    const iterate = (source, steps) => [...run(source, steps)];
    for (let round = 0; round < 3; round++) {
      for (const ending of ENDINGS) expectModelled(newWorld(), LIST, ending, run);
      expectModelled(newWorld(), LIST, [['take', 2]], iterate);
    }
  });

  test("is closed by a callback's error, which it does not hide", () => {
    const fault = new Error('from the callback');
    const fail = () => {
      throw fault;
    };
    for (let round = 0; round < 3; round++) {
      const world = newWorld();
      expect(() => chained(world.hold(LIST), [['forEach', fail]])).toThrow(fault);
      world.expectAllClosed();
    }
  });
});

test('unusual iterators suit random chains', () => {
  check(
    fc.property(fc.constantFrom(...CASES), items(8), randomChain, ([, newWorld], list, steps) =>
      expectModelled(newWorld(), list, steps, chained),
    ),
    1000,
  );
});

test.each([
  ['an iterator that is no object', () => 1],
  ['no next', () => ({})],
  ['a result that is no object', () => ({ next: () => 1 })],
  ['a return that is no function', () => ({ next: () => ({ value: 1 }), return: 1 })],
])('%s is a TypeError, run after run', (_, open) => {
  for (const enter of Object.values(ENTRANCES)) {
    for (let round = 0; round < 3; round++) {
      const find = () => chained(enter({ [Symbol.iterator]: open }), [['find', () => true]]);
      expect(find).toThrow(expect.objectContaining({ name: 'TypeError' }));
    }
  }
});
