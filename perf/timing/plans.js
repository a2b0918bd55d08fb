// How much each kind of run measures.

export const DEFAULT = {
  /** No workload gets more items than this. */
  largest: 100_000,
  /** Each contender has this many turns, of `samples` batches of calls each. */
  rounds: 4,
  samples: 3,
  /** A contender whose calls are slow stops early, once one call from each turn adds up to this many milliseconds. */
  patience: 40,
  /** Whether a timing on a small input is repeated until it is steady. */
  repeatsSmall: true,
  /** How many twins of each workload run first. V8 specialises shared code for up to four kinds of value. */
  twins: 5,
  /** How often each script runs, and the number of lines or items in its input. */
  scriptRuns: 3,
  scriptItems: 1_000_000,
};

export const SHORT = {
  largest: 5000,
  rounds: 1,
  samples: 2,
  patience: 10,
  repeatsSmall: false,
  twins: 0,
  scriptRuns: 1,
  scriptItems: 10_000,
};

export const LONG = { ...DEFAULT, largest: 1_000_000, rounds: 8, samples: 10, scriptRuns: 5, scriptItems: 5_000_000 };
