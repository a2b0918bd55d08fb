import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { asyncChained, chained, expectSame, modelled, prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { operationBehind } from '../../lib/engine/define/define.js';
import { OPTIONAL_RELATION, RELATION } from '../../lib/engine/define/params.js';
import * as functions from '../../lib/operations.js';
import { comparator, relation, scoreOrder } from '../support/parameters.js';

/** Their parameter is an ordinary callback, and no comparator or equality. */
const TAKE_ANY_PREDICATE = Object.keys(OPERATIONS).filter(
  (name) =>
    [OPTIONAL_RELATION, RELATION].includes(operationBehind(functions[name]).definition.params?.[0]) &&
    OPERATIONS[name].parameters[0].example === relation.example,
);

const comparesTwo = ({ example }) =>
  [comparator, relation, scoreOrder].some((kind) => kind.example === example) || /^\(a, b\)\s*=>/.test(String(example));
const COMPARING = Object.keys(OPERATIONS).filter((name) => OPERATIONS[name].parameters.some(comparesTwo));

/** Made from text, so that no transpiler rewrites it. */
const compile = (text, f) => new Function('f', `return ${text}`)(f);

const SEE_ONE = [
  'o => o.p',
  'é=>é',
  'async o => o',
  '(o) => f(o, 1)',
  '(o,) => o',
  '(o /* , p */) => o',
  '(o // , p)\n) => o',
  '(o) => o.arguments / 2',
  '({ p, q }) => p + q',
  '({ p = ",)", ...rest }) => p',
  '([p, q]) => p',
  'function (o) { return o.p; }',
  'function named(o) { return [o].map((a, b) => b); }',
  '({ method(o) { return o; } }).method',
];

const SEE_TWO = [
  '(a, ...rest) => f(a, ...rest)',
  '(a, b = undefined) => f(a, b)',
  '(a /* ) */, b = ")") => f(a, b)',
  '(...both) => f(...both)',
  'function (a) { return f(a, arguments[1]); }',
  'function (a) { return f(...arguments); }',
  'function () { return f.apply(this, arguments); }',
  '({ [String(1)](a, b = 0) { return f(a, b); } })[1]',
  '((a, b = 0) => f(a, b)).bind(null)',
  'new Proxy((a) => a, { apply: (_, __, both) => f(...both) })',
  'Object.defineProperty((...both) => f(...both), "length", { value: 1 })',
  'Object.defineProperty((a, b) => f(a, b), "length", { value: 1 })',
];

const INPUT = [3, 1, 4, 1, 5, 2];

describe.each(COMPARING)('%s', (name) => {
  const steps = [...exampleSteps(name), ...(name in STAGES ? [['toArray']] : [])];
  const stepsWith = (wrap) =>
    prepare(
      steps,
      (list) => list,
      (fn, step) => (step === name ? wrap(fn) : fn),
    );

  if (TAKE_ANY_PREDICATE.includes(name)) {
    test('takes a predicate of one argument', async () => {
      const odd = stepsWith(() => (n) => n % 2 === 0);
      expectSame(chained(INPUT, odd), modelled(INPUT, odd));
      expectSame(await asyncChained(INPUT, odd), modelled(INPUT, odd));
    });
    return;
  }

  test('refuses a function that sees one argument, and says what to do', () => {
    const advice = `${name}By` in sync ? `use ${name}By` : '(use minBy and maxBy|write \\(a, b\\) => )';
    for (const text of SEE_ONE) {
      const [, ...args] = stepsWith(() => compile(text)).find(([step]) => step === name);
      for (const owner of [sync, async, sync.seq([]), async.asyncSeq([])]) {
        expect(() => owner[name](...args)).toThrow(TypeError);
        expect(() => owner[name](...args)).toThrow(new RegExp(`^${name}: expected .+, got .+${advice}`));
      }
    }
  });

  test('takes every function that can see a second argument', async () => {
    const mocked = (f) => jest.fn((a, b = 0) => f(a, b));
    for (const wrap of [...SEE_TWO.map((text) => (f) => compile(text, f)), mocked]) {
      expectSame(chained(INPUT, stepsWith(wrap)), modelled(INPUT, steps));
      expectSame(await asyncChained(INPUT, stepsWith(wrap)), modelled(INPUT, steps));
    }
  });
});

test('the law covers comparators and equalities alike', () => {
  expect(COMPARING).toEqual(expect.arrayContaining(['sorted', 'uniqued', 'isSorted', 'equals', 'setUnion']));
});

test('a function of no parameters, a native one and one that is hard to read are taken', () => {
  for (const compare of [() => 0, Math.sign, compile('({ p = /[)]/ }, b = 0) => 0')]) {
    expect(sync.seq([1, 1]).sorted(compare).count()).toBe(2);
  }
});
