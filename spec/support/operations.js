import { awaitedPlaceOf } from '../../lib/async/define/awaiting.js';
import { OPERATIONS as ASYNC_FUNCTIONS } from '../../lib/async/methods.generated.js';
import { operationBehind } from '../../lib/engine/define/define.js';
import { OPERATIONS as SYNC_FUNCTIONS } from '../../lib/methods.generated.js';
import { awaitsCallback } from '../../tools/operation-lists.js';
import * as m from './model.js';
import * as p from './parameters.js';

export const ALL = Infinity;

/**
 * One row of the laws' table.
 * - `reads`: with the example arguments over 0, 1, 2, …, how many items a terminal needs, or a stage for its first two.
 * - `model`: the meaning, over an array.
 * - `before(...args)`: steps that make any input fit for it.
 */
const row = (parameters, reads, model, before = () => []) => ({ parameters, reads, model, before });

const toNumbers = ['map', (x) => (Array.isArray(x) || typeof x === 'string' ? p.score(x) : x)];
const unlessOrdered = (...args) => (typeof args.at(-1) === 'function' ? [] : [toNumbers]);
const toSorted = (_, order) => (order ? [['sorted', order]] : [['map', p.score], ['sorted']]);
const toPairs = () => [['map', (x, i) => [(p.score(x) + i) % 4, x]]];
const toScores = () => [['map', (x) => p.score(x)]];
const toFew = () => [['take', 4]];
const open = (x) => (x instanceof p.Other ? x.items : Array.isArray(x) ? [...x] : [x]);
const longest = (lists) => Math.max(...lists.map((list) => list.length));
const setRow = (reads, pick) => row([p.sortedOther, p.optional(p.scoreOrder)], reads, m.bySides(pick), toSorted);
const { optional } = p;

