// The stages of one input.
import * as S from 'seqfuse';
import { seq } from 'seqfuse';
import { integers, rowsOf } from '../inputs.js';
import { haystack, workloads } from './workloads.js';

/** Small complete binary trees, with about `size` nodes in all. */
function forest(size) {
  const tree = (value, depth) => ({ value, children: depth ? [1, 2].map((n) => tree(value + n, depth - 1)) : null });
  return integers(Math.ceil(size / 7)).map((value) => tree(value, 2));
}

// prettier-ignore
export default workloads({
  filter: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10 && x < 990) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).filter((x) => x < 990).sum(),
  },
  map: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10) total += x ^ 5;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).map((x) => x ^ 5).sum(),
  },
  flatMap: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10) for (const y of [x, x >> 1]) total += y;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).flatMap((x) => [x, x >> 1]).sum(),
  },
  flat: {
    input: (size) => rowsOf(size, 10),
    hand(rows) {
      let total = 0;
      for (const row of rows) if (row[0] >= 10) for (const x of row) total += x;
      return total;
    },
    chained: (rows) => seq(rows).filter((row) => row[0] >= 10).flat().sum(),
  },
  tap: {
    hand(xs) {
      const seen = { items: 0 };
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        seen.items++;
        total += x;
      }
      return total + seen.items;
    },
    chained(xs) {
      const seen = { items: 0 };
      return seq(xs).filter((x) => x >= 10).tap(() => seen.items++).sum() + seen.items;
    },
  },
  scan: {
    hand(xs) {
      let total = 0;
      let running = 0;
      for (const x of xs) if (x >= 10) total += running ^= x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).scan((running, x) => running ^ x, 0).sum(),
  },
  mapAccum: {
    hand(xs) {
      let total = 0;
      let running = 0;
      for (const x of xs) {
        if (x < 10) continue;
        total += x - running;
        running ^= x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).mapAccum((running, x) => [running ^ x, x - running], 0).sum(),
  },
  indexed: {
    hand(xs) {
      let total = 0;
      let index = 0;
      for (const x of xs) if (x >= 10) total += index++ & x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).indexed().map(([index, x]) => index & x).sum(),
  },
  keys: {
    input: (size) => rowsOf(2 * size, 2),
    hand(pairs) {
      let total = 0;
      for (const pair of pairs) if (pair[1] >= 10) total += pair[0];
      return total;
    },
    chained: (pairs) => seq(pairs).filter((pair) => pair[1] >= 10).keys().sum(),
  },
  mapValues: {
    input: (size) => rowsOf(2 * size, 2),
    hand(pairs) {
      let total = 0;
      for (const pair of pairs) total += pair[1] * 2 + pair[0];
      return total;
    },
    chained: (pairs) => seq(pairs).mapValues((value, key) => value * 2 + key).values().sum(),
  },
  values: {
    input: (size) => rowsOf(2 * size, 2),
    hand(pairs) {
      let total = 0;
      for (const pair of pairs) if (pair[0] >= 10) total += pair[1];
      return total;
    },
    chained: (pairs) => seq(pairs).filter((pair) => pair[0] >= 10).values().sum(),
  },
  replaced: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10) total += x === 271 ? 0 : x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).replaced(271, 0).sum(),
  },
  replacedIf: {
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x >= 10) total += x > 980 ? 980 : x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).replacedIf((x) => x > 980, 980).sum(),
  },
  nonNullish: {
    input: (size) => integers(size).map((x) => (x % 50 === 21 ? null : x)),
    hand(xs) {
      let total = 0;
      for (const x of xs) if (x !== 500 && x !== null && x !== undefined) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x !== 500).nonNullish().sum(),
  },
  take: {
    hand(xs) {
      let total = 0;
      let left = xs.length - (xs.length >> 3);
      for (const x of xs) {
        if (x < 10) continue;
        total += x;
        if (--left === 0) break;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).take(xs.length - (xs.length >> 3)).sum(),
  },
  drop: {
    hand(xs) {
      let total = 0;
      let seen = 0;
      for (const x of xs) if (x >= 10 && seen++ >= 3) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).drop(3).sum(),
  },
  takeWhile: {
    input: haystack,
    hand(xs) {
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (x >= 1000) break;
        total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).takeWhile((x) => x < 1000).sum(),
  },
  takeThrough: {
    input: (size) => integers(size).fill(1000, -2, -1),
    hand(xs) {
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        total += x;
        if (x === 1000) break;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).takeThrough((x) => x === 1000).sum(),
  },
  dropWhile: {
    hand(xs) {
      let total = 0;
      let dropping = true;
      for (const x of xs) {
        if (x < 10 || (dropping && x < 700)) continue;
        dropping = false;
        total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).dropWhile((x) => x < 700).sum(),
  },
  takeLast: {
    hand(xs) {
      const ring = [];
      let seen = 0;
      for (const x of xs) if (x >= 10) ring[seen++ % 4] = x;
      let total = 0;
      for (const x of ring) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).takeLast(4).sum(),
  },
  dropLast: {
    hand(xs) {
      const ring = [];
      let total = 0;
      let seen = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (seen >= 4) total += ring[seen % 4];
        ring[seen++ % 4] = x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).dropLast(4).sum(),
  },
  sliced: {
    hand(xs) {
      const end = xs.length - (xs.length >> 3);
      let total = 0;
      let seen = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (seen >= 2) total += x;
        if (++seen === end) break;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).sliced(2, xs.length - (xs.length >> 3)).sum(),
  },
  strided: {
    hand(xs) {
      let total = 0;
      let seen = 0;
      for (const x of xs) if (x >= 10 && seen++ % 3 === 0) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).strided(3).sum(),
  },
  rotated: {
    hand(xs) {
      const head = [];
      let hash = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (head.length < 3) head.push(x);
        else hash = (hash * 31 + x) & 0xffff;
      }
      for (const x of head) hash = (hash * 31 + x) & 0xffff;
      return hash;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).rotated(3).reduce((hash, x) => (hash * 31 + x) & 0xffff, 0),
  },
  resized: {
    hand(xs) {
      let total = 0;
      let left = xs.length;
      for (const x of xs) {
        if (x < 10) continue;
        total += x;
        if (--left === 0) break;
      }
      for (; left > 0; left--) total += 7;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).resized(xs.length, 7).sum(),
  },
  cycle: {
    input: (size) => integers(Math.ceil(size / 2)),
    hand(xs) {
      let total = 0;
      for (let lap = 0; lap < 2; lap++) for (const x of xs) if (x >= 10) total += x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).cycle(2).sum(),
  },
  adjacentFiltered: {
    hand(xs) {
      let total = 0;
      let previous = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (previous - x < 800) total += x;
        previous = x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).adjacentFiltered((a, b) => a - b < 800).sum(),
  },
  uniqued: {
    hand(xs) {
      let total = 0;
      let last = -1;
      for (const x of xs) if (x >= 10 && x !== last) total += last = x;
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).uniqued().sum(),
  },
  uniquedBy: {
    hand(xs) {
      let total = 0;
      let last = -1;
      for (const x of xs) {
        if (x < 10 || x >> 4 === last) continue;
        last = x >> 4;
        total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).uniquedBy((x) => x >> 4).sum(),
  },
  distinct: {
    hand(xs) {
      const seen = new Set();
      let total = 0;
      for (const x of xs) {
        if (x < 10 || seen.has(x)) continue;
        seen.add(x);
        total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).distinct().sum(),
  },
  distinctBy: {
    hand(xs) {
      const seen = new Set();
      let total = 0;
      for (const x of xs) {
        if (x < 10 || seen.has(x >> 2)) continue;
        seen.add(x >> 2);
        total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).distinctBy((x) => x >> 2).sum(),
  },
  duplicatesOnly: {
    hand(xs) {
      const counts = new Map();
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        const before = counts.get(x) ?? 0;
        if (before < 2) counts.set(x, before + 1);
        if (before === 1) total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).duplicatesOnly().sum(),
  },
  duplicatesOnlyBy: {
    hand(xs) {
      const counts = new Map();
      let total = 0;
      for (const x of xs) {
        if (x < 10) continue;
        const before = counts.get(x >> 2) ?? 0;
        if (before < 2) counts.set(x >> 2, before + 1);
        if (before === 1) total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).duplicatesOnlyBy((x) => x >> 2).sum(),
  },
  pairwise: {
    hand(xs) {
      let total = 0;
      let previous = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (previous >= 0) total += previous ^ x;
        previous = x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).pairwise().map(([a, b]) => a ^ b).sum(),
  },
  windows: {
    hand(xs) {
      let total = 0;
      let first = -1;
      let second = -1;
      for (const x of xs) {
        if (x < 10) continue;
        if (first >= 0) total += first ^ second ^ x;
        first = second;
        second = x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).windows(3).map((w) => w[0] ^ w[1] ^ w[2]).sum(),
  },
  chunks: {
    hand(xs) {
      let total = 0;
      let chunk = [];
      for (const x of xs) {
        if (x < 10 || chunk.push(x) < 8) continue;
        total += chunk[0] * chunk.length;
        chunk = [];
      }
      return chunk.length > 0 ? total + chunk[0] * chunk.length : total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).chunks(8).map((chunk) => chunk[0] * chunk.length).sum(),
  },
  splitWhen: {
    hand(xs) {
      let total = 0;
      let run = [];
      for (const x of xs) {
        if (x < 10) continue;
        if (run.length > 0 && x - run[run.length - 1] > 600) {
          total += run[0] * run.length;
          run = [];
        }
        run.push(x);
      }
      return run.length > 0 ? total + run[0] * run.length : total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).splitWhen((a, b) => b - a > 600).sumBy((run) => run[0] * run.length),
  },
  chunksBy: {
    hand(xs) {
      let total = 0;
      let run = [];
      for (const x of xs) {
        if (x < 10) continue;
        if (run.length > 0 && x < 900 !== run[0] < 900) {
          total += run[0] * run.length;
          run = [];
        }
        run.push(x);
      }
      return run.length > 0 ? total + run[0] * run.length : total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).chunksBy((x) => x < 900).map((run) => run[0] * run.length).sum(),
  },
  adjacentGrouped: {
    hand(xs) {
      let total = 0;
      let key;
      let sum = 0;
      for (const x of xs) {
        if (x < 10) continue;
        if (x < 900 !== key) {
          total += key ? sum : -sum;
          key = x < 900;
          sum = 0;
        }
        sum += x;
      }
      return total + (key ? sum : -sum);
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).adjacentGrouped((x) => x < 900, S.sum()).map(([key, sum]) => (key ? sum : -sum)).sum(),
  },
  interspersed: {
    hand(xs) {
      let total = 0;
      let started = false;
      for (const x of xs) {
        if (x < 10) continue;
        if (started) total += 7;
        started = true;
        total += x;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).interspersed(7).sum(),
  },
  combinations: {
    input: (size) => integers(Math.ceil(Math.sqrt(2 * size))),
    hand(xs) {
      const kept = xs.filter((x) => x >= 10);
      let total = 0;
      for (let i = 0; i < kept.length; i++) for (let j = i + 1; j < kept.length; j++) total += kept[i] ^ kept[j];
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).combinations(2).map(([a, b]) => a ^ b).sum(),
  },
  grouped: {
    hand(xs) {
      const totals = new Map();
      for (const x of xs) if (x >= 10) totals.set(x & 15, (totals.get(x & 15) ?? 0) + x);
      return [...totals];
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).grouped((x) => x & 15, S.sum()).toArray(),
  },
  expand: {
    input: forest,
    hand(roots) {
      const stack = [];
      let total = 0;
      for (const root of roots) {
        if (root.value >= 10) stack.push(root);
        while (stack.length > 0) {
          const { value, children } = stack.pop();
          total += value;
          if (children) for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
        }
      }
      return total;
    },
    chained: (roots) => seq(roots).filter((root) => root.value >= 10).expand((node) => node.children).map((node) => node.value).sum(),
  },
  catchError: {
    // Nothing throws, as one error would cost more than a thousand items.
    hand(xs) {
      let total = 0;
      try {
        for (const x of xs) if (x >= 10) total += x;
      } catch {
        total += -1;
      }
      return total;
    },
    chained: (xs) => seq(xs).filter((x) => x >= 10).catchError(() => [-1]).sum(),
  },
});
