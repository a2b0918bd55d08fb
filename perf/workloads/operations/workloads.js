import { integers } from '../inputs.js';

/**
 * Workloads from a table by the name of the operation, over integers below 1,000 unless one has its own `input`.
 * Each operation follows a filter, so that it reads a stream and cannot use an array's positions. The filter keeps 99%
 * of the items, as mispredicted branches would hide the operation's own cost.
 */
export const workloads = (table) => Object.entries(table).map(([name, rest]) => ({ name, input: integers, ...rest }));

/** Integers that end in the only 1,000, so that a search for it reads them all. */
export const haystack = (size) => integers(size).fill(1000, -1);
