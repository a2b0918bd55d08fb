import assert from 'node:assert/strict';
import { atLeast, atMost } from '../goals/bounds.js';
import { FIXED_NURSERY, heapNeededBy, trial } from '../trials/support/child.js';
import { whole } from '../reporting/format.js';
import { median } from '../reporting/statistics.js';

/** The first run in a process, with compiling on less that with it off. */
export function coldRuns({ trials, largest }) {
  const sizes = [10, 1000, 20_000, 200_000, 1_000_000].filter((size) => size <= largest);
  const losses = [...sizes.map((size) => ['array', size]), ['iterator', 10]].map(([source, size]) => {
    const bothWays = () => [true, false].map((compile) => trial('cold', [source, size, compile]));
    const pairs = Array.from({ length: 4 * trials - 3 }, bothWays);
    for (const [on, off] of pairs) assert.equal(on.total, off.total, 'wrong result from a cold run');
    const [on, off] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].milliseconds)));
    return on - off;
  });
  return [atMost('a cold run: the most time lost to compiling', 0.2, Math.max(0, ...losses), ' ms')];
}

export function recursion() {
  const [ours, array] = ['seqfuse', 'array'].map((contender) => trial('depth', [contender]).depth);
  return [
    atLeast(`recursion through \`forEach\`: depth, where an Array reaches ${whole(array)}`, 2500, ours, '', whole),
  ];
}

export function memory({ items, pipelines, groupedRecords }) {
  function growth(work, counts, name, flags) {
    const [before, after] = counts.map((count) => trial(name, [count], flags).megabytes);
    return atMost(`${work}, ${whole(counts[1])} against ${whole(counts[0])}`, 1.2, after / before);
  }
  const scriptsKept = trial('scripts-kept', [], ['--expose-gc']);
  const grouped = heapNeededBy('grouped', [groupedRecords], 64);
  return [
    growth('peak memory by items streamed', items, 'stream', FIXED_NURSERY),
    growth('heap by different pipelines run', pipelines, 'cache', ['--expose-gc']),
    atMost('the text of dropped scripts that the loop cache keeps', 10, scriptsKept.percent, '%'),
    atMost(`\`grouped\` with \`sumBy\`, ${whole(groupedRecords)} records: heap`, 64, grouped, ' MB'),
  ];
}
