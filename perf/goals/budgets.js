import { OURS } from '../timing/contenders.js';
import { worstRatio } from '../reporting/ratios.js';

/** Time as a multiple of the hand loop's, for 1,000 items and more. Any workload not named here has its group's. */
export const BUDGETS = {
  'filter·map·sum': 2,
  'records, captured variables': 2.7,
  'strings: filter·map·toArray': 2,
  'adjacentFiltered·count': 2.2,
  'filter·takeLast': 1.8,
  'Float64Array: map·filter·reduce': 2,
  'Set: filter·map·max': 1.9,
  'flatMap·filter·sum': 1.8,
  'zip·map·sum': 2.5,
  'windows·count': 2.2,
  'for…of over filter·map': 4.5,
  'nested product': 7,
  'flatMap after zip': 6,
  'zip after flatMap': 7,
  'flatMap then take': 7,
  'zip of two flatMaps': 9,
  'two run-length decodings zipped': 25,
  'sorted(compare)·take': 3,
  'distinct, integers': 0.7,
  'duplicatesOnly, integers': 0.7,
  'sorted·duplicatesOnly, integers': 0.3,
};
/** The operations have none: that group is there to be read, and holds the slowest cases on purpose. */
const GROUP_BUDGETS = { streaming: 1.6, paper: 4, application: 4, operations: Infinity, keyed: 1.6 };
/** Shared machines differ from run to run, and from one another. */
const ROOM_FOR_NOISE = 1.4;

const budgetOf = ({ workload, group }) => BUDGETS[workload] ?? GROUP_BUDGETS[group];
const ratioOf = (timing) => worstRatio([timing], OURS, ['hand']);
const isOver = (timing) => timing.size >= 1000 && ratioOf(timing) > budgetOf(timing) * ROOM_FOR_NOISE;

/** A message for each timing that is clearly over its budget, and still is after `measureAgain`. */
export function overBudget(timings, measureAgain) {
  return timings
    .filter(isOver)
    .map((timing) => measureAgain(timing))
    .filter(isOver)
    .map((timing) => {
      const ratio = ratioOf(timing).toFixed(2);
      return `${timing.workload}, ${timing.size} items: ${ratio}× the hand loop, against a budget of ${budgetOf(timing)}×`;
    });
}

export function overSize(sizes) {
  return sizes
    .filter(({ bytes, budget }) => bytes > budget)
    .map(({ name, bytes, budget }) => `${name}: ${bytes} bytes, against a budget of ${budget}`);
}
