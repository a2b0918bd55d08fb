// Every figure in the manual, from the saved results, by the name of the span that shows it.
import { readdirSync, readFileSync } from 'node:fs';
import { SIZES } from '../goals/size.js';
import { OURS } from '../timing/contenders.js';
import { figure, machineOf, table, whole } from './format.js';
import { headlineTable } from './headline.js';
import { inGroup, LARGE, meanRatio, MEDIUM, TINY } from './ratios.js';
import { summary } from './summary.js';
import { targetsApartFrom, targetsOn } from './target-table.js';

/** The saved runs of the newest version that has any, oldest Node first. Runs of other versions measured other code. */
export function savedRuns(folder = 'perf/results') {
  const runs = readdirSync(folder).map((name) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')));
  const byNumbers = new Intl.Collator('en', { numeric: true }).compare;
  const versionOf = (run) => run.version ?? '';
  const newest = runs.map(versionOf).sort(byNumbers).at(-1);
  return runs.filter((run) => versionOf(run) === newest).sort((a, b) => byNumbers(a.machine.node, b.machine.node));
}

/** The measured size of one of `SIZES`. */
function kilobytes({ targets }, id) {
  const target = targets.find(({ work }) => work === `size: ${SIZES[id].name}`);
  if (!target) throw new Error(`The saved results have no size named "${SIZES[id].name}"`);
  const bytes = Number(target.measured.replace(/\D/g, ''));
  return `${(bytes / 1000).toFixed(1)} kB`;
}

function bundleCosts(run) {
  const row = (label, ids) => [label, ...ids.map((id) => kilobytes(run, id))];
  return table(
    ['Written as', 'Full build', 'Lean build', 'With the plugin'],
    [row('a chain', ['seq', 'leanSeq', 'fusedPipe']), row('a pipe', ['pipe', 'leanPipe', 'fusedPipe'])],
  );
}

function meanOf({ timings }, group, isOfSize, subjects, others) {
  return figure(meanRatio(inGroup(timings, group).filter(isOfSize), subjects, others));
}

function withoutCodeGeneration(run) {
  const rivals = { 'the hand loop': ['hand'], 'the faster of lodash and Remeda': ['lodash', 'remeda'] };
  const rows = ['everyday', 'streaming'].flatMap((group) =>
    Object.entries(rivals).map(([label, others]) => [
      group,
      label,
      ...[TINY, MEDIUM, LARGE].map((isOfSize) => meanOf(run, group, isOfSize, ['cursors'], others)),
    ]),
  );
  return table(['Group', 'Mean time against', '10 items', '1,000', whole(run.plan.largest)], rows);
}

/** The topics whose targets have a table of their own, by the name of its span. */
const TOPICS = { scripts: 'a whole script', loading: 'loading', sizes: 'size' };

export function figuresOf(runs) {
  const [main] = runs;
  return {
    headline: headlineTable(main),
    speed: summary(runs),
    machine: machineOf(main),
    costs: bundleCosts(main),
    unfused: withoutCodeGeneration(main),
    unfusedLarge: meanOf(main, 'everyday', LARGE, ['cursors'], ['hand']),
    unfusedTiny: meanOf(main, 'everyday', TINY, ['cursors'], ['hand']),
    tinyAgainstArray: meanOf(main, 'streaming', TINY, OURS, ['array']),
    seqSize: kilobytes(main, 'seq'),
    pipeSize: kilobytes(main, 'pipe'),
    leanSeqSize: kilobytes(main, 'leanSeq'),
    leanPipeSize: kilobytes(main, 'leanPipe'),
    fusedSize: kilobytes(main, 'fusedPipe'),
    ...Object.fromEntries(Object.entries(TOPICS).map(([span, topic]) => [span, targetsOn(topic, main)])),
    targets: targetsApartFrom(Object.values(TOPICS), main),
  };
}
