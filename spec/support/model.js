import { score } from './parameters.js';

// Plain, eager and slow: what the operations mean, written with no shortcut.

export const same = (a, b) => [a].includes(b);
export const sameKey = (a, b) =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((part, i) => sameKey(part, b[i]))
    : same(a, b);

const blank = (x) => [NaN, null, undefined].findIndex((each) => same(each, x)) + 1;
export const natural =
  (sign = 1) =>
  (a, b) => {
    if (blank(a) || blank(b)) return blank(a) - blank(b);
    if (!Array.isArray(a)) return (a - b) * sign;
    const differing = a.slice(0, b.length).map((part, i) => natural(sign)(part, b[i]));
    return differing.find(Boolean) ?? (a.length - b.length) * sign;
  };

export const upTo = (length, at) => Array.from({ length: Math.max(0, length) }, (_, i) => at(i));
export const sortBy = (list, keyOf, order) =>
  list
    .map((x, i) => [x, keyOf(x, i)])
    .sort((a, b) => order(a[1], b[1]))
    .map(([x]) => x);
export const sort = (list, order = natural()) => sortBy(list, (x) => x, order);
export const reversedOrder = (order) => (order ? (a, b) => -order(a, b) : natural(-1));

/** The items that have exactly `earlier` equal keys before them. */
export const occurrences = (list, keys, equal, earlier) =>
  list.filter((_, i) => keys.slice(0, i).filter((each) => equal(each, keys[i])).length === earlier);

export function accumulated(list, transform, initial) {
  const steps = list.reduce((pairs, x, i) => [...pairs, transform(pairs.at(-1)[0], x, i)], [[initial]]);
  return steps.slice(1).map(([, output]) => output);
}

export function runs(list, keyOf) {
  const keys = list.map(keyOf);
  const result = [];
  list.forEach((x, i) => (i > 0 && sameKey(keys[i - 1], keys[i]) ? result.at(-1).push(x) : result.push([x])));
  return result;
}

export function adjacentGroups(list, keyOf, finish = (run) => run) {
  const keyed = list.map((x, i) => [keyOf(x, i), x]);
  return runs(keyed, ([key]) => key).map((run) => [run[0][0] === 0 ? 0 : run[0][0], finish(run.map(([, x]) => x))]);
}

export function groups(list, keyOf, summarise) {
  const keys = list.map(keyOf);
  const membersOf = (key) => list.map((x, i) => [x, i]).filter(([, i]) => sameKey(keys[i], key));
  return new Map(occurrences(keys, keys, sameKey, 0).map((key) => [key, summarise(membersOf(key))]));
}

export const choices = (list, size) =>
  size === 0 ? [[]] : list.flatMap((x, i) => choices(list.slice(i + 1), size - 1).map((rest) => [x, ...rest]));
export const orderings = (list) =>
  list.length === 0 ? [[]] : list.flatMap((x, i) => orderings(list.toSpliced(i, 1)).map((rest) => [x, ...rest]));

/** A set operation, from what it keeps of each side's run of equal items. */
export const bySides = (pick) => (left, right) =>
  [...new Set([...left, ...right].map(score))]
    .sort((a, b) => a - b)
    .flatMap((each) => pick(...[left, right].map((side) => side.filter((x) => score(x) === each))));

export const join = (unmatched) => (left, right, key, otherKey) =>
  left.flatMap((x, i) => {
    const matches = right.filter((y, j) => sameKey(key(x, i), otherKey(y, j)));
    return (matches.length ? matches : unmatched).map((y) => [x, y]);
  });

export function fullJoin(left, right, key, otherKey, match = sameKey) {
  const pairs = left.flatMap((x, i) => {
    const matches = right.filter((y, j) => match(key(x, i), otherKey(y, j)));
    return (matches.length ? matches : [undefined]).map((y) => [x, y]);
  });
  const unmatched = right.filter((y, j) => !left.some((x, i) => match(key(x, i), otherKey(y, j))));
  return [...pairs, ...unmatched.map((y) => [undefined, y])];
}

export function mergeJoin(left, right, key, otherKey, order = 'asc') {
  const compare = order === 'asc' ? natural() : order;
  const keyed = (list, keyOf) => list.map((item, i) => ({ item, key: keyOf(item, i) }));
  const keyIn = (entry) => entry.key;
  const pairs = fullJoin(keyed(left, key), keyed(right, otherKey), keyIn, keyIn, (a, b) => compare(a, b) === 0);
  return sortBy(pairs, ([x, y]) => (x ?? y).key, compare).map(([x, y]) => [x?.item, y?.item]);
}

export const firstDifference = (a, b, equal = same) =>
  upTo(Math.max(a.length, b.length), (i) => i >= a.length || i >= b.length || !equal(a[i], b[i])).indexOf(true);

export const matchesOf = (list, needle) =>
  upTo(list.length - needle.length + 1, (start) => needle.every((x, i) => same(x, list[start + i])));

export const leading = (list, test) => [...list.map((x, i) => !!test(x, i)), false].indexOf(false);
export const itemAt = (list, i, fallback) => (i < list.length && i >= -list.length ? list.at(i) : fallback);

export const total = (list) => list.reduce((sum, x) => sum + x, 0);
export const mean = (list) => (list.length > 0 ? total(list) / list.length : undefined);

export function quantile(list, q) {
  if (Array.isArray(q)) return q.map((share) => quantile(list, share));
  if (list.length === 0) return undefined;
  const [ordered, place] = [sort(list), (list.length - 1) * q];
  const [low, high] = [ordered[Math.floor(place)], ordered[Math.ceil(place)]];
  return low + (high - low) * (place % 1);
}

export const members = (isKept) => (left, right) => left.filter((x) => right.includes(x) === isKept);
export const membersBy =
  (isKept) =>
  (left, right, key, otherKey = key) =>
    left.filter((x, i) => right.some((y, j) => sameKey(key(x, i), otherKey(y, j))) === isKept);

export function walk(roots, childrenOf, order = 'depth') {
  const [visited, pending] = [[], [...roots]];
  while (pending.length > 0) {
    const children = childrenOf(pending[0], visited.push(pending.shift()) - 1) ?? [];
    pending.splice(order === 'depth' ? 0 : pending.length, 0, ...children);
  }
  return visited;
}
