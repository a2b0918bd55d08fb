import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers, records, words } from '../inputs.js';
import { _, E, es, it, Lazy, R } from '../peers.js';

// prettier-ignore
export default [
  {
    name: 'filter·map·sum',
    input: integers,
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) if (xs[i] % 2 === 0) total += xs[i] * 3;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x % 2 === 0).map((x) => x * 3).sum(),
    piped: (xs) => pipe(xs, S.filter((x) => x % 2 === 0), S.map((x) => x * 3), S.sum()),
    array: (xs) => xs.filter((x) => x % 2 === 0).map((x) => x * 3).reduce((a, b) => a + b, 0),
    iterTools: (xs) => it.execPipe(xs, it.filter((x) => x % 2 === 0), it.map((x) => x * 3), it.reduce(0, (a, b) => a + b)),
    lodash: (xs) => _(xs).filter((x) => x % 2 === 0).map((x) => x * 3).sum(),
    remeda: (xs) => R.pipe(xs, R.filter((x) => x % 2 === 0), R.map((x) => x * 3), R.sum()),
    esToolkit: (xs) => E.pipe(xs, E.filter((x) => x % 2 === 0), E.map((x) => x * 3), es.sum),
    lazy: (xs) => Lazy(xs).filter((x) => x % 2 === 0).map((x) => x * 3).sum(),
    helpers: (xs) => xs.values().filter((x) => x % 2 === 0).map((x) => x * 3).reduce((a, b) => a + b, 0),
  },
  {
    name: 'filter·map·uniqued·toArray',
    input: integers,
    hand(xs) {
      const out = [];
      let last = -1;
      for (let i = 0; i < xs.length; i++) {
        if (xs[i] % 3 === 0) continue;
        const y = xs[i] >> 8;
        if (y !== last) out.push((last = y));
      }
      return out;
    },
    chained: (xs) => seq(xs).filter((x) => x % 3 !== 0).map((x) => x >> 8).uniqued().toArray(),
    piped: (xs) => pipe(xs, S.filter((x) => x % 3 !== 0), S.map((x) => x >> 8), S.uniqued(), S.toArray()),
    array: (xs) => xs.filter((x) => x % 3 !== 0).map((x) => x >> 8).filter((x, i, all) => i === 0 || x !== all[i - 1]),
    iterTools(xs) {
      let last;
      return it.execPipe(xs, it.filter((x) => x % 3 !== 0), it.map((x) => x >> 8), it.filter((x) => last !== (last = x)), it.toArray);
    },
    lodash: (xs) => _(xs).filter((x) => x % 3 !== 0).map((x) => x >> 8).sortedUniq().value(),
    remeda: (xs) => R.pipe(xs, R.filter((x) => x % 3 !== 0), R.map((x) => x >> 8), R.filter((x, i, all) => i === 0 || x !== all[i - 1])),
    esToolkit: (xs) => E.pipe(xs, E.filter((x) => x % 3 !== 0), E.map((x) => x >> 8), E.filter((x, i, all) => i === 0 || x !== all[i - 1])),
    lazy(xs) {
      let last;
      return Lazy(xs).filter((x) => x % 3 !== 0).map((x) => x >> 8).filter((x) => last !== (last = x)).toArray();
    },
    helpers(xs) {
      let last;
      return xs.values().filter((x) => x % 3 !== 0).map((x) => x >> 8).filter((x) => last !== (last = x)).toArray();
    },
  },
  {
    name: 'records, captured variables',
    input: (size) => ({ rows: records(size), least: 100, rate: 1.2 }),
    hand({ rows, least, rate }) {
      let total = 0;
      for (const row of rows) if (row.price > least) total += row.price * row.quantity * rate;
      return total;
    },
    chained: ({ rows, least, rate }) => seq(rows).filter((r) => r.price > least).map((r) => r.price * r.quantity * rate).sum(),
    piped: ({ rows, least, rate }) => pipe(rows, S.filter((r) => r.price > least), S.map((r) => r.price * r.quantity * rate), S.sum()),
    array: ({ rows, least, rate }) => rows.filter((r) => r.price > least).map((r) => r.price * r.quantity * rate).reduce((a, b) => a + b, 0),
    iterTools: ({ rows, least, rate }) => it.execPipe(rows, it.filter((r) => r.price > least), it.map((r) => r.price * r.quantity * rate), it.reduce(0, (a, b) => a + b)),
    lodash: ({ rows, least, rate }) => _(rows).filter((r) => r.price > least).sumBy((r) => r.price * r.quantity * rate),
    remeda: ({ rows, least, rate }) => R.pipe(rows, R.filter((r) => r.price > least), R.sumBy((r) => r.price * r.quantity * rate)),
    esToolkit: ({ rows, least, rate }) => E.pipe(rows, E.filter((r) => r.price > least), (kept) => es.sumBy(kept, (r) => r.price * r.quantity * rate)),
    lazy: ({ rows, least, rate }) => Lazy(rows).filter((r) => r.price > least).map((r) => r.price * r.quantity * rate).sum(),
    helpers: ({ rows, least, rate }) => rows.values().filter((r) => r.price > least).map((r) => r.price * r.quantity * rate).reduce((a, b) => a + b, 0),
  },
  {
    name: 'strings: filter·map·toArray',
    input: words,
    hand(ws) {
      const out = [];
      for (const w of ws) if (w.charCodeAt(1) < 100) out.push(w.slice(1));
      return out;
    },
    chained: (ws) => seq(ws).filter((w) => w.charCodeAt(1) < 100).map((w) => w.slice(1)).toArray(),
    piped: (ws) => pipe(ws, S.filter((w) => w.charCodeAt(1) < 100), S.map((w) => w.slice(1)), S.toArray()),
    array: (ws) => ws.filter((w) => w.charCodeAt(1) < 100).map((w) => w.slice(1)),
    iterTools: (ws) => it.execPipe(ws, it.filter((w) => w.charCodeAt(1) < 100), it.map((w) => w.slice(1)), it.toArray),
    lodash: (ws) => _(ws).filter((w) => w.charCodeAt(1) < 100).map((w) => w.slice(1)).value(),
    remeda: (ws) => R.pipe(ws, R.filter((w) => w.charCodeAt(1) < 100), R.map((w) => w.slice(1))),
    esToolkit: (ws) => E.pipe(ws, E.filter((w) => w.charCodeAt(1) < 100), E.map((w) => w.slice(1))),
    lazy: (ws) => Lazy(ws).filter((w) => w.charCodeAt(1) < 100).map((w) => w.slice(1)).toArray(),
    helpers: (ws) => ws.values().filter((w) => w.charCodeAt(1) < 100).map((w) => w.slice(1)).toArray(),
  },
  {
    name: 'early exit: map·filter·take',
    input: integers,
    hand(xs) {
      const out = [];
      const wanted = xs.length >> 2;
      for (let i = 0; i < xs.length && out.length < wanted; i++) if ((xs[i] + 7) % 3 > 0) out.push(xs[i] + 7);
      return out;
    },
    chained: (xs) => seq(xs).map((x) => x + 7).filter((x) => x % 3 > 0).take(xs.length >> 2).toArray(),
    piped: (xs) => pipe(xs, S.map((x) => x + 7), S.filter((x) => x % 3 > 0), S.take(xs.length >> 2), S.toArray()),
    array: (xs) => xs.map((x) => x + 7).filter((x) => x % 3 > 0).slice(0, xs.length >> 2),
    iterTools: (xs) => it.execPipe(xs, it.map((x) => x + 7), it.filter((x) => x % 3 > 0), it.take(xs.length >> 2), it.toArray),
    lodash: (xs) => _(xs).map((x) => x + 7).filter((x) => x % 3 > 0).take(xs.length >> 2).value(),
    remeda: (xs) => R.pipe(xs, R.map((x) => x + 7), R.filter((x) => x % 3 > 0), R.take(xs.length >> 2)),
    esToolkit: (xs) => E.pipe(xs, E.map((x) => x + 7), E.filter((x) => x % 3 > 0), E.take(xs.length >> 2)),
    lazy: (xs) => Lazy(xs).map((x) => x + 7).filter((x) => x % 3 > 0).take(xs.length >> 2).toArray(),
    helpers: (xs) => xs.values().map((x) => x + 7).filter((x) => x % 3 > 0).take(xs.length >> 2).toArray(),
  },
  {
    name: 'adjacentFiltered·count',
    input: integers,
    hand(xs) {
      let total = 1;
      for (let i = 1; i < xs.length; i++) if (xs[i - 1] < xs[i]) total++;
      return total;
    },
    chained: (xs) => seq(xs).adjacentFiltered((a, b) => a < b).count(),
    piped: (xs) => pipe(xs, S.adjacentFiltered((a, b) => a < b), S.count()),
    array: (xs) => xs.filter((x, i) => i === 0 || xs[i - 1] < x).length,
    iterTools: (xs) => it.execPipe(xs, it.filter((x, i) => i === 0 || xs[i - 1] < x), it.size),
    lodash: (xs) => _(xs).filter((x, i) => i === 0 || xs[i - 1] < x).size(),
    remeda: (xs) => R.pipe(xs, R.filter((x, i) => i === 0 || xs[i - 1] < x), R.length()),
    esToolkit: (xs) => E.pipe(xs, E.filter((x, i) => i === 0 || xs[i - 1] < x), E.length()),
    lazy: (xs) => Lazy(xs).filter((x, i) => i === 0 || xs[i - 1] < x).size(),
    helpers: (xs) => xs.values().filter((x, i) => i === 0 || xs[i - 1] < x).reduce((n) => n + 1, 0),
  },
  {
    name: 'map·reversed·filter·toArray',
    input: integers,
    hand(xs) {
      const out = [];
      for (let i = xs.length - 1; i >= 0; i--) if ((xs[i] * xs[i]) % 2 === 0) out.push(xs[i] * xs[i]);
      return out;
    },
    chained: (xs) => seq(xs).map((x) => x * x).reversed().filter((x) => x % 2 === 0).toArray(),
    piped: (xs) => pipe(xs, S.map((x) => x * x), S.reversed(), S.filter((x) => x % 2 === 0), S.toArray()),
    array: (xs) => xs.map((x) => x * x).reverse().filter((x) => x % 2 === 0),
    iterTools: (xs) => it.execPipe(xs, it.map((x) => x * x), it.reverse, it.filter((x) => x % 2 === 0), it.toArray),
    lodash: (xs) => _(xs).map((x) => x * x).reverse().filter((x) => x % 2 === 0).value(),
    remeda: (xs) => R.pipe(xs, R.map((x) => x * x), R.reverse(), R.filter((x) => x % 2 === 0)),
    esToolkit: (xs) => E.pipe(xs, E.map((x) => x * x), E.reverse(), E.filter((x) => x % 2 === 0)),
    lazy: (xs) => Lazy(xs).map((x) => x * x).reverse().filter((x) => x % 2 === 0).toArray(),
  },
  {
    name: 'filter·takeLast',
    // Lazy.js reads only the end of the array. Its time does not grow with the input, and would swamp any mean.
    outliers: ['lazy'],
    input: integers,
    hand(xs) {
      const ring = [];
      let slot = 0;
      for (let i = 0; i < xs.length; i++) {
        if (xs[i] <= 300) continue;
        ring[slot] = xs[i];
        if (++slot === 5) slot = 0;
      }
      return [...ring.slice(slot), ...ring.slice(0, slot)];
    },
    chained: (xs) => seq(xs).filter((x) => x > 300).takeLast(5).toArray(),
    piped: (xs) => pipe(xs, S.filter((x) => x > 300), S.takeLast(5), S.toArray()),
    array: (xs) => xs.filter((x) => x > 300).slice(-5),
    iterTools: (xs) => it.execPipe(xs, it.filter((x) => x > 300), it.toArray).slice(-5),
    lodash: (xs) => _(xs).filter((x) => x > 300).takeRight(5).value(),
    remeda: (xs) => R.pipe(xs, R.filter((x) => x > 300), R.takeLast(5)),
    esToolkit: (xs) => E.pipe(xs, E.filter((x) => x > 300), E.takeRight(5)),
    lazy: (xs) => Lazy(xs).filter((x) => x > 300).last(5).toArray(),
  },
];
