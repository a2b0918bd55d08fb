/**
 * Sizes in bytes, unless they have another `unit`. The report holds each against its `target`. Its `budget` is what it
 * measures today, rounded up. One over its budget fails the run, so that no growth goes unseen.
 */
export const SIZES = {
  pipe: { name: 'pipe, filter, map and toArray', target: 8000, budget: 10_950 },
  leanPipe: { name: 'pipe, filter, map and toArray, lean', target: 5000, budget: 6100 },
  seq: { name: 'seq with every method', target: 36_000, budget: 46_100 },
  leanSeq: { name: 'seq with every method, lean', target: 26_000, budget: 30_900 },
  fusedPipe: { name: 'filter, map and toArray, with the plugin', target: 1500, budget: 1600 },
  fusedHeaviest: { name: 'the heaviest of 11 streaming pipelines, with the plugin', target: 3000, budget: 2200 },
  fusedTen: { name: 'ten pipelines, with the plugin', target: 8000, budget: 5400 },
  fusedMany: { name: '200 pipelines, with the plugin', target: 35_000, budget: 35_500 },
  oneMoreSite: {
    name: 'one more filter, map and toArray in a file of such, with the plugin, not gzipped',
    target: 300,
    budget: 300,
  },
  oneMoreFile: {
    name: 'one more filter, map and toArray in a file of its own, with the plugin, not gzipped',
    target: 300,
    budget: 470,
  },
  sampleContained: {
    name: 'the sample application without its escaping pipelines, with the plugin',
    target: 16_000,
    budget: 13_400,
  },
  sampleWhole: {
    name: 'the whole sample application, lean, with the plugin and prune',
    target: 24_000,
    budget: 24_000,
  },
  installed: { name: 'the installed package', target: 3_000_000, budget: 3_450_000 },
  files: { name: 'the installed package', unit: 'files', target: 800, budget: 700 },
};

/** Of some of `SIZES`: what each measured in version 0.2.0, and by how much it may have grown since. */
export const GROWTH = {
  pipe: { from: 9764, target: 200 },
  seq: { from: 39_135, target: 2000 },
  leanSeq: { from: 25_936, target: 2000 },
};
