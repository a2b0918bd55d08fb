// How to call an operation of ours and its equivalent in another library, so that their results can be compared.
import * as es from 'es-toolkit';
import * as it from 'iter-tools';
import _ from 'lodash';
import * as R from 'remeda';
import * as seqfuse from 'seqfuse';

const { Seq, seq } = seqfuse;

/** Gives a property as a function too, for `length`. */
function arrayFunction(name) {
  const [owner, method] = name.split('.');
  if (method) return globalThis[owner][method];
  if (!(name in [])) return undefined;
  return (xs, ...args) => (typeof xs[name] === 'function' ? xs[name](...args) : xs[name]);
}

const dataFirst = (fn, data, args) => fn(data, ...args);
const dataLast = (fn, data, args) => fn(...args, data);

/** Each finds a function by its name, and has a usual way to call one. */
export const LIBRARIES = {
  Array: { find: arrayFunction, call: dataFirst },
  lodash: { find: (name) => _[name], call: dataFirst },
  'es-toolkit': { find: (name) => es[name], call: dataFirst },
  Remeda: { find: (name) => R[name], call: dataFirst },
  'iter-tools': { find: (name) => it[name], call: dataLast },
};

const isOdd = (n) => n % 2 === 1;
const isSmall = (n) => n < 6;
const key = (n) => n % 3;
const add = (a, b) => a + b;
const labelled = (value, name) => `${name}: ${value}`;
const descending = (a, b) => b - a;
const OTHER = [8, 3, 20];
const ascending = (xs) => xs.toSorted((a, b) => a - b);
const withoutRepeats = (xs) => [...new Set(xs)];
const pairsOf = (xs) => xs.map((n, index) => [`key ${n}`, index]);
const objectOf = (xs) => Object.fromEntries(pairsOf(xs));
const withSecond = (fn, xs, other) => fn(xs, other);

function visitsOf(visitEach) {
  const visits = [];
  visitEach((n) => void visits.push(n));
  return visits;
}

function leftBy(erase, xs) {
  erase(xs, isOdd);
  return xs;
}

/** What the table calls an equivalent takes these arguments too, unless `CALLS` says otherwise. */
const ARGUMENTS = {
  at: [-2],
  chunks: [3],
  dropLast: [2],
  includes: [8],
  interspersed: [-1],
  lowerBound: [3],
  reduce: [add, 100],
  scan: [add, 100],
  sliced: [1, 3],
  sorted: [descending],
  takeLast: [2],
  upperBound: [3],
  windows: [2],
  mapValues: [labelled],
  flatMap: [(n) => [n, [n]]],
  ...sameFor('take drop', [2]),
  ...sameFor('takeWhile dropWhile every some', [isSmall]),
  ...sameFor('filter find findIndex findLast findLastIndex partition', [isOdd]),
  ...sameFor('map sortedBy distinctBy uniquedBy chunksBy adjacentGrouped groupBy countBy toObject', [key]),
  ...sameFor('sumBy meanBy minBy maxBy', [key]),
  ...sameFor('concat zip zipLongest product interleave difference intersection union', [OTHER]),
  ...sameFor('differenceBy intersectionBy unionBy', [[4], key]),
  merged: [ascending(OTHER)],
  equals: [[3, 1, 2]],
};

function sameFor(names, value) {
  return Object.fromEntries(names.split(' ').map((name) => [name, value]));
}

/** What an operation needs in place of a list of numbers. */
const INPUTS = {
  entries: objectOf,
  mapValues: objectOf,
  flat: (xs) => xs.map((n) => [n, [n]]),
  ...sameFor('lowerBound upperBound merged uniqued', ascending),
  // The libraries treat repeats differently, as the page shows.
  ...sameFor('difference intersection', withoutRepeats),
  intersectionBy: (xs) => _.uniqBy(xs, key),
};

