import { seq } from 'seqfuse';
import { atMost } from '../goals/bounds.js';
import { whole } from '../reporting/format.js';
import { doubles } from '../workloads/inputs.js';
import { measure } from '../timing/measure.js';
import { worstRatio } from '../reporting/ratios.js';

const middleOf = (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;

const INPUTS = {
  'in no order': doubles,
  sorted: (size) => doubles(size).map((x, i) => x + i),
  'all equal': (size) => doubles(size).fill(0.5),
};

/** A typed array sorts random numbers fastest, and `toSorted` those that are in order already. The faster counts. */
const WAYS = {
  hand: (xs) => middleOf(new Float64Array(xs).sort()),
  array: (xs) => middleOf(xs.toSorted((a, b) => a - b)),
  chained: (xs) => seq(xs).median(),
  // Two ways to interpolate may differ in the last bit.
  comparable: (middle) => Math.fround(middle),
};

export function median(plan) {
  return Object.entries(INPUTS).map(([order, input]) => {
    const timing = measure({ ...WAYS, input }, plan.largest, ['array', 'chained'], plan);
    const work = `\`median\` of ${whole(plan.largest)} numbers, ${order}: time against sorting them`;
    return atMost(work, 1, worstRatio([timing], ['chained'], ['hand', 'array']));
  });
}
