// Pipelines that keep a small part of a large input.
import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers, orders, records } from '../inputs.js';
import { _, E, es, it, Lazy, R } from '../peers.js';

// prettier-ignore
export default [
  {
    name: 'grouped report',
    withPeers: true,
    input: orders,
    comparable: (report) => (Symbol.iterator in report ? Object.fromEntries(report) : { ...report }),
    hand(all) {
      const report = new Map();
      for (const o of all) {
        let city = report.get(o.city);
        if (!city) report.set(o.city, (city = { orders: 0, total: 0, top: o }));
        city.orders++;
        city.total += o.cents;
        if (o.cents > city.top.cents) city.top = o;
      }
      return report;
    },
    chained: (all) => seq(all).grouped((o) => o.city, S.summary({ orders: S.count(), total: S.sumBy((o) => o.cents), top: S.maxBy((o) => o.cents) })).toArray(),
    piped: (all) => pipe(all, S.grouped((o) => o.city, S.summary({ orders: S.count(), total: S.sumBy((o) => o.cents), top: S.maxBy((o) => o.cents) })), S.toArray()),
    lodash: (all) => _(all).groupBy((o) => o.city).mapValues((os) => ({ orders: os.length, total: _.sumBy(os, (o) => o.cents), top: _.maxBy(os, (o) => o.cents) })).value(),
    remeda: (all) => R.pipe(all, R.groupBy((o) => o.city), R.mapValues((os) => ({ orders: os.length, total: R.sumBy(os, (o) => o.cents), top: R.firstBy(os, [(o) => o.cents, 'desc']) }))),
    esToolkit: (all) => es.mapValues(es.groupBy(all, (o) => o.city), (os) => ({ orders: os.length, total: es.sumBy(os, (o) => o.cents), top: es.maxBy(os, (o) => o.cents) })),
  },
  {
    name: 'grouped flows',
    input: orders,
    hand(all) {
      const report = new Map();
      for (const o of all) {
        let city = report.get(o.city);
        if (!city) report.set(o.city, (city = { largest: o.cents, paid: 0 }));
        if (o.cents > city.largest) city.largest = o.cents;
        if (o.status === 'paid') city.paid += o.cents;
      }
      return [...report];
    },
    chained: (all) => seq(all).grouped((o) => o.city, S.summary({ largest: S.flow(S.map((o) => o.cents), S.max()), paid: S.flow(S.filter((o) => o.status === 'paid'), S.sumBy((o) => o.cents)) })).toArray(),
    piped: (all) => pipe(all, S.grouped((o) => o.city, S.summary({ largest: S.flow(S.map((o) => o.cents), S.max()), paid: S.flow(S.filter((o) => o.status === 'paid'), S.sumBy((o) => o.cents)) })), S.toArray()),
  },
  {
    name: 'filter·sortedBy·map',
    input: records,
    hand(rows) {
      const kept = [];
      for (const row of rows) if (row.quantity === 1) kept.push(row);
      return kept.sort((a, b) => a.price - b.price).map((r) => r.id);
    },
    chained: (rows) => seq(rows).filter((r) => r.quantity === 1).sortedBy((r) => r.price).map((r) => r.id).toArray(),
    piped: (rows) => pipe(rows, S.filter((r) => r.quantity === 1), S.sortedBy((r) => r.price), S.map((r) => r.id), S.toArray()),
    array: (rows) => rows.filter((r) => r.quantity === 1).sort((a, b) => a.price - b.price).map((r) => r.id),
    lodash: (rows) => _(rows).filter((r) => r.quantity === 1).sortBy((r) => r.price).map((r) => r.id).value(),
    remeda: (rows) => R.pipe(rows, R.filter((r) => r.quantity === 1), R.sortBy((r) => r.price), R.map((r) => r.id)),
    esToolkit: (rows) => E.pipe(rows, E.filter((r) => r.quantity === 1), E.sortBy([(r) => r.price]), E.map((r) => r.id)),
    lazy: (rows) => Lazy(rows).filter((r) => r.quantity === 1).sortBy((r) => r.price).map((r) => r.id).toArray(),
  },
  {
    name: 'sorted(compare)·take',
    input: (size) => integers(size, 2 ** 30),
    hand(xs) {
      const top = [];
      for (const x of xs) {
        if (top.length === 5 && x <= top[4]) continue;
        let place = Math.min(top.length, 4);
        for (; place > 0 && top[place - 1] < x; place--) top[place] = top[place - 1];
        top[place] = x;
      }
      return top;
    },
    chained: (xs) => seq(xs).sorted((a, b) => b - a).take(5).toArray(),
    piped: (xs) => pipe(xs, S.sorted((a, b) => b - a), S.take(5), S.toArray()),
    array: (xs) => xs.toSorted((a, b) => b - a).slice(0, 5),
    iterTools: (xs) => it.execPipe(xs, it.takeSorted(5, (a, b) => a - b), it.toArray).reverse(),
    remeda: (xs) => R.pipe(xs, R.takeFirstBy(5, [(x) => x, 'desc']), R.sort((a, b) => b - a)),
  },
];
