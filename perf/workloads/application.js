// Ordinary application code, over records and strings.
import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { ascending, integers, logLines, multiplesOf, orders, words } from './inputs.js';

const half = (size) => Math.ceil(size / 2);

const discountsOf = (order, rates) => seq(rates).map((rate) => order.quantity * rate);

// prettier-ignore
export default [
  {
    name: 'revenue of bulk orders',
    input: orders,
    hand(all) {
      let total = 0;
      for (const o of all) if (o.status === 'paid' && o.quantity >= 3) total += o.cents * o.quantity;
      return total;
    },
    chained: (all) => seq(all).filter((o) => o.status === 'paid').filter((o) => o.quantity >= 3).map((o) => o.cents * o.quantity).sum(),
    piped: (all) => pipe(all, S.filter((o) => o.status === 'paid'), S.filter((o) => o.quantity >= 3), S.map((o) => o.cents * o.quantity), S.sum()),
  },
  {
    name: 'a page of view models',
    input: (size) => ({ all: orders(size), skip: size >> 1 }),
    hand({ all, skip }) {
      const page = [];
      let seen = 0;
      for (const o of all) {
        if (o.status === 'refunded' || seen++ < skip) continue;
        if (page.push({ id: o.id, label: o.city, euros: o.cents / 100 }) === 20) break;
      }
      return page;
    },
    chained: ({ all, skip }) => seq(all).filter((o) => o.status !== 'refunded').drop(skip).take(20).map((o) => ({ id: o.id, label: o.city, euros: o.cents / 100 })).toArray(),
    piped: ({ all, skip }) => pipe(all, S.filter((o) => o.status !== 'refunded'), S.drop(skip), S.take(20), S.map((o) => ({ id: o.id, label: o.city, euros: o.cents / 100 })), S.toArray()),
  },
  {
    name: 'refunds as CSV',
    input: orders,
    hand(all) {
      const rows = [];
      for (const o of all) if (o.status === 'refunded') rows.push(`${o.city},${o.quantity}`);
      return rows.join('\n');
    },
    chained: (all) => seq(all).filter((o) => o.status === 'refunded').map((o) => `${o.city},${o.quantity}`).join('\n'),
    piped: (all) => pipe(all, S.filter((o) => o.status === 'refunded'), S.map((o) => `${o.city},${o.quantity}`), S.join('\n')),
  },
  {
    name: 'slowest warning in a log',
    input: logLines,
    hand(lines) {
      let most;
      for (const line of lines) {
        if (!line.startsWith('WARN')) continue;
        const ms = Number(line.slice(line.lastIndexOf(' ') + 1));
        if (most === undefined || ms > most) most = ms;
      }
      return most;
    },
    chained: (lines) => seq(lines).filter((line) => line.startsWith('WARN')).map((line) => Number(line.slice(line.lastIndexOf(' ') + 1))).max(),
    piped: (lines) => pipe(lines, S.filter((line) => line.startsWith('WARN')), S.map((line) => Number(line.slice(line.lastIndexOf(' ') + 1))), S.max()),
  },
  {
    name: 'uses of each coupon',
    input: orders,
    hand(all) {
      const uses = new Map();
      for (const { coupon } of all) if (coupon !== null) uses.set(coupon, (uses.get(coupon) ?? 0) + 1);
      return uses;
    },
    chained: (all) => seq(all).filter((o) => o.coupon !== null).countBy((o) => o.coupon),
    piped: (all) => pipe(all, S.filter((o) => o.coupon !== null), S.countBy((o) => o.coupon)),
  },
  {
    name: 'lines of invoices',
    input(size) {
      const all = orders(size);
      return Array.from({ length: Math.ceil(size / 8) }, (_, n) => ({ sent: n % 5 < 4, lines: all.slice(8 * n, 8 * n + 8) }));
    },
    hand(invoices) {
      let units = 0;
      for (const invoice of invoices) if (invoice.sent) for (const line of invoice.lines) units += line.quantity;
      return units;
    },
    chained: (invoices) => seq(invoices).filter((invoice) => invoice.sent).flatMap((invoice) => invoice.lines).reduce((units, line) => units + line.quantity, 0),
    piped: (invoices) => pipe(invoices, S.filter((invoice) => invoice.sent), S.flatMap((invoice) => invoice.lines), S.reduce((units, line) => units + line.quantity, 0)),
  },
  {
    name: 'offers that apply: product',
    input: (size) => ({ all: orders(Math.ceil(size / 5)), offers: [1, 2, 3, 4, 5].map((n) => ({ cents: n * 5000, quantity: 6 - n })) }),
    hand({ all, offers }) {
      let matches = 0;
      for (const o of all) for (const offer of offers) if (o.cents >= offer.cents && o.quantity >= offer.quantity) matches++;
      return matches;
    },
    chained: ({ all, offers }) => seq(all).product(offers).count(([o, offer]) => o.cents >= offer.cents && o.quantity >= offer.quantity),
    piped: ({ all, offers }) => pipe(all, S.product(offers), S.count(([o, offer]) => o.cents >= offer.cents && o.quantity >= offer.quantity)),
  },
  {
    name: 'documents with both terms: setIntersection',
    input: (size) => ({ left: ascending(half(size)), right: ascending(half(size), 7) }),
    hand({ left, right }) {
      const both = [];
      for (let i = 0, j = 0; i < left.length && j < right.length;) {
        if (left[i] < right[j]) i++;
        else if (left[i] > right[j]) j++;
        else {
          both.push(left[i++]);
          j++;
        }
      }
      return both;
    },
    chained: ({ left, right }) => seq(left).setIntersection(right).toArray(),
    piped: ({ left, right }) => pipe(left, S.setIntersection(right), S.toArray()),
  },
  {
    // The branches here follow a pattern and no array is made, so nothing hides the merge's own cost.
    name: 'common multiples: setIntersection·count',
    input: (size) => ({ left: multiplesOf(2, half(size)), right: multiplesOf(3, half(size)) }),
    hand({ left, right }) {
      let count = 0;
      for (let i = 0, j = 0; i < left.length && j < right.length;) {
        if (left[i] < right[j]) i++;
        else if (left[i] > right[j]) j++;
        else {
          count++;
          i++;
          j++;
        }
      }
      return count;
    },
    chained: ({ left, right }) => seq(left).setIntersection(right).count(),
    piped: ({ left, right }) => pipe(left, S.setIntersection(right), S.count()),
  },
  {
    name: 'ids in batches: chunks',
    input: orders,
    hand(all) {
      const batches = [];
      let batch = [];
      for (const o of all) {
        if (o.status !== 'open' || batch.push(o.id) < 50) continue;
        batches.push(batch);
        batch = [];
      }
      if (batch.length > 0) batches.push(batch);
      return batches;
    },
    chained: (all) => seq(all).filter((o) => o.status === 'open').map((o) => o.id).chunks(50).toArray(),
    piped: (all) => pipe(all, S.filter((o) => o.status === 'open'), S.map((o) => o.id), S.chunks(50), S.toArray()),
  },
  {
    name: 'stock needed: concat after a filter',
    input: (size) => ({ placed: orders(size).slice(0, half(size)), expected: orders(size).slice(half(size)) }),
    hand({ placed, expected }) {
      let units = 0;
      for (const o of placed) if (o.status === 'open') units += o.quantity;
      for (const o of expected) units += o.quantity;
      return units;
    },
    chained: ({ placed, expected }) => seq(placed).filter((o) => o.status === 'open').concat(expected).map((o) => o.quantity).sum(),
    piped: ({ placed, expected }) => pipe(placed, S.filter((o) => o.status === 'open'), S.concat(expected), S.map((o) => o.quantity), S.sum()),
  },
  {
    name: 'range of unit prices: minMax',
    input: orders,
    hand(all) {
      let least = Infinity;
      let most = -Infinity;
      for (const o of all) {
        const price = o.cents / o.quantity;
        if (price < least) least = price;
        if (price > most) most = price;
      }
      return [least, most];
    },
    chained: (all) => seq(all).map((o) => o.cents / o.quantity).minMax(),
    piped: (all) => pipe(all, S.map((o) => o.cents / o.quantity), S.minMax()),
  },
  {
    name: 'histogram: for…of',
    input: orders,
    hand(all) {
      const bins = [0, 0, 0, 0];
      for (const o of all) if (o.coupon === null) bins[o.cents >> 14]++;
      return bins;
    },
    chained(all) {
      const bins = [0, 0, 0, 0];
      for (const bin of seq(all).filter((o) => o.coupon === null).map((o) => o.cents >> 14)) bins[bin]++;
      return bins;
    },
    piped(all) {
      const bins = [0, 0, 0, 0];
      for (const bin of pipe(all, S.filter((o) => o.coupon === null), S.map((o) => o.cents >> 14))) bins[bin]++;
      return bins;
    },
  },
  {
    name: 'suggestions: spread',
    input: (size) => ({ names: words(size), typed: 'w1' }),
    hand({ names, typed }) {
      const found = [];
      for (const name of names) if (name.startsWith(typed)) found.push(name.toUpperCase());
      return found;
    },
    chained: ({ names, typed }) => [...seq(names).filter((name) => name.startsWith(typed)).map((name) => name.toUpperCase())],
    piped: ({ names, typed }) => [...pipe(names, S.filter((name) => name.startsWith(typed)), S.map((name) => name.toUpperCase()))],
  },
  {
    name: 'cities served: new Set',
    input: orders,
    hand(all) {
      const cities = new Set();
      for (const o of all) if (o.cents > 25_000) cities.add(o.city);
      return cities;
    },
    chained: (all) => new Set(seq(all).filter((o) => o.cents > 25_000).map((o) => o.city)),
    piped: (all) => new Set(pipe(all, S.filter((o) => o.cents > 25_000), S.map((o) => o.city))),
  },
  {
    name: 'stock value: the values of a Map',
    input: (size) => new Map(orders(size).map((o) => [o.id, o])),
    hand(byId) {
      let total = 0;
      for (const o of byId.values()) if (o.quantity > 2) total += o.cents;
      return total;
    },
    chained: (byId) => seq(byId).values().filter((o) => o.quantity > 2).sumBy((o) => o.cents),
    piped: (byId) => pipe(byId, S.values(), S.filter((o) => o.quantity > 2), S.sumBy((o) => o.cents)),
  },
  {
    name: 'the ten largest orders',
    input: orders,
    hand(all) {
      const top = [];
      for (const o of all) {
        if (top.length === 10 && o.cents <= top[9].cents) continue;
        let place = Math.min(top.length, 9);
        for (; place > 0 && top[place - 1].cents < o.cents; place--) top[place] = top[place - 1];
        top[place] = o;
      }
      return top;
    },
    chained: (all) => seq(all).sortedBy((o) => o.cents, 'desc').take(10).toArray(),
    piped: (all) => pipe(all, S.sortedBy((o) => o.cents, 'desc'), S.take(10), S.toArray()),
  },
  {
    name: 'three rounds of a playlist: cycle',
    input: (size) => integers(Math.ceil(size / 3)),
    hand(lengths) {
      let total = 0;
      for (let round = 0; round < 3; round++) for (let i = 0; i < lengths.length; i++) total += lengths[i] + 2;
      return total;
    },
    chained: (lengths) => seq(lengths).cycle(3).sumBy((length) => length + 2),
    piped: (lengths) => pipe(lengths, S.cycle(3), S.sumBy((length) => length + 2)),
  },
  {
    name: 'discounts: flatMap of a helper that returns a pipeline',
    input: (size) => ({ all: orders(Math.ceil(size / 10)), rates: integers(10, 50) }),
    hand({ all, rates }) {
      let total = 0;
      for (const o of all) for (const rate of rates) total += o.quantity * rate;
      return total;
    },
    chained: ({ all, rates }) => seq(all).flatMap((o) => discountsOf(o, rates)).sum(),
    piped: ({ all, rates }) => pipe(all, S.flatMap((o) => discountsOf(o, rates)), S.sum()),
  },
  {
    name: 'longest gap between payments',
    input: orders,
    hand(all) {
      let previous;
      let longest = 0;
      for (const o of all) {
        if (o.status !== 'paid') continue;
        if (previous) longest = Math.max(longest, o.id - previous.id);
        previous = o;
      }
      return longest;
    },
    chained: (all) => seq(all).filter((o) => o.status === 'paid').pairwise().reduce((longest, [a, b]) => Math.max(longest, b.id - a.id), 0),
    piped: (all) => pipe(all, S.filter((o) => o.status === 'paid'), S.pairwise(), S.reduce((longest, [a, b]) => Math.max(longest, b.id - a.id), 0)),
  },
];
