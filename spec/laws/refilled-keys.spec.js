import fc from 'fast-check';
import { seq } from 'seqfuse';
import { asyncChained, chained, expectSame, modelled, prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { key, score } from '../support/parameters.js';
import { check } from '../support/random.js';

const KEYED = Object.keys(OPERATIONS).filter((name) =>
  OPERATIONS[name].parameters.some(({ example }) => example === key.example),
);

const flat = (x) => [score(x) % 3, score(x) % 2];
const nested = (x) => [score(x) % 2, [score(x) % 3]];
const ragged = (x) => flat(x).slice(score(x) % 3);
const refill = (array, parts) => Object.assign(array, parts, { length: parts.length });

/** Each gives a key function that makes new arrays, and one that gives the same keys in old ones. */
const STYLES = {
  flat: (array) => [flat, (x) => refill(array, flat(x))],
  ragged: (array) => [ragged, (x) => refill(array, ragged(x))],
  nested: (array, inner) => [nested, (x) => refill(array, [nested(x)[0], refill(inner, nested(x)[1])])],
  'inner only': (_, inner) => [nested, (x) => [nested(x)[0], refill(inner, nested(x)[1])]],
};

const withKey = (steps, fn) => steps.map((step) => step.map((arg) => (arg === key.example ? fn : arg)));
const lists = fc.array(fc.nat(11), { maxLength: 12, size: 'max' });

test.each(KEYED)('%s gives the same answers when its key function refills one array', (name) =>
  check(
    fc.asyncProperty(lists, fc.constantFrom(...Object.keys(STYLES)), fc.boolean(), async (list, style, takes) => {
      const ending = name in STAGES ? [...(takes ? [['take', 2]] : []), ['toArray']] : [];
      const steps = [...exampleSteps(name), ...ending];
      const [fresh, refilling] = STYLES[style]([], []);
      const expected = modelled(list, withKey(steps, fresh));
      expectSame(
        chained(
          list,
          prepare(withKey(steps, refilling), (list) => list),
        ),
        expected,
      );
      expectSame(
        await asyncChained(
          list,
          prepare(withKey(steps, refilling), (list) => list),
        ),
        expected,
      );
    }),
  ),
);

test.each(Object.keys(STYLES))('a Map keeps its keys when the key function is used again: %s', (style) => {
  const [fresh, refilling] = STYLES[style]([], []);
  const counts = seq([0, 1, 0, 2]).countBy(refilling);
  refilling(1);
  expect([...counts.keys()]).toEqual([0, 1, 2].map(fresh));
});
