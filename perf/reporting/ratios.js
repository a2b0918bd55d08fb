import { geometricMean } from './statistics.js';

/** The three sizes of a run. They are ranges, because the groups and the plans differ in their exact sizes. */
export const TINY = ({ size }) => size < 100;
export const MEDIUM = ({ size }) => size >= 100 && size <= 1000;
export const LARGE = ({ size }) => size > 1000;

export const inGroup = (timings, name) => timings.filter(({ group }) => group === name);
export const groupsOf = (timings) => [...new Set(timings.map(({ group }) => group))];

/** The time of each of `subjects` as a multiple of `base`'s, in every timing that has both, but for its outliers. */
export function ratios(timings, subjects, base) {
  return timings.flatMap(({ times, outliers = [] }) =>
    subjects
      .filter((name) => name in times && base in times && !outliers.includes(name))
      .map((name) => times[name] / times[base]),
  );
}

/** NaN if nothing was measured. */
export const meanRatio = (timings, subjects, base) => geometricMean(ratios(timings, subjects, base));
