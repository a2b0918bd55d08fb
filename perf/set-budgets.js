// Sets every workload's budgets from some runs: node perf/set-budgets.js one.json two.json three.json …
// It takes several, since V8 optimises the same code differently from one process to the next.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { BUDGETED_SIZES, BUDGETS_FILE, ratioOf } from './goals/budgets.js';
import { WORKLOADS } from './workloads/index.js';

const runs = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, 'utf8')));
if (runs.length < 3) throw new TypeError(`expected the results.json of at least three runs, got ${runs.length}`);

/** The slowest of several ratios is left out: one disturbed timing can be twenty times the others. */
const secondSlowest = (ratios) => ratios.toSorted((a, b) => a - b).at(ratios.length > 1 ? -2 : 0);

/** A ratio can be twice as high on one processor as on another, so a budget must hold on each. */
const processors = [...new Set(runs.map((run) => run.machine.cpu))];

/** One budget for each size, or null where the workload is not timed at that size. */
function budgetsOf(name, timingsOf) {
  return BUDGETED_SIZES.map((isOfSize) => {
    const ratiosOn = (cpu) =>
      runs
        .filter((run) => run.machine.cpu === cpu)
        .flatMap(timingsOf)
        .filter((timing) => timing.workload === name && isOfSize(timing))
        .map(ratioOf);
    const usual = processors
      .map(ratiosOn)
      .filter((ratios) => ratios.length > 0)
      .map(secondSlowest);
    return usual.length > 0 ? Math.ceil(Math.max(...usual) * 20) / 20 : null;
  });
}

const library = (run) => run.timings;
const plugin = (run) => run.plugin.timings;
const budgets = Object.fromEntries(
  WORKLOADS.map(({ name }) => [name, { library: budgetsOf(name, library), plugin: budgetsOf(name, plugin) }]),
);
const style = await resolveConfig(BUDGETS_FILE);
writeFileSync(BUDGETS_FILE, await format(JSON.stringify(budgets), { ...style, parser: 'json' }));
