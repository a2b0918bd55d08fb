import { range } from 'seqfuse';
import { chained, piped, prepare } from '../support/chains.js';
import { ALL, exampleSteps, OPERATIONS, STAGES, TERMINALS } from '../support/operations.js';
import { once, probe } from '../support/probes.js';
import { inspect } from 'node:util';

const INPUT = [...range(20)];
const withTerminal = (name) => [...exampleSteps(name), ...(name in STAGES ? [['take', 2], ['toArray']] : [])];

test.each(Object.keys(STAGES))('%s reads nothing and calls nothing before a terminal', (name) => {
  const touched = jest.fn();
  const untouchable = () => ({ [Symbol.iterator]: touched });
  const steps = prepare(exampleSteps(name), untouchable, () => touched);
  const view = chained(untouchable(), steps);
  expect(view.explain()).toContain(name);
  expect(inspect(view)).toContain(name);
  inspect(piped(untouchable(), steps));
  expect(touched).not.toHaveBeenCalled();
});

test.each(Object.entries(OPERATIONS))('%s reads no more than its answer needs', (name, { reads }) => {
  const source = probe(INPUT);
  // The input is in order as it is, and sorting it would read it all.
  const steps = withTerminal(name).filter(([step]) => step !== 'sorted' || name === 'sorted');
  chained(source, prepare(steps, probe));
  expect(source.counts.reads).toBe(Math.min(reads, INPUT.length));
});

test.each(Object.entries(OPERATIONS).filter(([, { reads }]) => reads === ALL))('%s refuses an endless view', (name) => {
  const touched = jest.fn();
  const run = () => chained(range(Infinity), [['tap', touched], ...prepare(exampleSteps(name), probe)]);
  expect(run).toThrow(RangeError);
  expect(run).toThrow(new RegExp(`^${name}: .*endless`));
  expect(touched).not.toHaveBeenCalled();
});

test.each(Object.keys(STAGES).filter((name) => name !== 'cached'))(
  '%s refuses to read a one-shot source twice',
  (name) => {
    const view = chained(once(INPUT), prepare(exampleSteps(name), probe));
    view.toArray();
    expect(() => view.toArray()).toThrow(TypeError);
    expect(() => [...view]).toThrow(/cached\(\).*Seq\.defer/);
  },
);

test.each(Object.keys(TERMINALS))('%s uses up a one-shot source, even if it stops early', (name) => {
  const view = chained(once(INPUT), []);
  chained(view, prepare(exampleSteps(name), probe));
  expect(() => view.first()).toThrow(/one-shot/);
});
