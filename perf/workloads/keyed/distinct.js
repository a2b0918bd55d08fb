import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers, words } from '../inputs.js';
import { _, es, it, R } from '../peers.js';

/** About 63% of the items are distinct. */
const scattered = (size) => integers(size, size).map((n) => Math.imul(n, 2654435761) >> 2);

function objects(size) {
  const pool = Array.from({ length: size }, (_, id) => ({ id }));
  return integers(size, size).map((n) => pool[n]);
}

// prettier-ignore
export default [
  {
    name: 'distinct, integers',
    input: scattered,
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
    esToolkit: (xs) => es.uniq(xs),
  },
  {
    name: 'duplicatesOnly, integers',
    input: scattered,
    hand(xs) {
      const seen = new Set();
      const repeated = new Set();
      for (const x of xs) (seen.has(x) ? repeated : seen).add(x);
      return [...repeated];
    },
    chained: (xs) => seq(xs).duplicatesOnly().toArray(),
    piped: (xs) => pipe(xs, S.duplicatesOnly(), S.toArray()),
  },
  {
    name: 'distinct, multiples of 2^20',
    input: (size) => integers(size, size),
    hand(xs) {
      const seen = new Set();
      for (const n of xs) seen.add(n * 2 ** 20);
      return [...seen];
    },
    chained: (xs) => seq(xs).map((n) => n * 2 ** 20).distinct().toArray(),
    piped: (xs) => pipe(xs, S.map((n) => n * 2 ** 20), S.distinct(), S.toArray()),
  },
  {
    name: 'distinct, strings',
    input: (size) => words(size, size),
    hand(ws) {
      const seen = new Set();
      let letters = 0;
      for (const w of ws) {
        if (seen.has(w)) continue;
        seen.add(w);
        letters += w.length;
      }
      return letters;
    },
    chained: (ws) => seq(ws).distinct().map((w) => w.length).sum(),
    piped: (ws) => pipe(ws, S.distinct(), S.map((w) => w.length), S.sum()),
    array: (ws) => [...new Set(ws)].reduce((letters, w) => letters + w.length, 0),
    lodash: (ws) => _.sumBy(_.uniq(ws), (w) => w.length),
    remeda: (ws) => R.sumBy(R.unique(ws), (w) => w.length),
    esToolkit: (ws) => es.sumBy(es.uniq(ws), (w) => w.length),
  },
  {
    name: 'duplicatesOnly, strings',
    input: (size) => words(size, size),
    hand(ws) {
      const seen = new Set();
      const repeated = new Set();
      for (const w of ws) (seen.has(w) ? repeated : seen).add(w);
      return repeated.size;
    },
    chained: (ws) => seq(ws).duplicatesOnly().count(),
    piped: (ws) => pipe(ws, S.duplicatesOnly(), S.count()),
  },
  {
    name: 'distinct, objects',
    input: objects,
    hand(things) {
      const seen = new Set();
      const ids = [];
      for (const thing of things) {
        if (seen.has(thing)) continue;
        seen.add(thing);
        ids.push(thing.id);
      }
      return ids;
    },
    chained: (things) => seq(things).distinct().map((thing) => thing.id).toArray(),
    piped: (things) => pipe(things, S.distinct(), S.map((thing) => thing.id), S.toArray()),
    array: (things) => [...new Set(things)].map((thing) => thing.id),
    lodash: (things) => _.uniq(things).map((thing) => thing.id),
    remeda: (things) => R.unique(things).map((thing) => thing.id),
    esToolkit: (things) => es.uniq(things).map((thing) => thing.id),
  },
  {
    name: 'duplicatesOnly, objects',
    input: objects,
    hand(things) {
      const seen = new Set();
      const repeated = new Set();
      for (const thing of things) (seen.has(thing) ? repeated : seen).add(thing);
      return [...repeated].map((thing) => thing.id);
    },
    chained: (things) => seq(things).duplicatesOnly().map((thing) => thing.id).toArray(),
    piped: (things) => pipe(things, S.duplicatesOnly(), S.map((thing) => thing.id), S.toArray()),
  },
  {
    name: 'sorted·duplicatesOnly, integers',
    input: scattered,
    hand: (xs) => xs.toSorted((a, b) => a - b).filter((x, i, all) => i > 0 && x === all[i - 1] && x !== all[i - 2]),
    chained: (xs) => seq(xs).sorted().duplicatesOnly().toArray(),
    piped: (xs) => pipe(xs, S.sorted(), S.duplicatesOnly(), S.toArray()),
  },
];
