import ts from 'typescript';
import { EVERYONE } from '../../perf/timing/contenders.js';
import { contendersOf } from '../../perf/timing/measure.js';
import { inGroup } from '../../perf/reporting/ratios.js';
import { WORKLOADS } from '../../perf/workloads/index.js';
import { OPERATIONS } from '../support/operations.js';

/** These hold their whole input, so no loop streams through them. The keyed group and the studies time the sorts. */
const NOT_STREAMING = 'reversed sorted sortedBy shuffled permutations cached snapshot median quantile'.split(' ');

const idOf = ({ group, name }) => `${group}/${name}`;
const EACH = WORKLOADS.map((workload) => [idOf(workload), workload]);

/** The names of the methods that a function's source calls, and the text of its callbacks. */
function pipelineOf(fn) {
  const operations = [];
  const callbacks = [];
  function visit(node) {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node)) return;
    operations.push(node.expression.name?.text);
    callbacks.push(...node.arguments.filter(ts.isArrowFunction).map((callback) => callback.getText()));
  }
  const source = /^\w+ ?\(/.test(fn) ? `({ ${fn} })` : `(${fn})`;
  visit(ts.createSourceFile('workload.js', source, ts.ScriptTarget.Latest, true));
  return { operations, callbacks };
}

/** Every array and collection that a value holds, at any depth. */
function containersIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Symbol.iterator in value
    ? [value, ...[...value].flatMap(containersIn)]
    : Object.values(value).flatMap(containersIn);
}

const repeatsIn = (keyOf) =>
  WORKLOADS.filter((workload, i) => WORKLOADS.findIndex((other) => keyOf(other) === keyOf(workload)) < i).map(idOf);

test('every streaming operation has a workload that calls it', () => {
  const timed = inGroup(WORKLOADS, 'operations')
    .filter(({ name, chained }) => pipelineOf(chained).operations.includes(name))
    .map(({ name }) => name);
  expect(Object.keys(OPERATIONS).filter((name) => !timed.includes(name) && !NOT_STREAMING.includes(name))).toEqual([]);
});

test('no two workloads of a group share a name', () => {
  expect(repeatsIn(idOf)).toEqual([]);
});

test("no two workloads share both their operations and their callbacks' text", () => {
  const pipelines = new Map(WORKLOADS.map((workload) => [workload, JSON.stringify(pipelineOf(workload.chained))]));
  expect(repeatsIn((workload) => pipelines.get(workload))).toEqual([]);
});

test.each(EACH.filter(([, { piped }]) => piped))('%s has the same callbacks chained and piped', (_, workload) => {
  const [chained, piped] = [workload.chained, workload.piped].map((fn) => pipelineOf(fn).callbacks);
  // The transform to CommonJS respells imported names, so nested pipelines are compared by their own callbacks.
  const innermost = (callbacks) => callbacks.filter((text) => text.split('=>').length === 2);
  expect(innermost(piped)).toEqual(innermost(chained));
});

test.each(EACH)('%s gives each contender its own copy of the same input', (_, { input }) => {
  const [one, other] = [input(20), input(20)];
  expect(other).toEqual(one);
  const first = new Set(containersIn(one));
  expect(containersIn(other).filter((container) => first.has(container))).toEqual([]);
});

test.each(EACH)('%s: every contender agrees with the hand loop, and leaves its input alone', (_, workload) => {
  const { input, hand, comparable } = workload;
  for (const size of [10, 37, 1000]) {
    const expected = comparable(hand(input(size)));
    for (const [name, run] of contendersOf(workload, EVERYONE)) {
      const own = input(size);
      expect({ name, size, result: comparable(run(own)) }).toEqual({ name, size, result: expected });
      expect(own).toEqual(input(size));
    }
  }
});
