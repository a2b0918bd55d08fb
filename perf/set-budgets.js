// Sets every workload's budgets to its slowest ratios in some runs: node perf/set-budgets.js one.json two.json …
// Give it several, since V8 optimises the same code differently from one process to the next.
import { readFileSync, writeFileSync } from 'node:fs';
import { BUDGETED_SIZES, BUDGETS_FILE, ratioOf } from './goals/budgets.js';
import { WORKLOADS } from './workloads/index.js';

const runs = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, 'utf8')));
if (runs.length === 0) throw new TypeError('expected the results.json of at least one run');

/** One budget for each size, or null where the workload is not timed at that size. */
function budgetsOf(name, timings) {
  return BUDGETED_SIZES.map((isOfSize) => {
    const ratios = timings.filter((timing) => timing.workload === name && isOfSize(timing)).map(ratioOf);
    return ratios.length > 0 ? Math.ceil(Math.max(...ratios) * 20) / 20 : null;
  });
}

const library = runs.flatMap((run) => run.timings);
const plugin = runs.flatMap((run) => run.plugin.timings);
const list = (budgets) => JSON.stringify(budgets).replaceAll(',', ', ');
const lines = WORKLOADS.map(
  ({ name }) =>
    `  ${JSON.stringify(name)}: { "library": ${list(budgetsOf(name, library))}, "plugin": ${list(budgetsOf(name, plugin))} }`,
);
writeFileSync(BUDGETS_FILE, `{\n${lines.join(',\n')}\n}\n`);
