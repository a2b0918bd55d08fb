// Compares seqfuse with the hand loop and its peers. `npm run perf -- --help` lists the options.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { isMeasured } from './goals/bounds.js';
import { isOverBudget, overBudget } from './goals/budgets.js';
import { EVERYONE, MAIN } from './timing/contenders.js';
import { folder } from './folders.js';
import { measure, measureAll } from './timing/measure.js';
import { parseOptions, USAGE } from './options.js';
import { LONG } from './timing/plans.js';
import { measureWithPlugin, pluginTargets } from './timing/plugin.js';
import { overview, report, targetLine, timingLine } from './reporting/report.js';
import { select } from './select.js';
import { runStudies, STUDIES } from './studies/index.js';
import { targetsOf } from './goals/targets.js';
import { runTwins } from './timing/twins.js';
import { warmUp } from './timing/warm-up.js';
import { WORKLOADS } from './workloads/index.js';

const showTiming = (timing) => console.log(timingLine(timing));
const showTarget = (target) => console.log(targetLine(target));

async function timeWithLibrary(workloads, namesFor, plan) {
  if (workloads.length > 0) warmUp([...new Set(workloads.flatMap(namesFor))]);
  await runTwins(workloads, namesFor);
  return measureAll(workloads, namesFor, plan, showTiming);
}

async function timeWithPlugin(workloads, plan) {
  const fused = await measureWithPlugin(workloads, plan);
  for (const timing of fused.timings) showTiming({ ...timing, group: `plugin: ${timing.group}` });
  return fused;
}

function showTargetsOf(timings) {
  const targets = targetsOf(timings).filter(isMeasured);
  if (targets.length > 0) console.log('\nTargets, over just the workloads above:');
  targets.forEach(showTarget);
}

/** Prints what the patterns match, and gives the failures. */
async function runSome({ patterns, plan, peers, plugin }) {
  const [workloads, studies] = [WORKLOADS, STUDIES].map((candidates) => select(candidates, patterns));
  if (workloads.length + studies.length === 0)
    return [`nothing matches ${patterns.join(' or ')}; --list has the names`];
  const names = peers ? EVERYONE : MAIN;
  const timed = plugin ? await timeWithPlugin(workloads, plan) : await timeWithLibrary(workloads, () => names, plan);
  if (!plugin) showTargetsOf(timed.timings);
  const studied = await runStudies(studies, plan, showTarget);
  return [...timed.failures, ...studied.failures];
}

const workloadOf = (timing) => WORKLOADS.find(({ group, name }) => group === timing.group && name === timing.workload);

/** A timing that is over its budget is measured again at greater length, and fails only if it still is. */
async function budgetFailures(timings, fusedTimings) {
  const measureAgain = (timing) => measure(workloadOf(timing), timing.size, MAIN, LONG);
  const failures = overBudget(timings, measureAgain);
  for (const timing of fusedTimings.filter((timing) => isOverBudget(timing, 'plugin'))) {
    const again = await measureWithPlugin([workloadOf(timing)], { ...LONG, sizes: [timing.size] });
    failures.push(...again.failures, ...overBudget(again.timings, (same) => same, 'plugin'));
  }
  return failures;
}

/** Measures everything, writes the report, and gives the failures. */
async function runAll({ plan, short, budgets, save }) {
  const timed = await timeWithLibrary(WORKLOADS, ({ withPeers }) => (withPeers ? EVERYONE : MAIN), plan);
  // The time of a keyed workload goes into sorting and hashing, which the plugin leaves as they are.
  const streamed = WORKLOADS.filter(({ group }) => group !== 'keyed');
  const fused = await timeWithPlugin(streamed, plan);
  const studied = await runStudies(STUDIES, plan, showTarget);
  const results = {
    version: JSON.parse(readFileSync('package.json', 'utf8')).version,
    machine: { node: process.versions.node, cpu: cpus()[0]?.model, cores: cpus().length },
    plan,
    timings: timed.timings,
    plugin: { timings: fused.timings },
    targets: [...targetsOf(timed.timings), ...pluginTargets(fused.timings), ...studied.targets],
    failures: [
      ...timed.failures,
      ...fused.failures,
      ...studied.failures,
      ...(budgets ? await budgetFailures(timed.timings, fused.timings) : []),
    ],
  };

  const caveat = short ? 'This is the short form. The targets are meant for the inputs of a full run.\n\n' : '';
  const json = `${JSON.stringify(results, (_, value) => (value % 1 ? Number(value.toPrecision(4)) : value))}\n`;
  writeFileSync(`${folder('out')}/report.md`, `${caveat}${report(results, fused.sites)}\n`);
  writeFileSync(`${folder('out')}/results.json`, json);
  if (save && results.failures.length === 0) {
    writeFileSync(`${folder('results')}/node-${parseInt(process.versions.node)}.json`, json);
  }
  console.log(`\n${caveat}${overview(results)}\n\nWrote perf/out/report.md after ${Math.round(process.uptime())} s.`);
  if (save && results.failures.length > 0) console.error('Nothing was saved, because of these failures:');
  return results.failures;
}

function list({ patterns }) {
  const all = [...WORKLOADS, ...STUDIES];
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
