// The jobs of the README's chart. Each is written for every library that it shows. es-toolkit leaves `filter` and
// `map` to Array methods, and the iterator helpers leave sorting to them.
import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { orders, rowsOf } from './inputs.js';
import { _, es, it, R } from './peers.js';

const addTo = (totals, key, amount) => totals.set(key, (totals.get(key) ?? 0) + amount);

// prettier-ignore
export default [
  {
    name: 'Filter and total',
    input: orders,
    hand(all) {
      let total = 0;
      for (const o of all) if (o.quantity > 2) total += o.cents;
      return total;
    },
    chained: (all) => seq(all).filter((o) => o.quantity > 2).sumBy((o) => o.cents),
    piped: (all) => pipe(all, S.filter((o) => o.quantity > 2), S.sumBy((o) => o.cents)),
    array: (all) => all.filter((o) => o.quantity > 2).reduce((total, o) => total + o.cents, 0),
    helpers: (all) => all.values().filter((o) => o.quantity > 2).reduce((total, o) => total + o.cents, 0),
    esToolkit: (all) => es.sumBy(all.filter((o) => o.quantity > 2), (o) => o.cents),
    iterTools: (all) => it.execPipe(all, it.filter((o) => o.quantity > 2), it.reduce(0, (total, o) => total + o.cents)),
    lodash: (all) => _.sumBy(_.filter(all, (o) => o.quantity > 2), (o) => o.cents),
    remeda: (all) => R.pipe(all, R.filter((o) => o.quantity > 2), R.sumBy((o) => o.cents)),
  },
  {
    name: 'Filter and map',
    input: orders,
    hand(all) {
      const ids = [];
      for (const o of all) if (o.status === 'paid') ids.push(o.id);
      return ids;
    },
    chained: (all) => seq(all).filter((o) => o.status === 'paid').map((o) => o.id).toArray(),
    piped: (all) => pipe(all, S.filter((o) => o.status === 'paid'), S.map((o) => o.id), S.toArray()),
    array: (all) => all.filter((o) => o.status === 'paid').map((o) => o.id),
    helpers: (all) => all.values().filter((o) => o.status === 'paid').map((o) => o.id).toArray(),
    esToolkit: (all) => all.filter((o) => o.status === 'paid').map((o) => o.id),
    iterTools: (all) => it.execPipe(all, it.filter((o) => o.status === 'paid'), it.map((o) => o.id), it.toArray),
    lodash: (all) => _.map(_.filter(all, (o) => o.status === 'paid'), (o) => o.id),
    remeda: (all) => R.pipe(all, R.filter((o) => o.status === 'paid'), R.map((o) => o.id)),
  },
  {
    name: 'Flatten and count',
    input: (size) => rowsOf(size, 5),
    hand(rows) {
      let count = 0;
      for (const row of rows) for (const n of row) if (n > 250) count++;
      return count;
    },
    chained: (rows) => seq(rows).flat().count((n) => n > 250),
    piped: (rows) => pipe(rows, S.flat(), S.count((n) => n > 250)),
    array: (rows) => rows.flat().filter((n) => n > 250).length,
    helpers: (rows) => rows.values().flatMap((row) => row).filter((n) => n > 250).reduce((count) => count + 1, 0),
    esToolkit: (rows) => es.flatten(rows).filter((n) => n > 250).length,
    iterTools: (rows) => it.execPipe(rows, it.flat(1), it.filter((n) => n > 250), it.size),
    lodash: (rows) => _.filter(_.flatten(rows), (n) => n > 250).length,
    remeda: (rows) => R.pipe(rows, R.flat(), R.filter((n) => n > 250), R.length()),
  },
  {
    name: 'Distinct values',
    input: orders,
    hand(all) {
      const cities = new Set();
      for (const o of all) cities.add(o.city);
      return [...cities];
    },
    chained: (all) => seq(all).map((o) => o.city).distinct().toArray(),
    piped: (all) => pipe(all, S.map((o) => o.city), S.distinct(), S.toArray()),
    array: (all) => [...new Set(all.map((o) => o.city))],
    helpers: (all) => [...new Set(all.values().map((o) => o.city))],
    esToolkit: (all) => es.uniq(all.map((o) => o.city)),
    iterTools: (all) => it.execPipe(all, it.map((o) => o.city), it.distinct, it.toArray),
    lodash: (all) => _.uniq(_.map(all, (o) => o.city)),
    remeda: (all) => R.pipe(all, R.map((o) => o.city), R.unique()),
  },
  {
    name: 'Total by group',
    input: orders,
    comparable: (totals) => (Symbol.iterator in totals ? Object.fromEntries(totals) : { ...totals }),
    hand(all) {
      const totals = new Map();
      for (const o of all) totals.set(o.city, (totals.get(o.city) ?? 0) + o.cents);
      return totals;
    },
    chained: (all) => seq(all).grouped((o) => o.city, S.sumBy((o) => o.cents)).toArray(),
    piped: (all) => pipe(all, S.grouped((o) => o.city, S.sumBy((o) => o.cents)), S.toArray()),
    array: (all) => all.reduce((totals, o) => addTo(totals, o.city, o.cents), new Map()),
    helpers: (all) => all.values().reduce((totals, o) => addTo(totals, o.city, o.cents), new Map()),
    esToolkit: (all) => es.mapValues(es.groupBy(all, (o) => o.city), (group) => es.sumBy(group, (o) => o.cents)),
    iterTools: (all) => it.reduce(new Map(), (totals, o) => addTo(totals, o.city, o.cents), all),
    lodash: (all) => _.mapValues(_.groupBy(all, (o) => o.city), (group) => _.sumBy(group, (o) => o.cents)),
    remeda: (all) => R.pipe(all, R.groupBy((o) => o.city), R.mapValues(R.sumBy((o) => o.cents))),
  },
  {
    name: 'The five largest',
    input: orders,
    // Orders of the same amount may come in any order.
    comparable: (top) => top.map((o) => o.cents),
    hand(all) {
      const top = [];
      for (const o of all) {
        if (top.length === 5 && o.cents <= top[4].cents) continue;
        let place = Math.min(top.length, 4);
        for (; place > 0 && top[place - 1].cents < o.cents; place--) top[place] = top[place - 1];
        top[place] = o;
      }
      return top;
    },
    chained: (all) => seq(all).sortedBy((order) => order.cents, 'desc').take(5).toArray(),
    piped: (all) => pipe(all, S.sortedBy((order) => order.cents, 'desc'), S.take(5), S.toArray()),
    array: (all) => all.toSorted((a, b) => b.cents - a.cents).slice(0, 5),
    helpers: (all) => all.values().toArray().sort((a, b) => b.cents - a.cents).slice(0, 5),
    esToolkit: (all) => es.take(es.orderBy(all, [(o) => o.cents], ['desc']), 5),
    iterTools: (all) => it.execPipe(all, it.takeSorted(5, (a, b) => a.cents - b.cents), it.toArray).reverse(),
    lodash: (all) => _.take(_.orderBy(all, (o) => o.cents, 'desc'), 5),
    remeda: (all) => R.pipe(all, R.takeFirstBy(5, [(o) => o.cents, 'desc']), R.sortBy([(o) => o.cents, 'desc'])),
  },
];
