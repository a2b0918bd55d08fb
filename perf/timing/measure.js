import { isDeepStrictEqual } from 'node:util';
import { configure } from 'seqfuse';
import { CONTENDERS, hasIteratorHelpers, MAIN } from './contenders.js';
import { Timer } from './timer.js';

/** The workload's function for each of `names` that it has and this runtime can run, as pairs. */
export function contendersOf(workload, names) {
  const runners = { ...workload, unfused: workload.chained, helpers: hasIteratorHelpers && workload.helpers };
  return names.filter((name) => runners[name]).map((name) => [name, runners[name]]);
}

export function asContender(name, action) {
  configure({ compile: name !== 'unfused' });
  try {
    return action();
  } finally {
    configure({ compile: true });
  }
}

/** seqfuse and V8 both compile only what has run enough, and a slow contender would not get that far in its turns. */
const PRIMING_ITEMS = 60_000;

function timerFor(name, run, input, size) {
  const timer = new Timer(run, input);
  asContender(name, () => timer.prime(Math.floor(PRIMING_ITEMS / size)));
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

/** Above this size a timing lasts long enough for its own rounds to be the repeats. */
const LARGEST_REPEATED = 1000;
/** Two measurements agree if no contender's times differ by more than this factor. */
const AGREEMENT = 1.5;
const MOST_MEASUREMENTS = 4;

const agree = (one, other) =>
  Object.entries(one.times).every(
    ([name, time]) => Math.max(time / other.times[name], other.times[name] / time) <= AGREEMENT,
  );

/** The first of some timings, with each contender's fastest time in any of them. */
function fastestOf(timings) {
  const fastest = { ...timings[0], times: {}, margins: {} };
  for (const name of Object.keys(timings[0].times)) {
    const best = timings.reduce((best, timing) => (timing.times[name] < best.times[name] ? timing : best));
    fastest.times[name] = best.times[name];
    fastest.margins[name] = best.margins[name];
  }
  return fastest;
}

/**
 * A timing on a small input is over in milliseconds, so one disturbance can slow all its rounds. It is therefore
 * repeated, for all contenders together, until two measurements in a row agree. Each contender keeps its fastest time.
 */
export function repeatUntilSteady(measureOnce) {
  const timings = [measureOnce(), measureOnce()];
  while (timings.length < MOST_MEASUREMENTS && !agree(timings.at(-2), timings.at(-1))) timings.push(measureOnce());
  return fastestOf(timings);
}

function measureSteadily(workload, size, names, plan) {
  const measureOnce = () => measure(workload, size, names, plan);
  return plan.repeatsSmall && size <= LARGEST_REPEATED ? repeatUntilSteady(measureOnce) : measureOnce();
}

/**
 * Times each workload at each of its sizes, or of `plan.sizes`. One that fails does not stop the rest.
 * `namesFor(workload)` chooses the contenders, and `show` gets each timing as it is made.
 */
export function measureAll(workloads, namesFor, plan, show = () => {}) {
  const timings = [];
  const failures = [];
  for (const workload of workloads) {
    for (const size of plan.sizes ?? workload.sizes.map((size) => Math.min(size, plan.largest))) {
      try {
        timings.push(measureSteadily(workload, size, namesFor(workload), plan));
      } catch (error) {
        failures.push(`${workload.group}/${workload.name}, ${size} items: ${error.message}`);
        break;
      }
      show(timings.at(-1));
    }
  }
  return { timings, failures };
}
