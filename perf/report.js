import { figure, machineOf, table, whole } from './format.js';
import { CONTENDERS } from './peers.js';
import { targets } from './targets.js';

/** One row for each target and one column for each run. */
export function targetTable(runs) {
  const columns = runs.map(targets);
  const cell = (row) => (!row ? '' : row.met ? row.measured : `**${row.measured}, missed**`);
  const rows = columns[0].map(({ work, target }) => [
    work,
    target,
    ...columns.map((column) => cell(column.find((row) => row.work === work))),
  ]);
  return table(['Work', 'Target', ...runs.map(({ machine }) => `Node ${parseInt(machine.node)}`)], rows);
}

function duration(nanoseconds) {
  if (nanoseconds < 1e3) return `${whole(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds / 1e6)} ms`;
}

/** The hand loop's time for each workload of one size, and every other contender's as a multiple of it. */
function workloadTable(results, size) {
  const timings = results.timings.filter((timing) => timing.size === size);
  const names = Object.keys(CONTENDERS).filter((name) => timings.some(({ times }) => name in times));
  const cell = (times, name) => (name === 'hand' ? duration(times.hand) : figure(times[name] / times.hand));
  const rows = timings.map(({ workload, times }) => [
    workload,
    ...names.map((name) => (name in times ? cell(times, name) : '')),
  ]);
  return table([`${whole(size)} items`, ...names.map((name) => CONTENDERS[name])], rows);
}

export function workloadTables(results) {
  const sizes = [...new Set(results.timings.map(({ size }) => size))];
  return sizes.map((size) => workloadTable(results, size)).join('\n\n');
}

export function report(results) {
  return [
    `## Speed on ${machineOf(results)}`,
    targetTable([results]),
    "Time as a multiple of the hand loop's:",
    workloadTables(results),
  ].join('\n\n');
}