// prettier-ignore
export const STAGES = {
  filter: row([p.predicate], 3, (xs, f) => xs.filter(f)),
  map: row([p.transform], 2, (xs, f) => xs.map(f)),
  flatMap: row([p.expander], 1, (xs, f) => xs.flatMap((x, i) => open(f(x, i)))),
  flat: row([], 2, (xs) => xs.flatMap(open)),
  tap: row([p.transform], 2, (xs) => xs),
  scan: row([p.reducer, p.value], 2, (xs, f, initial) => xs.map((_, i) => xs.slice(0, i + 1).reduce(f, initial))),
  mapAccum: row([p.accumulator, p.value], 2, m.accumulated),
  indexed: row([optional(p.offset)], 2, (xs, start = 0) => xs.map((x, i) => [start + i, x])),
  keys: row([], 2, (xs) => xs.map(([k]) => k), toPairs),
  values: row([], 2, (xs) => xs.map(([, v]) => v), toPairs),
  mapValues: row([p.valueTransform], 2, (xs, f) => xs.map(([k, v]) => [k, f(v, k)]), toPairs),
  replaced: row([p.value, p.value], 2, (xs, old, by) => xs.map((x) => (m.same(x, old) ? by : x))),
  replacedIf: row([p.predicate, p.value], 2, (xs, f, by) => xs.map((x, i) => (f(x, i) ? by : x))),
  take: row([p.count], 2, (xs, n) => xs.slice(0, n)),
  drop: row([p.count], 5, (xs, n) => xs.slice(n)),
  takeLast: row([p.count], ALL, (xs, n) => xs.filter((_, i) => i >= xs.length - n)),
  dropLast: row([p.count], 5, (xs, n) => xs.filter((_, i) => i < xs.length - n)),
  takeWhile: row([p.predicate], 2, (xs, f) => xs.slice(0, m.leading(xs, f))),
  dropWhile: row([p.predicate], 3, (xs, f) => xs.slice(m.leading(xs, f))),
  sliced: row([p.bound, { ...optional(p.bound), example: 4 }], 4, (xs, start, end) => xs.slice(start, end)),
  strided: row([p.size], 4, (xs, step) => xs.filter((_, i) => i % step === 0)),
  reversed: row([], ALL, (xs) => xs.toReversed()),
  rotated: row([p.offset], 5, (xs, n) => xs.map((_, i) => xs.at((i + n) % xs.length))),
  resized: row([p.smallCount, p.value], 2, (xs, n, fill) => m.upTo(n, (i) => m.itemAt(xs, i, fill))),
  cycle: row([p.times], 2, (xs, times) => m.upTo(times, () => xs).flat()),
  adjacentFiltered: row([p.relation], 2, (xs, f) => xs.filter((x, i) => i === 0 || f(xs[i - 1], x))),
  uniqued: row([optional(p.relation)], 3, (xs, f = m.same) => xs.reduce((kept, x) => (kept.length && f(kept.at(-1), x) ? kept : [...kept, x]), [])),
  uniquedBy: row([p.key], 2, (xs, f) => m.runs(xs, f).map(([x]) => x)),
  distinct: row([], 2, (xs) => m.occurrences(xs, xs, m.same, 0)),
  distinctBy: row([p.key], 2, (xs, f) => m.occurrences(xs, xs.map(f), m.sameKey, 0)),
  duplicatesOnly: row([], 5, (xs) => m.occurrences(xs, xs, m.same, 1), () => [['replacedIf', (x) => x > 2, 0], ['replacedIf', (_, i) => i === 4, 1]]),
  duplicatesOnlyBy: row([p.key], 5, (xs, f) => m.occurrences(xs, xs.map(f), m.sameKey, 1)),
  pairwise: row([], 3, (xs) => m.upTo(xs.length - 1, (i) => xs.slice(i, i + 2))),
  windows: row([p.size, p.undersized], 4, (xs, n, undersized) => m.upTo(Math.max(xs.length - n + 1, undersized === 'allow-partial' && xs.length > 0), (i) => xs.slice(i, i + n))),
  chunks: row([p.size], 6, (xs, n) => m.runs(xs, (_, i) => Math.floor(i / n))),
  chunksBy: row([p.key], 3, m.runs),
  splitWhen: row([p.relation], 4, (xs, f) => m.runs(xs, (_, i) => xs.slice(1, i + 1).filter((x, j) => f(xs[j], x)).length)),
  interspersed: row([p.value], 2, (xs, between) => xs.flatMap((x) => [between, x]).slice(1)),
  sorted: row([optional(p.comparator)], ALL, m.sort, unlessOrdered),
  sortedBy: row([p.key, optional(p.direction)], ALL, (xs, f, way) => m.sortBy(xs, f, m.natural(way === 'desc' ? -1 : 1))),
  shuffled: row([{ ...p.random, bad: optional(p.random).bad }], ALL, (xs) => [...xs.slice(1), ...xs.slice(0, 1)]),
  concat: row([p.other, p.other], 2, (...lists) => lists.flat()),
  zip: row([p.other], 2, (xs, ys) => xs.slice(0, ys.length).map((x, i) => [x, ys[i]])),
  zipLongest: row([p.other, p.other], 2, (...lists) => m.upTo(longest(lists), (i) => lists.map((list) => list[i]))),
  interleave: row([p.other, p.other], 1, (...lists) => m.upTo(longest(lists), (i) => lists.flatMap((list) => list.slice(i, i + 1))).flat()),
  product: row([p.other], 1, (xs, ys) => xs.flatMap((x) => ys.map((y) => [x, y])), toFew),
  combinations: row([p.smallCount], 4, m.choices, toFew),
  permutations: row([], 4, m.orderings, toFew),
  merged: setRow(2, (left, right) => [...left, ...right]),
  setUnion: setRow(2, (left, right) => [...left, ...right.slice(left.length)]),
  setIntersection: setRow(4, (left, right) => left.slice(0, right.length)),
  setDifference: setRow(3, (left, right) => left.slice(right.length)),
  setSymmetricDifference: setRow(3, (left, right) => [...left.slice(right.length), ...right.slice(left.length)]),
  innerJoin: row([p.other, p.key, p.key], 1, m.join([])),
  leftJoin: row([p.other, p.key, p.key], 1, m.join([undefined])),
  fullJoin: row([p.other, p.key, p.key], 1, m.fullJoin),
  mergeJoin: row([p.sortedByKey, p.risingKey, p.risingKey, optional(p.risingOrder)], 2, m.mergeJoin, () => [['sorted', p.byScore]]),
  nonNullish: row([], 2, (xs) => xs.filter((x) => x !== null && x !== undefined)),
  takeThrough: row([p.predicate], 1, (xs, f) => xs.slice(0, m.leading(xs, (x, i) => !f(x, i)) + 1)),
  difference: row([p.other], 5, m.members(false)),
  differenceBy: row([p.other, p.key, optional(p.key)], 6, m.membersBy(false)),
  intersection: row([p.other], 2, m.members(true)),
  intersectionBy: row([p.other, p.key, optional(p.key)], 2, m.membersBy(true)),
  union: row([p.other], 2, (xs, ys) => m.occurrences([...xs, ...ys], [...xs, ...ys], m.same, 0)),
  unionBy: row([p.other, p.key], 2, (xs, ys, f) => m.occurrences([...xs, ...ys], [...xs, ...ys].map(f), m.sameKey, 0)),
  expand: row([p.children, optional(p.walkOrder)], 2, m.walk),
  grouped: row([p.key, optional(p.finish)], ALL, (xs, f, finish = (group) => group) => [...m.groups(xs, f, (members) => finish(members.map(([x]) => x)))]),
  adjacentGrouped: row([p.key, optional(p.finish)], 3, m.adjacentGroups),
  catchError: row([p.rethrow], 2, (xs) => xs),
  cached: row([], 2, (xs) => xs),
  snapshot: row([], ALL, (xs) => xs),
};

