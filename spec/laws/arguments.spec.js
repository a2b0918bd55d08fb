import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { chained, prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS } from '../support/operations.js';
import { predicate, relation, comparator, scoreOrder } from '../support/parameters.js';
import { expectThrown } from '../support/thrown.js';

function expectNamedError(call, Fault, name) {
  expectThrown(call, Fault, new RegExp(`^${name}: expected .+, got .+`));
}

const exampleArguments = (name) =>
  prepare(exampleSteps(name), (list) => list)
    .at(-1)
    .slice(1);

describe.each(Object.entries(OPERATIONS))('%s', (name, { parameters }) => {
  test('refuses each bad argument, at the call that takes it', () => {
    parameters.forEach(({ bad }, place) => {
      for (const [value, Fault] of bad) {
        const args = exampleArguments(name).with(place, value);
        expectNamedError(() => sync[name](...args), Fault, name);
        expectNamedError(() => sync.seq([])[name](...args), Fault, name);
        expectNamedError(() => async[name](...args), Fault, name);
        expectNamedError(() => async.asyncSeq([])[name](...args), Fault, name);
      }
    });
    expectNamedError(() => sync[name](...exampleArguments(name))(42), TypeError, name);
    expectNamedError(() => async[name](...exampleArguments(name))(42), TypeError, name);
  });

  const examples = [predicate, relation, comparator, scoreOrder].map(({ example }) => example);
  if (parameters.some(({ example }) => examples.includes(example))) {
    test('refuses a promise from a synchronous test', () => {
      const rejecting = (fn, step) =>
        step === name && examples.includes(fn) ? () => Promise.reject(new Error('unseen')) : fn;
      const steps = prepare(exampleSteps(name), (list) => list, rejecting);
      expectNamedError(() => [...chained([1, 2, 3], steps)], TypeError, name);
    });
  }
});

test.each([
  ['seq', TypeError, [undefined], [null], [1], [{ length: 1 }], [new DataView(new ArrayBuffer(1))]],
  ['range', TypeError, [], ['3'], [1, undefined], [0, 5, '1']],
  ['range', RangeError, [NaN], [Infinity, 0], [0, 5, 0], [0, 5, Infinity], [1e300]],
  ['generate', TypeError, ['3', String], [3]],
  ['generate', RangeError, [-1, String], [0.5, String], [1e300, String]],
  ['iterate', TypeError, [1], [1, 2]],
  ['repeat', RangeError, [1, -1], [1, 0.5]],
  ['defer', TypeError, [], [[1]]],
  ['entries', TypeError, [null], ['text'], [new Map()]],
  ['tokenized', TypeError, [1, /a/], ['a', 'a']],
  ['tokenized', RangeError, ['a', /a/, 1], ['a', /a/, -1]],
  ['pipe', TypeError, [[], undefined], [[], String, 1]],
  ['flow', TypeError, [1]],
  ['configure', TypeError, [], [null], [{ compile: 'no' }], [{ complie: false }]],
  ['eraseIf', TypeError, [{}, String], [new Uint8Array(1), String], [Object.seal([1]), String], [[], 1]],
  ['changeIf', TypeError, ['text', String, String], [[], 1, String], [[], String]],
  ['assign', TypeError, [{}, []], [[], 1], [new Map(), [1]]],
])('%s refuses bad arguments (%#)', (name, Fault, ...calls) => {
  for (const args of calls) expectNamedError(() => sync[name](...args), Fault, name);
});

test('an error describes a value without running its code', () => {
  const hostile = { toString: jest.fn() };
  expect(() => sync.take(hostile)).toThrow('take: expected a whole number >= 0 or Infinity, got [Object]');
  expect(() => sync.take(Object.create(null))).toThrow('got [Object]');
  expect(() => sync.take(Symbol('s'))).toThrow('got Symbol(s)');
  expect(hostile.toString).not.toHaveBeenCalled();
});
