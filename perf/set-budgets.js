// Sets every workload's budgets from some runs: node perf/set-budgets.js one.json two.json three.json …
// It takes several, since V8 optimises the same code differently from one process to the next.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { BUDGETED_SIZES, BUDGETS_FILE, ratioOf } from './goals/budgets.js';
import { WORKLOADS } from './workloads/index.js';

const runs = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, 'utf8')));
if (runs.length < 3) throw new TypeError(`expected the results.json of at least three runs, got ${runs.length}`);

/** The slowest ratio is left out: one disturbed timing can be twenty times the others, and would hide any slowdown. */
const secondSlowest = (ratios) => ratios.toSorted((a, b) => a - b).at(-2);

/** One budget for each size, or null where the workload is not timed at that size. */
function budgetsOf(name, timings) {
  return BUDGETED_SIZES.map((isOfSize) => {
    const ratios = timings.filter((timing) => timing.workload === name && isOfSize(timing)).map(ratioOf);
    return ratios.length > 1 ? Math.ceil(secondSlowest(ratios) * 20) / 20 : null;
  });
}

const library = runs.flatMap((run) => run.timings);
const plugin = runs.flatMap((run) => run.plugin.timings);
const budgets = Object.fromEntries(
  WORKLOADS.map(({ name }) => [name, { library: budgetsOf(name, library), plugin: budgetsOf(name, plugin) }]),
);
const style = await resolveConfig(BUDGETS_FILE);
writeFileSync(BUDGETS_FILE, await format(JSON.stringify(budgets), { ...style, parser: 'json' }));
