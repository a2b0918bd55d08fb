import { readFileSync } from 'node:fs';
import { OURS } from '../timing/contenders.js';
import { LARGE, MEDIUM, TINY, worstRatio } from '../reporting/ratios.js';

export const BUDGETS_FILE = 'perf/goals/budgets.json';
export const BUDGETED_SIZES = [TINY, MEDIUM, LARGE];

/**
 * For each workload, the time that it may take as a multiple of the hand loop's: with the `library` alone and with the
 * `plugin`, at each of the three sizes. perf/set-budgets.js writes them from measured results.
 */
export const BUDGETS = JSON.parse(readFileSync(BUDGETS_FILE, 'utf8'));

/** For a new workload, from 1,000 items up, until it has budgets of its own. */
const GROUP_BUDGETS = { everyday: 2, streaming: 1.6, paper: 4, application: 4, operations: 4, keyed: 1.6 };
/** Shared machines differ from run to run, and from one another. */
const ROOM_FOR_NOISE = 1.4;

export const ratioOf = (timing) => worstRatio([timing], OURS, ['hand']);

function budgetOf(timing, way) {
  const own = BUDGETS[timing.workload]?.[way]?.[BUDGETED_SIZES.findIndex((isOfSize) => isOfSize(timing))];
  return own ?? (TINY(timing) ? Infinity : GROUP_BUDGETS[timing.group]);
}

export const isOverBudget = (timing, way) => ratioOf(timing) > budgetOf(timing, way) * ROOM_FOR_NOISE;

/** A message for each timing that is clearly over its budget, and still is after `measureAgain`. */
export function overBudget(timings, measureAgain, way = 'library') {
  return timings
    .filter((timing) => isOverBudget(timing, way))
    .map((timing) => measureAgain(timing))
    .filter((timing) => isOverBudget(timing, way))
    .map((timing) => {
      const what = `${timing.workload}, ${timing.size} items${way === 'plugin' ? ', with the plugin' : ''}`;
      return `${what}: ${ratioOf(timing).toFixed(2)}× the hand loop, against a budget of ${budgetOf(timing, way)}×`;
    });
}

export function overSize(sizes) {
  return sizes
    .filter(({ bytes, budget }) => bytes > budget)
    .map(({ name, bytes, budget, unit = 'bytes' }) => `${name}: ${bytes} ${unit}, against a budget of ${budget}`);
}
