// How much each kind of run measures. A pair is a small and a large case of something that should stay flat.

export const DEFAULT = {
  /** No workload gets more items than this. */
  largest: 1_000_000,
  /** Each contender has this many turns, of `samples` batches of calls each… */
  rounds: 4,
  samples: 5,
  /** …but one whose calls are slow stops once they add up to this many. */
  patience: 40,
  /** How often a trial in a fresh process is repeated. */
  trials: 2,
  items: [3e6, 3e7],
  pipelines: [5e3, 2e4],
  megabytes: [25, 100],
  gzipFiles: 50_000,
  groupedRecords: 2e7,
  asyncItems: 1_000_000,
  modules: 1000,
  /** The size of the scripts' inputs, as a share of that which their targets are for. */
  scriptScale: 1,
};

export const SHORT = {
  largest: 50_000,
  rounds: 2,
  samples: 3,
  patience: 10,
  trials: 1,
  items: [1e6, 5e6],
  pipelines: [5e3, 6e3],
  megabytes: [2, 20],
  gzipFiles: 5000,
  groupedRecords: 2e6,
  asyncItems: 100_000,
  modules: 100,
  scriptScale: 0.02,
};

export const LONG = {
  ...DEFAULT,
  rounds: 8,
  samples: 10,
  patience: 1000,
  trials: 4,
  items: [1e7, 1e8],
  pipelines: [1e4, 1e5],
  megabytes: [100, 1000],
  hugeSortMemory: 128e6,
};
