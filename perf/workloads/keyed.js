import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers, words } from '../inputs.js';
import { _, it, R } from '../peers.js';

/** About 63% of the items are distinct. */
const spread = (size) => integers(size, size).map((n) => Math.imul(n, 2654435761) >> 2);
const objects = (size) => {
  const pool = Array.from({ length: size }, (_, id) => ({ id }));
  return integers(size, size).map((n) => pool[n]);
};

const distinct = {
  hand(xs) {
    const seen = new Set();
    const out = [];
    for (const x of xs) {
      if (seen.has(x)) continue;
      seen.add(x);
      out.push(x);
    }
    return out;
  },
  chained: (xs) => seq(xs).distinct().toArray(),
  piped: (xs) => pipe(xs, S.distinct(), S.toArray()),
  array: (xs) => [...new Set(xs)],
  iterTools: (xs) => it.toArray(it.distinct(xs)),
  lodash: (xs) => _.uniq(xs),
  remeda: (xs) => R.unique(xs),
};

const duplicates = {
  hand(xs) {
    const seen = new Set();
    const repeated = new Set();
    for (const x of xs) (seen.has(x) ? repeated : seen).add(x);
    return [...repeated];
  },
  chained: (xs) => seq(xs).duplicatesOnly().toArray(),
  piped: (xs) => pipe(xs, S.duplicatesOnly(), S.toArray()),
};

export const sortedDuplicates = {
  name: 'sorted·duplicatesOnly, integers',
  input: spread,
  hand: (xs) => xs.toSorted((a, b) => a - b).filter((x, i, all) => i > 0 && x === all[i - 1] && x !== all[i - 2]),
  chained: (xs) => seq(xs).sorted().duplicatesOnly().toArray(),
  piped: (xs) => pipe(xs, S.sorted(), S.duplicatesOnly(), S.toArray()),
};

export default [
  { name: 'distinct, integers', input: spread, ...distinct },
  { name: 'duplicatesOnly, integers', input: spread, ...duplicates },
  { name: 'distinct, multiples of 2^20', input: (size) => integers(size, size).map((n) => n * 2 ** 20), ...distinct },
  { name: 'distinct, strings', input: (size) => words(size, size), ...distinct },
  { name: 'duplicatesOnly, strings', input: (size) => words(size, size), ...duplicates },
  { name: 'distinct, objects', input: objects, ...distinct },
  { name: 'duplicatesOnly, objects', input: objects, ...duplicates },
  sortedDuplicates,
].map((workload) => ({ ...workload, group: 'keyed', sizes: [1_000_000] }));
