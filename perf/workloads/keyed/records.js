// Sorts, groupings and joins, against plain `toSorted`, Map and Set code.
import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { orders, words } from '../inputs.js';

const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const customers = (size) => words(size, size).map((name, id) => ({ id, name, discount: id % 20 }));

// prettier-ignore
export default [
  {
    name: 'records: sort by a number',
    input: orders,
    hand: (all) => all.toSorted((a, b) => a.cents - b.cents),
    chained: (all) => seq(all).sortedBy((o) => o.cents).toArray(),
    piped: (all) => pipe(all, S.sortedBy((o) => o.cents), S.toArray()),
  },
  {
    name: 'records: sort by a string',
    input: orders,
    hand: (all) => all.toSorted((a, b) => byText(a.city, b.city)),
    chained: (all) => seq(all).sortedBy((o) => o.city).toArray(),
    piped: (all) => pipe(all, S.sortedBy((o) => o.city), S.toArray()),
  },
  {
    name: 'records: sort by two keys',
    input: orders,
    hand: (all) => all.toSorted((a, b) => byText(a.status, b.status) || b.cents / b.quantity - a.cents / a.quantity),
    chained: (all) => seq(all).sortedBy((o) => [o.status, o.cents / o.quantity], ['asc', 'desc']).toArray(),
    piped: (all) => pipe(all, S.sortedBy((o) => [o.status, o.cents / o.quantity], ['asc', 'desc']), S.toArray()),
  },
  {
    name: 'records: repeated names in order',
    input: customers,
    hand(people) {
      const seen = new Set();
      const repeated = new Set();
      for (const { name } of people) (seen.has(name) ? repeated : seen).add(name);
      return [...repeated].sort();
    },
    chained: (people) => seq(people).map((person) => person.name).sorted().duplicatesOnly().toArray(),
    piped: (people) => pipe(people, S.map((person) => person.name), S.sorted(), S.duplicatesOnly(), S.toArray()),
  },
  {
    name: 'records: group by an id',
    input: orders,
    hand(all) {
      const groups = new Map();
      for (const o of all) {
        const group = groups.get(o.customer);
        if (group) group.push(o);
        else groups.set(o.customer, [o]);
      }
      return groups;
    },
    chained: (all) => seq(all).groupBy((o) => o.customer),
    piped: (all) => pipe(all, S.groupBy((o) => o.customer)),
  },
  {
    name: 'records: count by two keys',
    input: orders,
    comparable: (counts) => new Map([...counts].map(([key, count]) => [String(key), count])),
    hand(all) {
      const byCity = new Map();
      for (const o of all) {
        let counts = byCity.get(o.city);
        if (!counts) byCity.set(o.city, (counts = new Map()));
        counts.set(o.quantity, (counts.get(o.quantity) ?? 0) + 1);
      }
      return [...byCity].flatMap(([city, counts]) => [...counts].map(([quantity, count]) => [[city, quantity], count]));
    },
    chained: (all) => seq(all).countBy((o) => [o.city, o.quantity]),
    piped: (all) => pipe(all, S.countBy((o) => [o.city, o.quantity])),
  },
  {
    name: 'records: distinct by two keys',
    input: orders,
    hand(all) {
      const seen = new Map();
      const out = [];
      for (const o of all) {
        let quantities = seen.get(o.customer);
        if (!quantities) seen.set(o.customer, (quantities = new Set()));
        if (quantities.has(o.quantity)) continue;
        quantities.add(o.quantity);
        out.push(o);
      }
      return out;
    },
    chained: (all) => seq(all).distinctBy((o) => [o.customer, o.quantity]).toArray(),
    piped: (all) => pipe(all, S.distinctBy((o) => [o.customer, o.quantity]), S.toArray()),
  },
  {
    name: 'records: join on an id',
    input: (size) => ({ all: orders(size), people: customers(Math.ceil(size / 12)) }),
    hand({ all, people }) {
      const byId = new Map();
      for (const person of people) byId.set(person.id, person);
      const out = [];
      for (const o of all) {
        const person = byId.get(o.customer);
        if (person) out.push(o.cents * person.discount);
      }
      return out;
    },
    chained: ({ all, people }) => seq(all).innerJoin(people, (o) => o.customer, (person) => person.id).map(([o, person]) => o.cents * person.discount).toArray(),
    piped: ({ all, people }) => pipe(all, S.innerJoin(people, (o) => o.customer, (person) => person.id), S.map(([o, person]) => o.cents * person.discount), S.toArray()),
  },
];
