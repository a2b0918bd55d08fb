import { isDeepStrictEqual } from 'node:util';
import { configure } from 'seqfuse';
import { CONTENDERS, hasIteratorHelpers, MAIN } from './contenders.js';
import { Timer } from './timer.js';

/** The workload's function for each of `names` that it has and this runtime can run, as pairs. */
export function contendersOf(workload, names) {
  const runners = { ...workload, cursors: workload.chained, helpers: hasIteratorHelpers && workload.helpers };
  return names.filter((name) => runners[name]).map((name) => [name, runners[name]]);
}

export function asContender(name, action) {
  configure({ compile: name !== 'cursors' });
  try {
    return action();
  } finally {
    configure({ compile: true });
  }
}

/** A pipeline is compiled once it has read enough items, and a slow one would not get that far in its turns. */
const PRIMING_ITEMS = 60_000;

function timerFor(name, run, input, size) {
  const timer = new Timer(run, input);
  if (MAIN.includes(name)) timer.prime(Math.floor(PRIMING_ITEMS / size));
  return timer;
}

/** Times the contenders in turn, each on its own input. The hand loop goes first, and the rest must agree with it. */
export function measure(workload, size, names, { rounds, samples, patience }) {
  const contenders = contendersOf(workload, [...new Set(['hand', ...names])]);
  const timers = contenders.map(([name, run]) => [name, timerFor(name, run, workload.input(size), size)]);
  const times = {};
  let expected;

  for (let round = 1; round <= rounds; round++) {
    for (const [name, timer] of timers) {
      if (name in times) continue;
      const result = asContender(name, () => timer.takeTurn(samples));
      const isSlow = round * timer.nanoseconds > patience * 1e6;
      // The headline rests on the main contenders, so one unlucky collection must not decide their time.
      const isLast = round === rounds || (isSlow && (round > 1 || !MAIN.includes(name)));
      if (isLast) times[name] = timer.nanoseconds;
      // By its last turn a pipeline runs compiled, which it may not have done at its first.
      if (round > 1 && !isLast) continue;
      const actual = workload.comparable(result);
      if (name === 'hand') expected = actual;
      else if (!isDeepStrictEqual(actual, expected)) throw new Error(`wrong result from ${CONTENDERS[name]}`);
    }
  }
  const margins = Object.fromEntries(timers.map(([name, { margin }]) => [name, margin]));
  return { workload: workload.name, group: workload.group, outliers: workload.outliers, size, times, margins };
}

/**
 * Times each workload at each of its sizes, or of `plan.sizes`. One that fails does not stop the rest.
 * `namesFor(workload, size)` chooses the contenders, and `show` gets each timing as it is made.
 */
export function measureAll(workloads, namesFor, plan, show = () => {}) {
  const timings = [];
  const failures = [];
  for (const workload of workloads) {
    for (const size of plan.sizes ?? workload.sizes.map((size) => Math.min(size, plan.largest))) {
      try {
        timings.push(measure(workload, size, namesFor(workload, size), plan));
      } catch (error) {
        failures.push(`${workload.group}/${workload.name}, ${size} items: ${error.message}`);
        break;
      }
      show(timings.at(-1));
    }
  }
  return { timings, failures };
}