// prettier-ignore
export const TERMINALS = {
  toArray: row([], ALL, (xs) => xs),
  toSet: row([], ALL, (xs) => new Set(xs)),
  toMap: row([p.key, optional(p.transform)], ALL, (xs, f, g = (x) => x) => m.groups(xs, f, (members) => g(...members.at(-1)))),
  toObject: row([p.key, optional(p.transform)], ALL, (xs, f, g = (x) => x) => Object.fromEntries(xs.map((x, i) => [f(x, i), g(x, i)]))),
  into: row([p.target], ALL, (xs, target) => [...target, ...xs]),
  groupBy: row([p.key], ALL, (xs, f) => m.groups(xs, f, (members) => members.map(([x]) => x))),
  countBy: row([p.key], ALL, (xs, f) => m.groups(xs, f, (members) => members.length)),
  partition: row([p.predicate], ALL, (xs, f) => [xs.filter(f), xs.filter((x, i) => !f(x, i))]),
  summary: row([p.finishes], ALL, (xs, parts) => Object.fromEntries(Object.entries(parts).map(([name, f]) => [name, f(xs)]))),
  forEach: row([p.transform], ALL, () => undefined),
  reduce: row([p.reducer, p.value], ALL, (xs, f, initial) => xs.reduce(f, initial)),
  fold: row([p.start, p.reducer], ALL, (xs, start, f) => xs.reduce(f, start())),
  count: row([optional(p.predicate)], ALL, (xs, f = () => true) => xs.filter(f).length),
  sum: row([], ALL, (xs) => xs.reduce((total, x) => total + x, 0), () => [['map', (x) => (typeof x === 'number' ? x : p.score(x))]]),
  sumBy: row([p.amount], ALL, (xs, f) => m.total(xs.map(f))),
  mean: row([], ALL, m.mean, toScores),
  meanBy: row([p.amount], ALL, (xs, f) => m.mean(xs.map(f))),
  median: row([], ALL, (xs) => m.quantile(xs, 0.5), toScores),
  quantile: row([p.fraction], ALL, m.quantile, toScores),
  join: row([optional(p.separator)], ALL, (xs, between) => xs.join(between)),
  min: row([optional(p.comparator)], ALL, (xs, order) => m.sort(xs, order)[0], unlessOrdered),
  max: row([optional(p.comparator)], ALL, (xs, order) => m.sort(xs, m.reversedOrder(order))[0], unlessOrdered),
  minMax: row([optional(p.comparator)], ALL, (xs, order) => (xs.length ? [order, m.reversedOrder(order)].map((each) => m.sort(xs, each)[0]) : undefined), unlessOrdered),
  minBy: row([p.key, p.keyComparator], ALL, (xs, f, order) => m.sortBy(xs, f, order ?? m.natural(1))[0]),
  maxBy: row([p.key, p.keyComparator], ALL, (xs, f, order) => m.sortBy(xs, f, m.reversedOrder(order))[0]),
  first: row([p.value], 1, (xs, fallback) => m.itemAt(xs, 0, fallback)),
  last: row([p.value], ALL, (xs, fallback) => m.itemAt(xs, -1, fallback)),
  at: row([p.offset, p.value], 4, m.itemAt),
  isEmpty: row([], 1, (xs) => xs.length === 0),
  find: row([p.predicate], 1, (xs, f) => xs.find(f)),
  findLast: row([p.predicate], ALL, (xs, f) => xs.findLast(f)),
  findLastIndex: row([p.predicate], ALL, (xs, f) => xs.findLastIndex(f)),
  findIndex: row([p.predicate], 1, (xs, f) => xs.findIndex(f)),
  includes: row([p.value], 4, (xs, x) => xs.includes(x)),
  some: row([p.predicate], 1, (xs, f) => xs.some(f)),
  every: row([p.predicate], 2, (xs, f) => xs.every(f)),
  isSorted: row([{ ...optional(p.comparator), example: (a, b) => b - a }], 2, (xs, order = m.natural()) => xs.slice(1).every((x, i) => order(xs[i], x) <= 0), unlessOrdered),
  adjacentFind: row([optional(p.relation)], 2, (xs, f = m.same) => xs.slice(1).findIndex((x, i) => f(xs[i], x))),
  equals: row([p.other, optional(p.relation)], 4, (xs, ys, f) => m.firstDifference(xs, ys, f) < 0),
  mismatch: row([p.other, optional(p.relation)], 4, m.firstDifference),
  compareTo: row([p.other, optional(p.comparator)], 3, (xs, ys, order = m.natural()) => Math.sign(xs.slice(0, ys.length).map((x, i) => order(x, ys[i])).find(Boolean) ?? xs.length - ys.length), unlessOrdered),
  search: row([p.needle], 4, (xs, needle) => m.matchesOf(xs, needle).indexOf(true)),
  searchLast: row([p.needle], ALL, (xs, needle) => m.matchesOf(xs, needle).lastIndexOf(true)),
  lowerBound: row([p.wanted, optional(p.scoreOrder)], 4, (xs, n) => xs.filter((x) => p.score(x) < n).length, toSorted),
  upperBound: row([p.wanted, optional(p.scoreOrder)], 5, (xs, n) => xs.filter((x) => p.score(x) <= n).length, toSorted),
};

export const OPERATIONS = { ...STAGES, ...TERMINALS };

const namesIn = (functions, test) =>
  functions
    .map(operationBehind)
    .filter(test)
    .map(({ definition }) => definition.name);

export const SOURCE_NAMES = namesIn(SYNC_FUNCTIONS, ({ role }) => role === 'source');

/** The stages and terminals that have no synchronous meaning, and so no row. */
export const ASYNC_ONLY = namesIn(ASYNC_FUNCTIONS, ({ role }) => role !== 'source').filter(
  (name) => !SYNC_FUNCTIONS.some((fn) => fn.name === name),
);

/** The operations whose callback may return a promise on the async side. */
export const AWAITING = namesIn(SYNC_FUNCTIONS, ({ definition }) => awaitsCallback(definition, awaitedPlaceOf));

/** An operation with its example arguments, after the steps it needs. */
export function exampleSteps(name) {
  const { parameters, before } = OPERATIONS[name];
  const args = parameters.map(({ example }) => example);
  return [...before(...args), [name, ...args]];
}
