// Times the working tree against a commit. docs/benchmark.md has the method.
import { appendFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ACCEPTED, BASE } from './base.js';
import { usableCores } from './cores.js';
import { measure } from './measure.js';
import { batchesOf } from './plan.js';
import { failuresIn, report } from './report.js';
import { withProcesses } from './side-process.js';
import { build, commitOf, sideOf, WORKING_TREE } from './sides.js';
import { judge } from './verdict.js';
import { WAYS } from './ways.js';

const USAGE = 'Usage: npm run perf:compare -- [git ref] [pattern …] [--no-build]';

function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    const options = { 'no-build': { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [ref, ...patterns] = positionals;
    return { ref, patterns, isBuilt: values['no-build'] };
  } catch (error) {
    refuse(error.message);
  }
}

async function chooseBatches(patterns) {
  // This imports the library, so it must wait for the build.
  const { COMPARED } = await import('./workloads.js');
  try {
    const batches = batchesOf(COMPARED, patterns);
    return batches.length > 0 ? batches : refuse(`No case matches ${patterns.join(' or ')}.`);
  } catch (error) {
    refuse(error.message);
  }
}

/** Writes each side's bundles of the workloads, and gives its sizes. What an older base cannot do counts as new. */
function prepare(sides, { needsPlugin, needsSizes }) {
  return withProcesses(sides, {}, async (processes) => {
    async function onBoth(name, ...args) {
      const [base, head] = await Promise.all(processes.map((side) => side.call(name, ...args)));
      if (head.error) throw new Error(head.error);
      return [base.value ?? {}, head.value];
    }
    const [, names] = await onBoth('exportedNames');
    await onBoth('writeStandIns', names);
    await onBoth('writeBundle', false);
    if (needsPlugin) await onBoth('writeBundle', true);
    return needsSizes ? onBoth('bundleSizes') : [{}, {}];
  });
}

/** Each core takes the next batch when it is free. The long batches go first, so that the cores finish together. */
async function judgeAll(sides, batches) {
  const accepted = new Map(ACCEPTED.map(({ name, reason }) => [name, reason]));
  const waiting = batches.toSorted((a, b) => b.length - a.length);
  const rows = [];
  async function workOn(core) {
    while (waiting.length > 0) {
      const batch = waiting.shift();
      const measureOnce = () => {
        console.error(`Timing ${batch.length} cases: ${batch[0].batch}`);
        return measure(sides, batch, core);
      };
      rows.push(...(await judge(measureOnce, accepted)));
    }
  }
  await Promise.all(usableCores().map(workOn));
  return rows;
}

const { ref, patterns, isBuilt } = readArguments();
const commit = commitOf(ref ?? BASE);
if (!commit && ref) refuse(`This clone has no commit ${ref}.`);
if (!commit) {
  console.log(`Nothing was compared, as this clone lacks the base commit ${BASE}.`);
  process.exit();
}

if (!isBuilt) build(WORKING_TREE);
const batches = await chooseBatches(patterns);
const sides = [sideOf(commit), WORKING_TREE];
const isNarrowed = patterns.length > 0;
const needsPlugin = batches.some(([{ way }]) => WAYS[way].withPlugin);
const sizes = await prepare(sides, { needsPlugin, needsSizes: !isNarrowed });

const rows = await judgeAll(sides, batches);
const text = report({ ref: ref ?? BASE, rows, sizes, isNarrowed });
console.log(text);
if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, text);
process.exitCode = failuresIn(rows).length > 0 ? 1 : 0;
