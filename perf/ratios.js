import { geometricMean } from './statistics.js';

export const timingsOf = ({ timings }, group, size) =>
  timings.filter((timing) => timing.group === group && timing.size === size);

/** The time of the fastest of `contenders` that has one and is no outlier; Infinity if there is none. */
export function fastest({ times, outliers = [] }, contenders) {
  return Math.min(...contenders.filter((name) => name in times && !outliers.includes(name)).map((name) => times[name]));
}

/** Each of `subjects` against the fastest of `others`, in every timing that has both sides. */
export function ratios(timings, subjects, others) {
  return timings
    .flatMap((timing) => subjects.map((name) => fastest(timing, [name]) / fastest(timing, others)))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
}

export const meanRatio = (timings, subjects, others) => geometricMean(ratios(timings, subjects, others));
