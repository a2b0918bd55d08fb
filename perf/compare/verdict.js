// Decides which cases and groups have got slower.
import { geometricMean } from '../reporting/statistics.js';
import { groupedBy } from './plan.js';

export const CASE_LIMIT = 1.5;
export const GROUP_LIMIT = 1.1;
/** The mean of fewer cases, as a pattern may leave, is too noisy for the tighter limit. */
const SMALLEST_GROUP = 5;
/** A slowdown counts only if this many measurements all show it, each in fresh processes. */
const MEASUREMENTS = 3;

/** The ratio of each timed case and each group in one measurement. An accepted case does not count in its group. */
function ratiosIn(outcomes, accepted) {
  const timed = outcomes.filter(({ ratio }) => ratio !== undefined);
  const counted = timed.filter(({ name }) => !accepted.has(name));
  const groups = [...groupedBy(counted, ({ group }) => group)].map(([name, members]) => ({
    name,
    isGroup: true,
    ratio: geometricMean(members.map(({ ratio }) => ratio)),
    limit: members.length >= SMALLEST_GROUP ? GROUP_LIMIT : CASE_LIMIT,
  }));
  return [...timed.map(({ name, ratio }) => ({ name, ratio, limit: CASE_LIMIT })), ...groups];
}

/**
 * Calls `measureOnce` for a batch, and again for as long as a slowdown needs confirming. Gives a row for each case and
 * group, with its mean `ratio` and `isSlower`, or with the `isNew` or `fault` of its outcome. `accepted` has the reason
 * for each slowdown that is allowed, by name.
 */
export async function judge(measureOnce, accepted) {
  const outcomes = [];
  const ratios = [];
  let rows;
  let count = 0;
  do {
    const measured = await measureOnce();
    count++;
    outcomes.push(...measured);
    ratios.push(...ratiosIn(measured, accepted));
    rows = [...groupedBy(ratios, ({ name }) => name)].map(([name, repeats]) => ({
      name,
      isGroup: repeats[0].isGroup,
      ratio: geometricMean(repeats.map(({ ratio }) => ratio)),
      isSlower: !accepted.has(name) && repeats.every(({ ratio, limit }) => ratio > limit),
      reason: accepted.get(name),
    }));
  } while (count < MEASUREMENTS && rows.some(({ isSlower }) => isSlower));

  const untimed = outcomes.filter(({ ratio }) => ratio === undefined);
  return [...rows, ...new Map(untimed.map((outcome) => [outcome.name, outcome])).values()];
}
