import * as S from 'seqfuse';
import { seq } from 'seqfuse';
import { ascending, integers } from '../inputs.js';
import { haystack, workloads } from './workloads.js';

/** `ys` is what the filter leaves of `xs`, but for its last item. */
const nearlyEqual = (size) => ({ xs: haystack(size), ys: haystack(size).filter((x) => x >= 10).fill(1001, -1) }); // prettier-ignore
const withNeedle = (size) => ({ xs: haystack(size).fill(500, -2, -1), needle: [500, 1000] });

// prettier-ignore
export default workloads({
  toArray: {
    hand(xs) {
      const out = [];
      for (const x of xs) if (x >= 10) out.push(x);
      return out;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).toArray(),
  },
  toSet: {
    hand(xs) {
      const out = new Set();
      for (const x of xs) if (x >= 10) out.add(x);
      return out;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).toSet(),
  },
  toMap: {
    hand(xs) {
      const out = new Map();
      for (const x of xs) if (x >= 10) out.set(x >> 2, x + 1);
      return out;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).toMap((x) => x >> 2, (x) => x + 1),
  },
  toObject: {
    input: (size) => ({ xs: integers(size), names: ['north', 'east', 'south', 'west'] }),
    hand({ xs, names }) {
      const out = {};
      for (const x of xs) if (x >= 10) out[names[x & 3]] = x;
      return out;
    },
    chained: ({ xs, names }) => seq(xs).filter((x) => x >= 10).map((x) => [names[x & 3], x]).toObject(),
  },
  into: {
    hand(xs) {
      const out = [0];
      for (const x of xs) if (x >= 10) out.push(x);
      return out;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).into([0]),
  },
  groupBy: {
    hand(xs) {
      const groups = new Map();
      for (const x of xs) {
        if (x < 10) continue;
        const group = groups.get(x & 15);
        if (group) group.push(x);
        else groups.set(x & 15, [x]);
      }
      return groups;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).groupBy((x) => x & 15),
  },
  countBy: {
    hand(xs) {
      const counts = new Map();
      for (const x of xs) if (x >= 10) counts.set(x & 15, (counts.get(x & 15) ?? 0) + 1);
      return counts;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).countBy((x) => x & 15),
  },
  partition: {
    hand(xs) {
      const matching = [];
      const rest = [];
      for (const x of xs) if (x >= 10) (x > 500 ? matching : rest).push(x);
      return [matching, rest];
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).partition((x) => x > 500),
  },
  forEach: {
    hand(xs) {
      const bins = [0, 0, 0, 0];
      for (const x of xs) if (x >= 10) bins[x & 3]++;
      return bins;
    },
    chained(xs) {
      const bins = [0, 0, 0, 0];
      seq(xs).filter((x) => x >= 10).forEach((x) => bins[x & 3]++);
      return bins;
    },
  },
  reduce: {
    hand(xs) {
      let bits = 0;
      for (const x of xs) if (x >= 10) bits ^= x;
      return bits;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).reduce((bits, x) => bits ^ x, 0),
  },
  fold: {
    hand(xs) {
      const bins = [0, 0, 0, 0];
      for (const x of xs) if (x >= 10) bins[x & 3]++;
      return bins;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).fold(() => [0, 0, 0, 0], (bins, x) => (bins[x & 3]++, bins)),
  },
  count: {
    hand(xs) {
      let count = 0;
      for (const x of xs) if (x >= 10) count++;
      return count;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).count(),
  },
  sum: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).sum(),
  },
  sumBy: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10) total += x >> 1;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).sumBy((x) => x >> 1),
  },
  mean: {
    hand(xs) {
      let total = 0;
      let count = 0;
      for (const x of xs) {
        if (x < 10) continue;
        total += x;
        count++;
      }
      return total / count;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).mean(),
  },
  meanBy: {
    hand(xs) {
      let total = 0;
      let count = 0;
      for (const x of xs) {
        if (x < 10) continue;
        total += x >> 1;
        count++;
      }
      return total / count;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).meanBy((x) => x >> 1),
  },
  summary: {
    hand(xs) {
      let items = 0;
      let total = 0;
      let most = -1;
      for (const x of xs) {
        if (x < 10) continue;
        items++;
        total += x;
        if (x > most) most = x;
      }
      return { items, total, most };
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).summary({ items: S.count(), total: S.sum(), most: S.max() }),
  },
  join: {
    hand(xs) {
      const kept = [];
      for (const x of xs) if (x >= 10) kept.push(x);
      return kept.join(' ');
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).join(' '),
  },
  min: {
    hand(xs) {
      let least = 1000;
      for (const x of xs) if (x >= 10 && x < least) least = x;
      return least;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).min(),
  },
  max: {
    hand(xs) {
      let most = -1;
      for (const x of xs) if (x >= 10 && x > most) most = x;
      return most;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).max(),
  },
  minMax: {
    hand(xs) {
      let least = 1000;
      let most = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (x < least) least = x;
        if (x > most) most = x;
      }
      return [least, most];
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).minMax(),
  },
  minBy: {
    hand(xs) {
      let best;
      let least = 1024;
      for (const x of xs) {
        if (x < 10 || (x ^ 341) >= least) continue;
        least = x ^ 341;
        best = x;
      }
      return best;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).minBy((x) => x ^ 341),
  },
  maxBy: {
    hand(xs) {
      let best;
      let most = -1;
      for (const x of xs) {
        if (x < 10 || (x ^ 341) <= most) continue;
        most = x ^ 341;
        best = x;
      }
      return best;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).maxBy((x) => x ^ 341),
  },
  first: {
    input: haystack,
    hand(xs) {
      for (const x of xs) if (x > 999) return x;
    },
    chained: (xs) => seq(xs).filter((x) => x > 999).first(),
  },
  last: {
    // A hand loop could start from the end here and in `findLast`, but a filter must see its input front to back.
    hand(xs) {
      let last;
      for (const x of xs) if (x >= 10) last = x;
      return last;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).last(),
  },
  findLast: {
    hand(xs) {
      let found;
      for (const x of xs) if (x >= 10 && x < 980) found = x;
      return found;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).findLast((x) => x < 980),
  },
  findLastIndex: {
    hand(xs) {
      let found = -1;
      let index = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (x < 980) found = index;
        index++;
      }
      return found;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).findLastIndex((x) => x < 980),
  },
  at: {
    hand(xs) {
      let left = xs.length - 1 - (xs.length >> 3);
      for (const x of xs) if (x >= 10 && left-- === 0) return x;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).at(xs.length - 1 - (xs.length >> 3)),
  },
  isEmpty: {
    input: haystack,
    hand(xs) {
      for (const x of xs) if (x > 999) return false;
      return true;
    },
    chained: (xs) => seq(xs).filter((x) => x > 999).isEmpty(),
  },
  find: {
    input: haystack,
    hand(xs) {
      for (const x of xs) if (x >= 10 && x > 999) return x;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).find((x) => x > 999),
  },
  findIndex: {
    input: haystack,
    hand(xs) {
      let index = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (x > 999) return index;
        index++;
      }
      return -1;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).findIndex((x) => x > 999),
  },
  includes: {
    input: haystack,
    hand(xs) {
      for (const x of xs) if (x >= 10 && x === 1000) return true;
      return false;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).includes(1000),
  },
  some: {
    input: haystack,
    hand(xs) {
      for (const x of xs) if (x >= 10 && x > 999) return true;
      return false;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).some((x) => x > 999),
  },
  every: {
    input: haystack,
    hand(xs) {
      for (const x of xs) if (x >= 10 && x >= 1000) return false;
      return true;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).every((x) => x < 1000),
  },
  isSorted: {
    input: (size) => ascending(size).fill(10, -1),
    hand(xs) {
      let previous = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (x < previous) return false;
        previous = x;
      }
      return true;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).isSorted(),
  },
  adjacentFind: {
    input: (size) => integers(size).fill(1000, -2),
    hand(xs) {
      let previous = -1;
      let index = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (previous + x === 2000) return index;
        previous = x;
        index++;
      }
      return -1;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).adjacentFind((a, b) => a + b === 2000),
  },
  equals: {
    input: nearlyEqual,
    hand({ xs, ys }) {
      let j = 0;
      for (const x of xs) if (x >= 10 && x !== ys[j++]) return false;
      return j === ys.length;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).equals(ys),
  },
  mismatch: {
    input: nearlyEqual,
    hand({ xs, ys }) {
      let j = 0;
      for (const x of xs) if (x >= 10 && x !== ys[j++]) return j - 1;
      return j === ys.length ? -1 : j;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).mismatch(ys),
  },
  compareTo: {
    input: nearlyEqual,
    hand({ xs, ys }) {
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (j === ys.length) return 1;
        const y = ys[j++];
        if (x !== y) return x < y ? -1 : 1;
      }
      return j === ys.length ? 0 : -1;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).compareTo(ys),
  },
  search: {
    input: withNeedle,
    hand({ xs, needle: [first, second] }) {
      let previous = -1;
      let index = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (previous === first && x === second) return index;
        previous = x;
        index++;
      }
      return -1;
    },
    chained: ({ xs, needle }) => seq(xs).filter((x) => x >= 10).search(needle),
  },
  searchLast: {
    input: withNeedle,
    hand({ xs, needle: [first, second] }) {
      let previous = -1;
      let index = -1;
      let found = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (previous === first && x === second) found = index;
        previous = x;
        index++;
      }
      return found;
    },
    chained: ({ xs, needle }) => seq(xs).filter((x) => x >= 10).searchLast(needle),
  },
  lowerBound: {
    input: ascending,
    hand(xs) {
      const wanted = xs.at(-2);
      let index = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (x >= wanted) break;
        index++;
      }
      return index;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).lowerBound(xs.at(-2)),
  },
  upperBound: {
    input: ascending,
    hand(xs) {
      const wanted = xs.at(-2);
      let index = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (x > wanted) break;
        index++;
      }
      return index;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).upperBound(xs.at(-2)),
  },
});
