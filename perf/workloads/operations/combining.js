// The stages that read a second input.
import { seq } from 'seqfuse';
import { ascending, integers } from '../inputs.js';
import { workloads } from './workloads.js';

const twoLists = (size) => ({ xs: integers(size), ys: integers(size, 1000, 7) });
const twoHalves = (size) => twoLists(Math.ceil(size / 2));
const twoSorted = (size) => ({ xs: ascending(Math.ceil(size / 2)), ys: ascending(Math.ceil(size / 2), 7) });
const withLookUp = (size) => ({ xs: integers(size), ys: integers(Math.min(Math.ceil(size / 2), 500), 1000, 7) });

// prettier-ignore
export default workloads({
  concat: {
    input: twoHalves,
    hand({ xs, ys }) {
      let total = 0;
      for (const x of xs) if (x >= 10) total += x;
      for (const y of ys) total += y;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).concat(ys).sum(),
  },
  zip: {
    input: twoLists,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (j === ys.length) break;
        total += x ^ ys[j++];
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).zip(ys).map(([x, y]) => x ^ y).sum(),
  },
  zipLongest: {
    input: twoLists,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) if (x >= 10) total += x ^ (j < ys.length ? ys[j++] : 0);
      while (j < ys.length) total += ys[j++];
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).zipLongest(ys).map(([x, y]) => (x ?? 0) ^ (y ?? 0)).sum(),
  },
  interleave: {
    input: twoHalves,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        total += x;
        if (j < ys.length) total += ys[j++];
      }
      while (j < ys.length) total += ys[j++];
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).interleave(ys).sum(),
  },
  product: {
    input: (size) => ({ xs: integers(Math.ceil(size / 10)), ys: integers(10, 1000, 7) }),
    hand({ xs, ys }) {
      let total = 0;
      for (const x of xs) if (x >= 10) for (const y of ys) total += x ^ y;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).product(ys).map(([x, y]) => x ^ y).sum(),
  },
  merged: {
    input: twoSorted,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        while (j < ys.length && ys[j] < x) total += ys[j++];
        total += x;
      }
      while (j < ys.length) total += ys[j++];
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).merged(ys).sum(),
  },
  setUnion: {
    input: twoSorted,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        while (j < ys.length && ys[j] < x) total += ys[j++];
        if (j < ys.length && ys[j] === x) j++;
        total += x;
      }
      while (j < ys.length) total += ys[j++];
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).setUnion(ys).sum(),
  },
  setIntersection: {
    input: twoSorted,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        while (j < ys.length && ys[j] < x) j++;
        if (j === ys.length) break;
        if (ys[j] === x) total += ys[j++];
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).setIntersection(ys).sum(),
  },
  setDifference: {
    input: twoSorted,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        while (j < ys.length && ys[j] < x) j++;
        if (j < ys.length && ys[j] === x) j++;
        else total += x;
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).setDifference(ys).sum(),
  },
  setSymmetricDifference: {
    input: twoSorted,
    hand({ xs, ys }) {
      let total = 0;
      let j = 0;
      for (const x of xs) {
        if (x < 10) continue;
        while (j < ys.length && ys[j] < x) total += ys[j++];
        if (j < ys.length && ys[j] === x) j++;
        else total += x;
      }
      while (j < ys.length) total += ys[j++];
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).setSymmetricDifference(ys).sum(),
  },
  innerJoin: {
    input: withLookUp,
    hand({ xs, ys }) {
      const byKey = new Map();
      for (const y of ys) {
        const group = byKey.get(y >> 1);
        if (group) group.push(y);
        else byKey.set(y >> 1, [y]);
      }
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        const group = byKey.get(x >> 1);
        if (group) for (const y of group) total += x & y;
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).innerJoin(ys, (x) => x >> 1, (y) => y >> 1).map(([x, y]) => x & y).sum(),
  },
  leftJoin: {
    input: withLookUp,
    hand({ xs, ys }) {
      const byKey = new Map();
      for (const y of ys) {
        const group = byKey.get(y >> 1);
        if (group) group.push(y);
        else byKey.set(y >> 1, [y]);
      }
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        const group = byKey.get(x >> 1);
        if (group) for (const y of group) total += x ^ y;
        else total += x;
      }
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).leftJoin(ys, (x) => x >> 1, (y) => y >> 1).map(([x, y]) => x ^ (y ?? 0)).sum(),
  },
  fullJoin: {
    input: withLookUp,
    hand({ xs, ys }) {
      const byKey = new Map();
      for (const y of ys) {
        const group = byKey.get(y >> 1);
        if (group) group.items.push(y);
        else byKey.set(y >> 1, { items: [y], isMatched: false });
      }
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        const group = byKey.get(x >> 1);
        if (group) {
          group.isMatched = true;
          for (const y of group.items) total += x ^ y;
        } else total += x;
      }
      for (const y of ys) if (!byKey.get(y >> 1).isMatched) total += y;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).fullJoin(ys, (x) => x >> 1, (y) => y >> 1).map(([x, y]) => (x ?? 0) ^ (y ?? 0)).sum(),
  },
  mergeJoin: {
    input: twoSorted,
    hand({ xs, ys }) {
      let total = 0;
      // The items of ys from `start` to `end` have the key of the latest x.
      let start = 0;
      let end = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (start === end || ys[start] >> 1 !== x >> 1) {
          while (end < ys.length && ys[end] >> 1 < x >> 1) total += ys[end++] & 255;
          start = end;
          while (end < ys.length && ys[end] >> 1 === x >> 1) end++;
        }
        if (start === end) total += x & 255;
        for (let match = start; match < end; match++) total += (x ^ ys[match]) & 255;
      }
      while (end < ys.length) total += ys[end++] & 255;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).mergeJoin(ys, (x) => x >> 1, (y) => y >> 1).map(([x, y]) => ((x ?? 0) ^ (y ?? 0)) & 255).sum(),
  },
  difference: {
    input: withLookUp,
    hand({ xs, ys }) {
      const others = new Set(ys);
      let total = 0;
      for (const x of xs) if (x >= 10 && !others.has(x)) total += x;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).difference(ys).sum(),
  },
  differenceBy: {
    input: withLookUp,
    hand({ xs, ys }) {
      const others = new Set();
      for (const y of ys) others.add(y >> 1);
      let total = 0;
      for (const x of xs) if (x >= 10 && !others.has(x >> 1)) total += x;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).differenceBy(ys, (x) => x >> 1).sum(),
  },
  intersection: {
    input: withLookUp,
    hand({ xs, ys }) {
      const others = new Set(ys);
      let total = 0;
      for (const x of xs) if (x >= 10 && others.has(x)) total += x;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).intersection(ys).sum(),
  },
  intersectionBy: {
    input: withLookUp,
    hand({ xs, ys }) {
      const others = new Set();
      for (const y of ys) others.add(y >> 1);
      let total = 0;
      for (const x of xs) if (x >= 10 && others.has(x >> 1)) total += x;
      return total;
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).intersectionBy(ys, (x) => x >> 1).sum(),
  },
  union: {
    input: twoHalves,
    hand({ xs, ys }) {
      const all = new Set();
      for (const x of xs) if (x >= 10) all.add(x);
      for (const y of ys) all.add(y);
      return [...all];
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).union(ys).toArray(),
  },
  unionBy: {
    input: twoHalves,
    hand({ xs, ys }) {
      const firsts = new Map();
      for (const x of xs) if (x >= 10 && !firsts.has(x >> 1)) firsts.set(x >> 1, x);
      for (const y of ys) if (!firsts.has(y >> 1)) firsts.set(y >> 1, y);
      return [...firsts.values()];
    },
    chained: ({ xs, ys }) => seq(xs).filter((x) => x >= 10).unionBy(ys, (x) => x >> 1).toArray(),
  },
});
