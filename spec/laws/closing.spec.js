import fc from 'fast-check';
import { chained, prepare, randomChain } from '../support/chains.js';
import { faultyWorld } from '../support/faults.js';
import { exampleSteps, STAGES, TERMINALS } from '../support/operations.js';
import { items } from '../support/parameters.js';
import { check } from '../support/random.js';

/** Runs the steps with a fault at one tick, and tells whether that tick was reached. */
function runWithFault(list, steps, failAt, consume = () => {}) {
  const world = faultyWorld(failAt);
  // A cache keeps its source open on purpose, until it is disposed.
  const usable = steps.filter(([name]) => name !== 'cached');
  let error;
  try {
    consume(chained(world.hold(list), prepare(usable, world.hold, world.wrap)));
  } catch (caught) {
    error = caught;
  }
  world.expectAllClosed(error);
  return world.hasFailed;
}

function runWithEachFault(steps, consume) {
  let failAt = 0;
  while (runWithFault([0, 1, 2, 3, 4, 5], steps, failAt, consume)) failAt++;
  expect(failAt).toBeGreaterThan(0);
}

function breakAtOnce(view) {
  for (const item of view) return item;
}

describe('with a fault at each step in turn, every source is closed exactly once', () => {
  test.each(Object.keys(STAGES))('%s', (name) => {
    runWithEachFault([...exampleSteps(name), ['toArray']]);
    runWithEachFault([...exampleSteps(name), ['take', 2], ['forEach', () => {}]]);
    runWithEachFault(exampleSteps(name), breakAtOnce);
  });

  test.each(Object.keys(TERMINALS))('%s', (name) => runWithEachFault(exampleSteps(name)));

  test('in random chains', () => {
    check(
      fc.property(items(8), randomChain, fc.nat(60), (list, steps, failAt) => void runWithFault(list, steps, failAt)),
      3000,
    );
  });
});
