// Reports whose aggregates have several steps. The keyed workloads time one more.
import assert from 'node:assert/strict';
import { count, max, min, seq, sum } from 'seqfuse';
import { atMost } from '../goals/bounds.js';
import { whole } from '../reporting/format.js';
import { worstRatio } from '../reporting/ratios.js';
import { measure } from '../timing/measure.js';
import { FIXED_NURSERY, heapNeededBy, trial } from '../trials/support/child.js';
import { rowsOf } from '../workloads/inputs.js';
import { inScratchFolder, writeRandomLines } from './scratch.js';

export function reportInSmallHeap({ scriptScale }) {
  const records = 3e6 * scriptScale;
  const work = `a report: flows with a distinct count over ${whole(records)} records, heap`;
  return [atMost(work, 64, heapNeededBy('flow-report', [records], 64), ' MB')];
}

const hitLine = (n) => `2026-01-01T00:00:00Z 10.0.${n % 256}.${n % 199} /api/resource-${n % 53} ${(n % 99_991) / 100}`;

export function percentiles({ scriptScale, trials }) {
  return inScratchFolder((path) => {
    writeRandomLines(`${path}/hits`, 2e6 * scriptScale, hitLine);
    const round = () => ['seqfuse', 'hand'].map((name) => trial('percentiles', [name, `${path}/hits`], FIXED_NURSERY));
    const rounds = Array.from({ length: trials }, round);
    for (const [ours, hand] of rounds) assert.deepEqual(ours.report, hand.report, 'wrong result from quantile');
    const least = (side, measured) => Math.min(...rounds.map((runs) => runs[side][measured]));
    return Object.entries({ time: 'milliseconds', 'peak memory': 'megabytes' }).map(([what, measured]) => {
      const work = `a report: p50 and p95 for each endpoint of a log, ${what} against a Map of numbers`;
      return atMost(work, 1.25, least(0, measured) / least(1, measured));
    });
  });
}

// prettier-ignore
const SUMMARY_OF_EACH_ROW = {
  input: (size) => rowsOf(size, 5),
  comparable: (summaries) => summaries,
  hand: (rows) => rows.map((row) => row.reduce(
    (s, n) => ({ items: s.items + 1, total: s.total + n, least: Math.min(s.least, n), most: Math.max(s.most, n) }),
    { items: 0, total: 0, least: Infinity, most: -Infinity },
  )),
  chained: (rows) => rows.map((row) => seq(row).summary({ items: count(), total: sum(), least: min(), most: max() })),
};

export function smallSummaries(plan) {
  const timing = measure(SUMMARY_OF_EACH_ROW, plan.largest / 2, ['chained'], plan);
  const work = 'a report: a `summary` of five numbers for each of many rows, time against `reduce`';
  return [atMost(work, 3, worstRatio([timing], ['chained'], ['hand']))];
}
