import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers, records, rowsOf } from '../inputs.js';
import { _, E, es, it, Lazy, R } from '../peers.js';

const twoLists = (size) => ({ xs: integers(size), ys: integers(size, 10, 7) });

// prettier-ignore
export default [
  {
    name: 'flatMap·filter·sum',
    input: (size) => rowsOf(size, 5).map((amounts) => ({ amounts })),
    hand(orders) {
      let total = 0;
      for (const order of orders) for (const x of order.amounts) if (x > 200) total += x;
      return total;
    },
    chained: (orders) => seq(orders).flatMap((o) => o.amounts).filter((x) => x > 200).sum(),
    piped: (orders) => pipe(orders, S.flatMap((o) => o.amounts), S.filter((x) => x > 200), S.sum()),
    array: (orders) => orders.flatMap((o) => o.amounts).filter((x) => x > 200).reduce((a, b) => a + b, 0),
    iterTools: (orders) => it.execPipe(orders, it.flatMap((o) => o.amounts), it.filter((x) => x > 200), it.reduce(0, (a, b) => a + b)),
    lodash: (orders) => _(orders).flatMap((o) => o.amounts).filter((x) => x > 200).sum(),
    remeda: (orders) => R.pipe(orders, R.flatMap((o) => o.amounts), R.filter((x) => x > 200), R.sum()),
    esToolkit: (orders) => E.pipe(orders, E.flatMap((o) => o.amounts), E.filter((x) => x > 200), es.sum),
    lazy: (orders) => Lazy(orders).map((o) => o.amounts).flatten().filter((x) => x > 200).sum(),
    helpers: (orders) => orders.values().flatMap((o) => o.amounts).filter((x) => x > 200).reduce((a, b) => a + b, 0),
  },
  {
    name: 'zip·map·sum',
    input: twoLists,
    hand({ xs, ys }) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) total += (xs[i] * ys[i]) % 7;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).zip(ys).map(([x, y]) => (x * y) % 7).sum(),
    piped: ({ xs, ys }) => pipe(xs, S.zip(ys), S.map(([x, y]) => (x * y) % 7), S.sum()),
    array: ({ xs, ys }) => xs.map((x, i) => (x * ys[i]) % 7).reduce((a, b) => a + b, 0),
    iterTools: ({ xs, ys }) => it.execPipe(it.zip(xs, ys), it.map(([x, y]) => (x * y) % 7), it.reduce(0, (a, b) => a + b)),
    lodash: ({ xs, ys }) => _(xs).zip(ys).map(([x, y]) => (x * y) % 7).sum(),
    remeda: ({ xs, ys }) => R.pipe(xs, R.zip(ys), R.map(([x, y]) => (x * y) % 7), R.sum()),
    esToolkit: ({ xs, ys }) => E.pipe(xs, E.zip(ys), E.map(([x, y]) => (x * y) % 7), es.sum),
    lazy: ({ xs, ys }) => Lazy(xs).zip(ys).map(([x, y]) => (x * y) % 7).sum(),
  },
  {
    name: 'windows·count',
    input: integers,
    hand(xs) {
      let peaks = 0;
      for (let i = 2; i < xs.length; i++) if (xs[i - 1] > xs[i - 2] && xs[i - 1] > xs[i]) peaks++;
      return peaks;
    },
    chained: (xs) => seq(xs).windows(3).count((w) => w[1] > w[0] && w[1] > w[2]),
    piped: (xs) => pipe(xs, S.windows(3), S.count((w) => w[1] > w[0] && w[1] > w[2])),
    array: (xs) => xs.slice(2).map((_, i) => xs.slice(i, i + 3)).filter((w) => w[1] > w[0] && w[1] > w[2]).length,
    iterTools: (xs) => it.execPipe(xs, it.window(3), it.filter((w) => w.get(1) > w.get(0) && w.get(1) > w.get(2)), it.size),
    esToolkit: (xs) => E.pipe(xs, E.windowed(3), E.filter((w) => w[1] > w[0] && w[1] > w[2]), E.length()),
    lazy: (xs) => Lazy(xs).consecutive(3).filter((w) => w[1] > w[0] && w[1] > w[2]).size(),
  },
  {
    name: 'concat·filter·sum',
    input: (size) => twoLists(size / 2),
    hand({ xs, ys }) {
      let total = 0;
      for (const x of xs) if (x % 4 === 1) total += x;
      for (const y of ys) if (y % 4 === 1) total += y;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).concat(ys).filter((x) => x % 4 === 1).sum(),
    piped: ({ xs, ys }) => pipe(xs, S.concat(ys), S.filter((x) => x % 4 === 1), S.sum()),
    array: ({ xs, ys }) => xs.concat(ys).filter((x) => x % 4 === 1).reduce((a, b) => a + b, 0),
    iterTools: ({ xs, ys }) => it.execPipe(it.concat(xs, ys), it.filter((x) => x % 4 === 1), it.reduce(0, (a, b) => a + b)),
    lodash: ({ xs, ys }) => _(xs).concat(ys).filter((x) => x % 4 === 1).sum(),
    remeda: ({ xs, ys }) => R.pipe(xs, R.concat(ys), R.filter((x) => x % 4 === 1), R.sum()),
    esToolkit: ({ xs, ys }) => E.pipe(xs, (all) => all.concat(ys), E.filter((x) => x % 4 === 1), es.sum),
    lazy: ({ xs, ys }) => Lazy(xs).concat(ys).filter((x) => x % 4 === 1).sum(),
  },
  {
    name: 'filter·groupBy',
    input: records,
    comparable: (groups) => (groups instanceof Map ? Object.fromEntries(groups) : { ...groups }),
    hand(rows) {
      const groups = new Map();
      for (const row of rows) {
        if (row.quantity < 3) continue;
        const group = groups.get(row.region);
        if (group) group.push(row);
        else groups.set(row.region, [row]);
      }
      return groups;
    },
    chained: (rows) => seq(rows).filter((r) => r.quantity >= 3).groupBy((r) => r.region),
    piped: (rows) => pipe(rows, S.filter((r) => r.quantity >= 3), S.groupBy((r) => r.region)),
    array: (rows) => rows.filter((r) => r.quantity >= 3).reduce((groups, r) => ((groups[r.region] ??= []).push(r), groups), {}),
    iterTools: (rows) => it.execPipe(rows, it.filter((r) => r.quantity >= 3), it.reduce({}, (groups, r) => ((groups[r.region] ??= []).push(r), groups))),
    lodash: (rows) => _(rows).filter((r) => r.quantity >= 3).groupBy((r) => r.region).value(),
    remeda: (rows) => R.pipe(rows, R.filter((r) => r.quantity >= 3), R.groupBy((r) => r.region)),
    esToolkit: (rows) => E.pipe(rows, E.filter((r) => r.quantity >= 3), E.groupBy((r) => r.region)),
    lazy: (rows) => Lazy(rows).filter((r) => r.quantity >= 3).groupBy((r) => r.region).toObject(),
  },
];
