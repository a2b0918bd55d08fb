import * as S from 'seqfuse';
import { pipe, seq, Seq } from 'seqfuse';
import { doubles, integers, records } from '../inputs.js';
import { _, E, es, it, Lazy, R } from '../peers.js';

function* countTo(end) {
  for (let n = 0; n < end; n++) yield n;
}

// prettier-ignore
export default [
  {
    name: 'Float64Array: map·filter·reduce',
    input: (size) => Float64Array.from(doubles(size)),
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) {
        const y = xs[i] * 2 - 0.5;
        if (y > 0) total += y * y;
      }
      return total;
    },
    chained: (xs) => seq(xs).map((x) => x * 2 - 0.5).filter((y) => y > 0).reduce((a, y) => a + y * y, 0),
    piped: (xs) => pipe(xs, S.map((x) => x * 2 - 0.5), S.filter((y) => y > 0), S.reduce((a, y) => a + y * y, 0)),
    array: (xs) => xs.map((x) => x * 2 - 0.5).filter((y) => y > 0).reduce((a, y) => a + y * y, 0),
    iterTools: (xs) => it.execPipe(xs, it.map((x) => x * 2 - 0.5), it.filter((y) => y > 0), it.reduce(0, (a, y) => a + y * y)),
    lodash: (xs) => _(xs).map((x) => x * 2 - 0.5).filter((y) => y > 0).reduce((a, y) => a + y * y, 0),
    remeda: (xs) => R.pipe(xs, R.map((x) => x * 2 - 0.5), R.filter((y) => y > 0), R.reduce((a, y) => a + y * y, 0)),
    esToolkit: (xs) => E.pipe(xs, E.map((x) => x * 2 - 0.5), E.filter((y) => y > 0), (ys) => ys.reduce((a, y) => a + y * y, 0)),
    lazy: (xs) => Lazy.generate((i) => xs[i], xs.length).map((x) => x * 2 - 0.5).filter((y) => y > 0).reduce((a, y) => a + y * y, 0),
    helpers: (xs) => xs.values().map((x) => x * 2 - 0.5).filter((y) => y > 0).reduce((a, y) => a + y * y, 0),
  },
  {
    name: 'Set: filter·map·max',
    input: (size) => new Set(integers(size, 2 ** 30)),
    hand(set) {
      let most = -1;
      for (const x of set) if (x % 5 !== 0 && x % 9973 > most) most = x % 9973;
      return most;
    },
    chained: (set) => seq(set).filter((x) => x % 5 !== 0).map((x) => x % 9973).max(),
    piped: (set) => pipe(set, S.filter((x) => x % 5 !== 0), S.map((x) => x % 9973), S.max()),
    array: (set) => [...set].filter((x) => x % 5 !== 0).map((x) => x % 9973).reduce((a, b) => Math.max(a, b)),
    iterTools: (set) => it.execPipe(set, it.filter((x) => x % 5 !== 0), it.map((x) => x % 9973), it.reduce(-1, (a, b) => Math.max(a, b))),
    lodash: (set) => _([...set]).filter((x) => x % 5 !== 0).map((x) => x % 9973).max(),
    remeda: (set) => R.pipe([...set], R.filter((x) => x % 5 !== 0), R.map((x) => x % 9973), R.reduce((a, b) => Math.max(a, b), -1)),
    esToolkit: (set) => E.pipe(set, E.filter((x) => x % 5 !== 0), E.map((x) => x % 9973), (ys) => ys.reduce((a, b) => Math.max(a, b), -1)),
    lazy: (set) => Lazy([...set]).filter((x) => x % 5 !== 0).map((x) => x % 9973).max(),
    helpers: (set) => set.values().filter((x) => x % 5 !== 0).map((x) => x % 9973).reduce((a, b) => Math.max(a, b)),
  },
  {
    name: 'Map: filter·keys·toArray',
    input: (size) => new Map(records(size).map((row) => [row.id, row])),
    hand(map) {
      const out = [];
      for (const [id, row] of map) if (row.quantity > 4) out.push(id);
      return out;
    },
    chained: (map) => seq(map).filter(([, row]) => row.quantity > 4).keys().toArray(),
    piped: (map) => pipe(map, S.filter(([, row]) => row.quantity > 4), S.keys(), S.toArray()),
    array: (map) => [...map].filter(([, row]) => row.quantity > 4).map(([id]) => id),
    iterTools: (map) => it.execPipe(map, it.filter(([, row]) => row.quantity > 4), it.map(([id]) => id), it.toArray),
    lodash: (map) => _([...map]).filter(([, row]) => row.quantity > 4).map(([id]) => id).value(),
    remeda: (map) => R.pipe([...map], R.filter(([, row]) => row.quantity > 4), R.map(([id]) => id)),
    esToolkit: (map) => E.pipe(map, E.filter(([, row]) => row.quantity > 4), E.map(([id]) => id)),
    lazy: (map) => Lazy([...map]).filter(([, row]) => row.quantity > 4).map(([id]) => id).toArray(),
    helpers: (map) => map.entries().filter(([, row]) => row.quantity > 4).map(([id]) => id).toArray(),
  },
  {
    name: 'range: map·count',
    input: (size) => size,
    hand(end) {
      let total = 0;
      for (let n = 0; n < end; n++) if (((n * 31) % 101) % 3 === 1) total++;
      return total;
    },
    chained: (end) => Seq.range(end).map((n) => (n * 31) % 101).count((x) => x % 3 === 1),
    piped: (end) => pipe(S.range(end), S.map((n) => (n * 31) % 101), S.count((x) => x % 3 === 1)),
    array: (end) => Array.from({ length: end }, (_, n) => (n * 31) % 101).filter((x) => x % 3 === 1).length,
    iterTools: (end) => it.execPipe(it.range(end), it.map((n) => (n * 31) % 101), it.filter((x) => x % 3 === 1), it.size),
    lodash: (end) => _(_.range(end)).map((n) => (n * 31) % 101).filter((x) => x % 3 === 1).size(),
    remeda: (end) => R.pipe(R.range(0, end), R.map((n) => (n * 31) % 101), R.filter((x) => x % 3 === 1), R.length()),
    esToolkit: (end) => E.pipe(es.range(0, end), E.map((n) => (n * 31) % 101), E.filter((x) => x % 3 === 1), E.length()),
    lazy: (end) => Lazy.range(end).map((n) => (n * 31) % 101).filter((x) => x % 3 === 1).size(),
  },
  {
    name: 'generator: filter·map·sum',
    input: (size) => size,
    hand(end) {
      let total = 0;
      for (const n of countTo(end)) if (n % 3 === 0) total += n % 1000;
      return total;
    },
    chained: (end) => seq(countTo(end)).filter((n) => n % 3 === 0).map((n) => n % 1000).sum(),
    piped: (end) => pipe(countTo(end), S.filter((n) => n % 3 === 0), S.map((n) => n % 1000), S.sum()),
    array: (end) => [...countTo(end)].filter((n) => n % 3 === 0).map((n) => n % 1000).reduce((a, b) => a + b, 0),
    iterTools: (end) => it.execPipe(countTo(end), it.filter((n) => n % 3 === 0), it.map((n) => n % 1000), it.reduce(0, (a, b) => a + b)),
    lodash: (end) => _([...countTo(end)]).filter((n) => n % 3 === 0).map((n) => n % 1000).sum(),
    remeda: (end) => R.pipe([...countTo(end)], R.filter((n) => n % 3 === 0), R.map((n) => n % 1000), R.sum()),
    esToolkit: (end) => E.pipe(countTo(end), E.filter((n) => n % 3 === 0), E.map((n) => n % 1000), es.sum),
    lazy: (end) => Lazy([...countTo(end)]).filter((n) => n % 3 === 0).map((n) => n % 1000).sum(),
    helpers: (end) => countTo(end).filter((n) => n % 3 === 0).map((n) => n % 1000).reduce((a, b) => a + b, 0),
  },
];
