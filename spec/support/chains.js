import fc from 'fast-check';
import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { expectEqual } from './equality.js';
import { AWAITING, OPERATIONS, STAGES, TERMINALS } from './operations.js';
import { Other, Target } from './parameters.js';

// A chain is a list of steps, and a step is `[name, ...arguments]`.

function stepsOf(name) {
  const { parameters, before } = OPERATIONS[name];
  return fc.tuple(...parameters.map(({ arbitrary }) => arbitrary)).map((args) => [...before(...args), [name, ...args]]);
}

const anyOf = (names) => fc.oneof(...names.map(stepsOf));

/** Shortcuts meet among these, so they come up more often. */
const INDEXED = 'map indexed replacedIf take drop takeLast dropLast sliced strided reversed zip concat sorted'.split(
  ' ',
);

export const randomStages = fc
  .array(fc.oneof(anyOf(Object.keys(STAGES)), anyOf(INDEXED)), { maxLength: 6, size: 'max' })
  .map((lists) => lists.flat());
export const randomTerminal = fc.oneof(anyOf(Object.keys(TERMINALS)), stepsOf('toArray'));
export const randomChain = fc.tuple(randomStages, randomTerminal).map((lists) => lists.flat());

/** Makes the steps ready to run: `hold` makes a source for each other sequence, and `wrap` may replace callbacks. */
export function prepare(steps, hold, wrap = (fn) => fn) {
  const real = (arg) => (arg instanceof Other ? hold(arg.items) : arg instanceof Target ? ['kept'] : arg);
  const realFunction = (fn, name) => wrap(/^(flatMap|expand)$/.test(name) ? (...args) => real(fn(...args)) : fn, name);
  return steps.map(([name, ...args]) => [
    name,
    ...args.map((arg) => (typeof arg === 'function' ? realFunction(arg, name) : real(arg))),
  ]);
}

/** Where the async side awaits a callback, every other call answers with a promise. */
export function sometimesAsync(fn, name) {
  let calls = 0;
  return AWAITING.includes(name) ? (...args) => (calls++ % 2 ? fn(...args) : (async () => fn(...args))()) : fn;
}

export const modelled = (input, steps) =>
  prepare(steps, (list) => [...list]).reduce(
    (list, [name, ...args]) => OPERATIONS[name].model(list, ...args),
    [...input],
  );

const chain = (start, steps) => steps.reduce((view, [name, ...args]) => view[name](...args), start);
const pipeWith = (library) => (source, steps) =>
  library.pipe(source, ...steps.map(([name, ...args]) => library[name](...args)));

export const chained = (source, steps) => chain(sync.seq(source), steps);
export const piped = pipeWith(sync);
export const asyncChained = (source, steps) => chain(async.asyncSeq(source), steps);
export const asyncPiped = pipeWith(async);

/** Jest compares Maps and Sets in any order, and here their order matters. */
export function expectSame(actual, expected) {
  expectEqual(actual, expected);
  if (expected instanceof Map || expected instanceof Set) expectEqual([...actual], [...expected]);
}
