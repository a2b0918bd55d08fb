import assert from 'node:assert/strict';
import Benchmark from 'benchmark';
import { configure } from 'seqfuse';
import { CONTENDERS, hasIteratorHelpers } from './peers.js';

/** Results go here, so that no contender's work can be optimised away. */
export let lastResult;

/** The fastest of a few samples, in nanoseconds. On a shared machine noise only ever adds time. */
export function nanoseconds(work, seconds = 0.03) {
  const options = { minTime: seconds / 3, maxTime: seconds / 3, minSamples: 2 };
  const benchmark = new Benchmark(() => void (lastResult = work()), options).run();
  if (benchmark.error) throw benchmark.error;
  return Math.min(...benchmark.stats.sample) * 1e9;
}

function asContender(name, action) {
  configure({ compile: name !== 'cursors' });
  try {
    return action();
  } finally {
    configure({ compile: true });
  }
}

/** Times the contenders in turn, `rounds` times over, after checking that each gives the hand loop's result. */
export function measure(workload, size, { rounds, only = Object.keys(CONTENDERS) }) {
  const input = workload.input(size);
  const runners = { ...workload, cursors: workload.chained, helpers: hasIteratorHelpers && workload.helpers };
  const names = only.filter((name) => runners[name]);
  const expected = workload.comparable(workload.hand(input));
  const checkResults = () => {
    for (const name of names) {
      const actual = workload.comparable(asContender(name, () => runners[name](input)));
      assert.deepEqual(actual, expected, `${workload.name}, ${size} items: wrong result from ${CONTENDERS[name]}`);
    }
  };

  checkResults();
  const times = {};
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const run = runners[name];
      const time = asContender(name, () => nanoseconds(() => run(input)));
      times[name] = Math.min(times[name] ?? Infinity, time);
    }
  }
  // By now the pipelines run compiled, which they may not have done at first.
  checkResults();
  return { workload: workload.name, group: workload.group, outliers: workload.outliers, size, times };
}
