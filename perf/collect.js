import { cpus } from 'node:os';
import { measureAsync } from './async.js';
import { measure } from './measure.js';
import { measureNativeSort } from './native.js';
import { measureColdRuns, measureFiles, measureMemory } from './processes.js';
import { measureSizes } from './size.js';
import { warmUp } from './warm-up.js';
import { WORKLOADS } from './workloads/index.js';
import { sortedDuplicates } from './workloads/keyed.js';

export const FULL = { largest: 1_000_000, rounds: 5, items: [1e7, 1e8], pipelines: [1e4, 1e5], megabytes: [100, 1000] };
export const SHORT = { largest: 100_000, rounds: 2, items: [1e6, 1e7], pipelines: [5e3, 1e4], megabytes: [5, 50] };

/** Takes every measurement that `plan` asks for. `scratch` is a folder for the files that some of them need. */
export async function collect(plan, scratch) {
  const { largest, rounds } = plan;
  warmUp();
  const timings = WORKLOADS.flatMap((workload) => {
    console.error(`timing ${workload.name}`);
    return workload.sizes.map((size) => measure(workload, Math.min(size, largest), { rounds }));
  });
  const nativeSort = measureNativeSort(sortedDuplicates.input(largest), `${scratch}/sort`);
  console.error('timing async sources, files, cold runs and memory');
  return {
    machine: { node: process.versions.node, cpu: cpus()[0]?.model, cores: cpus().length },
    plan,
    timings,
    nativeSort,
    async: await measureAsync(),
    files: measureFiles(`${scratch}/lines.log`, plan.megabytes, Math.min(rounds, 3)),
    cold: measureColdRuns(3 * rounds),
    memory: measureMemory(plan),
    sizes: measureSizes(),
  };
}
