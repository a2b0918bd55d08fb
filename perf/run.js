// Compares seqfuse with the hand loop and its peers. `npm run perf -- --help` lists the options.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { overCeilings } from './ceilings.js';
import { folder } from './folders.js';
import { parseOptions, USAGE } from './options.js';
import { PUBLISHED } from './reporting/figures.js';
import { overview, report, scriptLine, timingLine } from './reporting/report.js';
import { select } from './select.js';
import { measureApplication } from './studies/sample-app.js';
import { SCRIPTS } from './studies/script-jobs.js';
import { measureScripts } from './studies/scripts.js';
import { measureSizes } from './studies/sizes.js';
import { EVERYONE, hasIteratorHelpers, MAIN } from './timing/contenders.js';
import { measureAll } from './timing/measure.js';
import { measureWithPlugin } from './timing/plugin.js';
import { runTwins } from './timing/twins.js';
import { warmUp } from './timing/warm-up.js';
import { WORKLOADS } from './workloads/index.js';

const showTiming = (timing) => console.log(timingLine(timing));
const showScript = (script) => console.log(scriptLine(script));

async function timeWithLibrary(workloads, namesFor, plan) {
  if (workloads.length > 0) warmUp([...new Set(workloads.flatMap(namesFor))]);
  await runTwins(workloads, namesFor, plan);
  return measureAll(workloads, namesFor, plan, showTiming);
}

async function timeWithPlugin(workloads, plan) {
  const fused = await measureWithPlugin(workloads, plan);
  for (const timing of fused.timings) showTiming({ ...timing, group: `plugin: ${timing.group}` });
  return fused;
}

/** Prints what the patterns match, and gives the failures. */
async function runSome({ patterns, plan, peers, plugin }) {
  const [workloads, scripts] = [WORKLOADS, SCRIPTS].map((candidates) => select(candidates, patterns));
  if (workloads.length + scripts.length === 0)
    return [`nothing matches ${patterns.join(' or ')}; --list has the names`];
  const names = peers ? EVERYONE : MAIN;
  const timed = plugin ? await timeWithPlugin(workloads, plan) : await timeWithLibrary(workloads, () => names, plan);
  return [...timed.failures, ...measureScripts(scripts, plan, showScript).failures];
}

/** Four digits are more than a timing can be trusted for. Sizes are whole numbers, and stay exact. */
const rounded = (_, value) => (value % 1 ? Number(value.toPrecision(4)) : value);

/** Measures everything, writes the report, and gives the failures. */
async function runAll({ plan, short, save }) {
  if (save && !hasIteratorHelpers) return ['--save needs Node 22 or later, as the manual shows the iterator helpers'];
  // Sizes go first: a bundle that gives a wrong result throws, and should do so before minutes of timing.
  const sizes = await measureSizes();
  const application = await measureApplication();
  const timed = await timeWithLibrary(WORKLOADS, ({ withPeers }) => (withPeers ? EVERYONE : MAIN), plan);
  // The time of a keyed workload goes into sorting and hashing, which the plugin leaves as they are.
  const streamed = WORKLOADS.filter(({ group }) => group !== 'keyed');
  const fused = await timeWithPlugin(streamed, plan);
  const scripts = measureScripts(SCRIPTS, plan, showScript);
  const failedTimings = [...timed.failures, ...fused.failures, ...scripts.failures];
  const results = {
    machine: { node: process.versions.node, cpu: cpus()[0]?.model, cores: cpus().length },
    plan,
    timings: timed.timings,
    pluginTimings: fused.timings,
    scripts: scripts.ratios,
    sizes,
    application,
    failures: [...failedTimings, ...overCeilings(sizes)],
  };

  const caveat = short ? 'This is the short form. It checks results and sizes, and its timings are rough.\n\n' : '';
  const json = `${JSON.stringify(results, rounded)}\n`;
  writeFileSync(`${folder('out')}/results.json`, json);
  // A size over its ceiling fails the run, but is still a true figure.
  if (save && failedTimings.length === 0) writeFileSync(PUBLISHED, json);
  writeFileSync(`${folder('out')}/report.md`, `${caveat}${report(results, fused.sites)}\n`);
  console.log(`\n${caveat}${overview(results)}\n\nWrote perf/out/report.md after ${Math.round(process.uptime())} s.`);
  if (save) console.log(failedTimings.length === 0 ? `Saved ${PUBLISHED}.` : 'Nothing was saved, as a timing failed.');
  return results.failures;
}

function list({ patterns }) {
  const all = [...WORKLOADS, ...SCRIPTS];
  for (const { group, name } of patterns.length > 0 ? select(all, patterns) : all) console.log(`${group}/${name}`);
}

const options = parseOptions(process.argv.slice(2));
if (options.help) console.log(USAGE);
else if (options.list) list(options);
else {
  const failures = await (options.patterns.length > 0 ? runSome(options) : runAll(options));
  for (const failure of failures) console.error(`Failed: ${failure}`);
  if (failures.length > 0) process.exitCode = 1;
}