/** Our side, where it is more than a method with the arguments above. */
const OURS = {
  seq: (xs) => seq(xs).map(key),
  pipe: (xs) => seqfuse.pipe(xs, ascending, String),
  flow: (xs) => seqfuse.flow(ascending, String)(xs),
  generate: (xs) => Seq.generate(xs.length, key),
  entries: (object) => Seq.entries(object),
  mapValues: (object) => Seq.entries(object).mapValues(labelled).toObject(),
  shuffled: (xs) => ascending(seq(xs).shuffled().toArray()),
  cached: (xs) => _.times(2, _.constant(seq(xs.values()).cached())),
  groupBy: (xs) => Object.fromEntries(seq(xs).groupBy(key)),
  countBy: (xs) => Object.fromEntries(seq(xs).countBy(key)),
  forEach: (xs) => visitsOf((visit) => seq(xs).forEach(visit)),
  eraseIf: (xs) => leftBy(seqfuse.eraseIf, xs),
};

const fromPairs = { ours: (xs) => seq(pairsOf(xs)).toObject(), theirs: (fn, xs) => fn(pairsOf(xs)) };
const theirs = (call) => ({ theirs: call });

/** The calls that are not the library's usual one, by "ours: library theirs", "ours: library" or "ours". */
const CALLS = {
  seq: theirs((chain, xs) => chain(xs).map(key).value()),
  pipe: theirs((pipe, xs) => pipe(xs, ascending, String)),
  flow: theirs((flow, xs) => flow(ascending, String)(xs)),
  generate: theirs((times, xs) => times(xs.length, key)),
  'generate: Array': theirs((from, xs) => from({ length: xs.length }, (_, index) => key(index))),
  shuffled: theirs((shuffle, xs) => ascending(shuffle(xs))),
  cached: theirs((fork, xs) => it.take(2, fork(xs.values()))),
  eraseIf: theirs(leftBy),
  forEach: theirs((forEach, xs) => visitsOf((visit) => forEach(xs, visit))),
  'forEach: iter-tools': theirs((forEach, xs) => visitsOf((visit) => forEach(visit, xs))),
  'sortedBy: es-toolkit': theirs((sort, xs) => sort(xs, [key], ['asc'])),
  'reduce: iter-tools': theirs((reduce, xs) => reduce(100, add, xs)),
  'first: iter-tools firstOr': theirs((firstOr, xs) => firstOr(undefined, xs)),
  'last: iter-tools takeLastOr': theirs((lastOr, xs) => lastOr(undefined, xs)),
  'merged: iter-tools': theirs((collate, xs, other) => collate((a, b) => a - b, xs, other)),
  'zipLongest: iter-tools': theirs((zipAll, xs, other) => zipAll({}, xs, other)),
  ...sameFor('concat zip interleave equals', theirs(withSecond)),
  'toObject: Array': fromPairs,
  'toObject: lodash fromPairs': fromPairs,
  'toObject: Remeda fromEntries': fromPairs,
  'toObject: iter-tools': fromPairs,
};

/** Reads every lazy sequence, at any depth. A Map stays a Map, so that it never passes for an object or an array. */
function eager(value) {
  const isSequence = typeof value === 'object' && value?.[Symbol.iterator] && !(value instanceof Map);
  return isSequence ? Array.from(value, eager) : value;
}

/** What our operation `name` and the `library`'s function `otherName` give for a list of numbers. */
export function resultsOf({ name, library, otherName }, numbers) {
  const { find, call } = LIBRARIES[library];
  const args = ARGUMENTS[name] ?? [];
  const special = CALLS[`${name}: ${library} ${otherName}`] ?? CALLS[`${name}: ${library}`] ?? CALLS[name];
  const ours = special?.ours ?? OURS[name] ?? ((data) => seq(data)[name](...args));
  const theirs = special?.theirs ?? ((fn, data) => call(fn, data, args));
  // Each side gets its own copy, since some functions change their input.
  const input = () => (INPUTS[name] ?? Array.from)([...numbers]);
  return { ours: eager(ours(input())), theirs: eager(theirs(find(otherName), input(), ...args)) };
}
