/**
 * The most that each size may be: bytes, minified and gzipped, unless its name says otherwise. Sizes are exact, so a
 * single byte over fails, and no growth goes unseen.
 */
export const CEILINGS = {
  pipe: { most: 10_950, name: 'pipe, filter, map and toArray' },
  leanPipe: { most: 6100, name: 'pipe, filter, map and toArray, lean' },
  seq: { most: 46_100, name: 'seq with every method' },
  leanSeq: { most: 30_900, name: 'seq with every method, lean' },
  fusedPipe: { most: 1600, name: 'filter, map and toArray, with the plugin' },
  fusedHeaviest: { most: 2200, name: 'the heaviest of 11 streaming pipelines, with the plugin' },
  fusedTen: { most: 5400, name: 'ten pipelines, with the plugin' },
  fusedMany: { most: 35_500, name: '200 pipelines, with the plugin' },
  oneMoreSite: { most: 300, name: 'one more pipeline in a file of such, with the plugin, not gzipped' },
  oneMoreFile: { most: 470, name: 'one more pipeline in a file of its own, with the plugin, not gzipped' },
  sampleContained: { most: 13_400, name: 'the sample application without its escaping pipelines, with the plugin' },
  sampleWhole: { most: 24_000, name: 'the whole sample application, lean, with the plugin and prune' },
  installed: { most: 3_450_000, name: 'the installed package, not gzipped' },
  files: { most: 700, name: 'the number of files in the installed package' },
};

/** A message for each size that is over its ceiling, or was not measured. */
export function overCeilings(sizes) {
  return Object.entries(CEILINGS)
    .filter(([id, { most }]) => sizes[id] === undefined || sizes[id] > most)
    .map(([id, { most, name }]) => `${name}: ${sizes[id] ?? 'not measured'}, against a ceiling of ${most}`);
}
