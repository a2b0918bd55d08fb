export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** How far the values spread to either side, in percent of their median. */
export const halfRange = (values) => (50 * (Math.max(...values) - Math.min(...values))) / median(values);
