/** Time as a multiple of the hand loop's, for 1,000 items and more. Any workload not named here has `USUAL`. */
const BUDGETS = {};
const USUAL = 1.6;
/** Shared machines differ from run to run, and from one another. */
const ROOM_FOR_NOISE = 1.4;

const budgetOf = ({ workload }) => BUDGETS[workload] ?? USUAL;
const ratioOf = ({ times }) => Math.max(times.chained, times.piped) / times.hand;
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
