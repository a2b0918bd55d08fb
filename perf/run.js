// Compares seqfuse with the hand loop and its peers, and writes perf/out/report.md and results.json.
//   --short    smaller inputs and fewer rounds
//   --budgets  also fail when a pipeline is clearly over its budget
//   --save     keep the results in perf/results, for `npm run generate`
// A wrong result or an oversized bundle always fails.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { overBudget, overSize } from './budgets.js';
import { collect, FULL, SHORT } from './collect.js';
import { measure } from './measure.js';
import { report } from './report.js';
import { WORKLOADS } from './workloads/index.js';

const flag = { type: 'boolean' };
const { short, budgets, save } = parseArgs({ options: { short: flag, budgets: flag, save: flag } }).values;
if (short && save) throw new Error('--save keeps the figures for the manual, so it needs a full run: drop --short');

const folder = (name) => {
  const path = fileURLToPath(new URL(name, import.meta.url));
  mkdirSync(path, { recursive: true });
  return path;
};

function measureAgain({ workload, size }) {
  const only = ['hand', 'chained', 'piped'];
  return measure(
    WORKLOADS.find(({ name }) => name === workload),
    size,
    { rounds: 10, only },
  );
}

const out = folder('out');
const results = await collect(short ? SHORT : FULL, out);
const failures = [...overSize(results.sizes), ...(budgets ? overBudget(results.timings, measureAgain) : [])];
const caveat = short ? ['This is the short form. The targets are meant for the larger inputs of a full run.'] : [];
const text = [...caveat, report(results), ...failures.map((failure) => `**Failed:** ${failure}`)].join('\n\n');
const json = `${JSON.stringify(results, (_, value) => (value % 1 ? Number(value.toPrecision(4)) : value))}\n`;

writeFileSync(`${out}/report.md`, `${text}\n`);
writeFileSync(`${out}/results.json`, json);
if (save) writeFileSync(`${folder('results')}/node-${parseInt(process.versions.node)}.json`, json);
console.log(text);
if (failures.length > 0) process.exitCode = 1;
