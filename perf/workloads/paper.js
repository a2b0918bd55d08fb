// The pipelines of "Complete Fusion for Stateful Streams" (Kiselyov, Kobayashi and Palladinos), the strymonas paper.
// The size is about the number of items that pass through the innermost loop.
import * as S from 'seqfuse';
import { pipe, seq, Seq } from 'seqfuse';
import { digits } from './inputs.js';

const twoLists = (size) => ({ xs: digits(size), ys: digits(size).reverse() });
const nested = (size) => ({ outer: digits(Math.ceil(size / 10)), inner: digits(10) });
const square = (size) => twoLists(Math.ceil(Math.sqrt(size)));

// prettier-ignore
export default [
  {
    name: 'plain sum',
    input: digits,
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) total += xs[i];
      return total;
    },
    chained: (xs) => seq(xs).sum(),
    piped: (xs) => pipe(xs, S.sum()),
  },
  {
    name: 'sum of squares',
    input: digits,
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) total += xs[i] * xs[i];
      return total;
    },
    chained: (xs) => seq(xs).map((d) => d * d).sum(),
    piped: (xs) => pipe(xs, S.map((d) => d * d), S.sum()),
  },
  {
    name: 'sum of even squares',
    input: digits,
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) if (xs[i] % 2 === 0) total += xs[i] * xs[i];
      return total;
    },
    chained: (xs) => seq(xs).filter((d) => d % 2 === 0).map((d) => d * d).sum(),
    piped: (xs) => pipe(xs, S.filter((d) => d % 2 === 0), S.map((d) => d * d), S.sum()),
  },
  {
    name: 'seven maps',
    input: digits,
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) total += xs[i] * 1 * 2 * 3 * 4 * 5 * 6 * 7;
      return total;
    },
    chained: (xs) => seq(xs).map((d) => d * 1).map((d) => d * 2).map((d) => d * 3).map((d) => d * 4).map((d) => d * 5).map((d) => d * 6).map((d) => d * 7).sum(),
    piped: (xs) => pipe(xs, S.map((d) => d * 1), S.map((d) => d * 2), S.map((d) => d * 3), S.map((d) => d * 4), S.map((d) => d * 5), S.map((d) => d * 6), S.map((d) => d * 7), S.sum()),
  },
  {
    name: 'seven filters',
    input: digits,
    hand(xs) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) {
        const d = xs[i];
        if (d > 1 && d > 2 && d > 3 && d > 4 && d > 5 && d > 6 && d > 7) total += d;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((d) => d > 1).filter((d) => d > 2).filter((d) => d > 3).filter((d) => d > 4).filter((d) => d > 5).filter((d) => d > 6).filter((d) => d > 7).sum(),
    piped: (xs) => pipe(xs, S.filter((d) => d > 1), S.filter((d) => d > 2), S.filter((d) => d > 3), S.filter((d) => d > 4), S.filter((d) => d > 5), S.filter((d) => d > 6), S.filter((d) => d > 7), S.sum()),
  },
  {
    name: 'nested product',
    input: nested,
    hand({ outer, inner }) {
      let total = 0;
      for (let i = 0; i < outer.length; i++) for (let j = 0; j < inner.length; j++) total += outer[i] * inner[j];
      return total;
    },
    chained: ({ outer, inner }) => seq(outer).flatMap((x) => seq(inner).map((y) => x * y)).sum(),
    piped: ({ outer, inner }) => pipe(outer, S.flatMap((x) => pipe(inner, S.map((y) => x * y))), S.sum()),
  },
  {
    name: 'dot product',
    input: twoLists,
    hand({ xs, ys }) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) total += xs[i] * ys[i];
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).zip(ys).map(([x, y]) => x * y).sum(),
    piped: ({ xs, ys }) => pipe(xs, S.zip(ys), S.map(([x, y]) => x * y), S.sum()),
  },
  {
    name: 'flatMap after zip',
    input: square,
    hand({ xs, ys }) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) {
        const x = xs[i] + ys[i];
        for (let j = 0; j < ys.length; j++) total += x + ys[j];
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).zip(ys).map(([a, b]) => a + b).flatMap((x) => seq(ys).map((y) => x + y)).sum(),
    piped: ({ xs, ys }) => pipe(xs, S.zip(ys), S.map(([a, b]) => a + b), S.flatMap((x) => pipe(ys, S.map((y) => x + y))), S.sum()),
  },
  {
    name: 'zip after flatMap',
    input: (size) => ({ ...nested(size), other: digits(size) }),
    hand({ outer, inner, other }) {
      let total = 0;
      for (let i = 0, k = 0; i < outer.length && k < other.length; i++) {
        for (let j = 0; j < inner.length && k < other.length; j++) total += inner[j] + outer[i] + other[k++];
      }
      return total;
    },
    chained: ({ outer, inner, other }) => seq(outer).flatMap((x) => seq(inner).map((y) => y + x)).zip(other).map(([a, b]) => a + b).sum(),
    piped: ({ outer, inner, other }) => pipe(outer, S.flatMap((x) => pipe(inner, S.map((y) => y + x))), S.zip(other), S.map(([a, b]) => a + b), S.sum()),
  },
  {
    name: 'flatMap then take',
    input: (size) => ({ ...nested(2 * size), wanted: size }),
    hand({ outer, inner, wanted }) {
      let total = 0;
      for (let i = 0, taken = 0; i < outer.length && taken < wanted; i++) {
        for (let j = 0; j < inner.length && taken < wanted; j++, taken++) total += inner[j] * outer[i];
      }
      return total;
    },
    chained: ({ outer, inner, wanted }) => seq(outer).flatMap((x) => seq(inner).map((y) => y * x)).take(wanted).sum(),
    piped: ({ outer, inner, wanted }) => pipe(outer, S.flatMap((x) => pipe(inner, S.map((y) => y * x))), S.take(wanted), S.sum()),
  },
  {
    name: 'zip of two filters',
    input: twoLists,
    hand({ xs, ys }) {
      let total = 0;
      for (let i = 0, j = 0; i < xs.length; i++) {
        if (xs[i] <= 7) continue;
        while (j < ys.length && ys[j] <= 5) j++;
        if (j === ys.length) break;
        total += xs[i] + ys[j++];
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x > 7).zip(seq(ys).filter((y) => y > 5)).map(([x, y]) => x + y).sum(),
    piped: ({ xs, ys }) => pipe(xs, S.filter((x) => x > 7), S.zip(pipe(ys, S.filter((y) => y > 5))), S.map(([x, y]) => x + y), S.sum()),
  },
  {
    name: 'zip of two flatMaps',
    input: nested,
    hand({ outer, inner }) {
      let total = 0;
      let row = 0;
      let column = 0;
      for (let i = 0; i < outer.length; i++) {
        for (let j = 0; j < inner.length; j++) {
          if (column === outer.length) {
            column = 0;
            if (++row === inner.length) return total;
          }
          total += outer[i] * inner[j] + (inner[row] - outer[column++]);
        }
      }
      return total;
    },
    chained: ({ outer, inner }) => seq(outer).flatMap((a) => seq(inner).map((b) => a * b)).zip(seq(inner).flatMap((c) => seq(outer).map((d) => c - d))).map(([x, y]) => x + y).sum(),
    piped: ({ outer, inner }) => pipe(outer, S.flatMap((a) => pipe(inner, S.map((b) => a * b))), S.zip(pipe(inner, S.flatMap((c) => pipe(outer, S.map((d) => c - d))))), S.map(([x, y]) => x + y), S.sum()),
  },
  {
    // A code n stands for n clear bits and a set one. The answer is how many bits are set in either input.
    name: 'two run-length decodings zipped',
    input: (size) => twoLists(Math.ceil(size / 5.5)),
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      let place = 0;
      for (let i = 0; i < xs.length; i++) {
        for (let bit = 0; bit <= xs[i]; bit++) {
          if (place > ys[j]) {
            place = 0;
            if (++j === ys.length) return total;
          }
          if (bit === xs[i] || place === ys[j]) total++;
          place++;
        }
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).flatMap((m) => Seq.range(m + 1).map((i) => i === m)).zip(seq(ys).flatMap((n) => Seq.range(n + 1).map((j) => j === n))).map(([a, b]) => (a || b ? 1 : 0)).sum(),
    piped: ({ xs, ys }) => pipe(xs, S.flatMap((m) => pipe(S.range(m + 1), S.map((i) => i === m))), S.zip(pipe(ys, S.flatMap((n) => pipe(S.range(n + 1), S.map((j) => j === n))))), S.map(([a, b]) => (a || b ? 1 : 0)), S.sum()),
  },
];
