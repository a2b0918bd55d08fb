import { readFileSync } from 'node:fs';
import { chained, piped } from '../support/chains.js';
import { once } from '../support/probes.js';

// Random chains, with the results that Boost.Range 1.74 gave.
const CASES = readFileSync('spec/fixtures/boost-cases.jsonl', 'utf8').trim().split('\n').map(JSON.parse);

const FUNCTIONS = {
  even: (x) => x % 2 === 0,
  notThirds: (x) => x % 3 !== 0,
  half: (x) => Math.trunc(x / 2),
  scramble: (x) => (x * 7 + 3) % 11,
  less: (a, b) => a < b,
  near: (a, b) => Math.abs(a - b) <= 1,
};

test.each([
  ['chained, from an array', chained, (list) => list],
  ['piped, from an array', piped, (list) => list],
  ['chained, from a generator', chained, once],
  ['piped, from a generator', piped, once],
])('all 400 cases agree with Boost.Range, %s', (_, apply, hold) => {
  expect(CASES).toHaveLength(400);
  for (const { input, steps, expected } of CASES) {
    const ready = steps.map((step) => step.map((arg) => (Array.isArray(arg) ? hold(arg) : (FUNCTIONS[arg.fn] ?? arg))));
    expect({ input, steps, result: apply(hold(input), ready) }).toEqual({ input, steps, result: expected });
  }
});
