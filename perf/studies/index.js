// What a timed workload cannot show: async work, files, memory, cold runs and bundles.
import { asyncStages, concurrency, silentSources, stalls } from './async.js';
import { pluginBuildTime } from './builds.js';
import { hugeSort, sortMemory } from './disk-sort.js';
import { manyGzipFiles, readingLines, writingLines } from './files.js';
import { coldRuns, memory, recursion } from './footprint.js';
import { loadTimes } from './loading.js';
import { median } from './median.js';
import { nativeSort } from './native.js';
import { percentiles, reportInSmallHeap, smallSummaries } from './reports.js';
import { fileJobs, scripts } from './scripts.js';
import { sizes } from './sizes.js';

/** `run(plan)` measures, throws on a wrong result, and gives its targets with what it measured. */
export const STUDIES = Object.entries({
  median,
  smallSummaries,
  reportInSmallHeap,
  percentiles,
  nativeSort,
  asyncStages,
  concurrency,
  silentSources,
  stalls,
  readingLines,
  writingLines,
  manyGzipFiles,
  scripts,
  fileJobs,
  sortMemory,
  hugeSort,
  loadTimes,
  coldRuns,
  recursion,
  memory,
  sizes,
  pluginBuildTime,
}).map(([name, run]) => ({ group: 'studies', name, run }));

/** One study that fails does not stop the rest. `show` gets each target as it is measured. */
export async function runStudies(studies, plan, show) {
  const targets = [];
  const failures = [];
  for (const { group, name, run } of studies) {
    try {
      for (const target of await run(plan)) {
        targets.push(target);
        show(target);
      }
    } catch (error) {
      failures.push(`${group}/${name}: ${error.message}`);
    }
  }
  return { targets, failures };
}
