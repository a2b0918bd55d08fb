import { geometricMean } from './statistics.js';

/** The three sizes of a run. Whatever is over 1,000 items is large, as keyed workloads differ in size. */
export const TINY = ({ size }) => size === 10;
export const MEDIUM = ({ size }) => size === 1000;
export const LARGE = ({ size }) => size > 1000;

export const inGroup = (timings, name) => timings.filter(({ group }) => group === name);
export const named = (timings, pattern) => timings.filter(({ workload }) => pattern.test(workload));
export const groupsOf = (timings) => [...new Set(timings.map(({ group }) => group))];

/** The time of the fastest of `contenders` that has one and is no outlier; Infinity if there is none. */
function fastest({ times, outliers = [] }, contenders) {
  return Math.min(...contenders.filter((name) => name in times && !outliers.includes(name)).map((name) => times[name]));
}

/** Each of `subjects` against the fastest of `others`, in every timing that has both sides. */
function ratios(timings, subjects, others) {
  return timings
    .flatMap((timing) => subjects.map((name) => fastest(timing, [name]) / fastest(timing, others)))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
}

// Both are NaN when nothing was measured.
export const meanRatio = (timings, subjects, others) => geometricMean(ratios(timings, subjects, others));
export function worstRatio(timings, subjects, others) {
  const all = ratios(timings, subjects, others);
  return all.length > 0 ? Math.max(...all) : NaN;
}
