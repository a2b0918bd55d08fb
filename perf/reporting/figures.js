// Every figure in the manual, from the published run, by the name of the span that shows it.
import { readFileSync } from 'node:fs';
import { figure, kilobytes, machineOf, table, whole } from './format.js';
import { choiceTable, jobTables } from './headline.js';
import { inGroup, LARGE, meanRatio, TINY } from './ratios.js';
import { groupTable, peerTable, scriptTable } from './summary.js';

export const PUBLISHED = 'perf/results/published.json';

export const publishedRun = () => JSON.parse(readFileSync(PUBLISHED, 'utf8'));

function pipelineSizes({ sizes }) {
  const row = (label, ids) => [label, ...ids.map((id) => kilobytes(sizes[id]))];
  return table(
    ['Written as', 'Full build', 'Lean build', 'With the plugin'],
    [row('a chain', ['seq', 'leanSeq', 'fusedPipe']), row('a pipe', ['pipe', 'leanPipe', 'fusedPipe'])],
  );
}

function applicationSizes({ application: { full, lean, esToolkit, remeda, lodash } }) {
  const peer = (label, bytes) => [label, kilobytes(bytes), ''];
  const ours = (label, way) => [label, kilobytes(full[way]), kilobytes(lean[way])];
  const rows = [
    peer('es-toolkit', esToolkit),
    peer('Remeda', remeda),
    peer('lodash-es', lodash),
    ours('seqfuse, as pipes (an estimate)', 'pipes'),
    ours('seqfuse, as chains', 'chains'),
    ours('chains, with the plugin', 'fused'),
    ours('chains, with the plugin and `prune`', 'pruned'),
  ];
  return table(['The application on', 'Size', 'Lean build'], rows);
}

export function figuresOf(run) {
  const { sizes, application, timings, plan } = run;
  const everyday = (isOfSize) => inGroup(timings, 'everyday').filter(isOfSize);
  return {
    machine: machineOf(run),
    choices: choiceTable(run),
    jobs: jobTables(run),
    groups: groupTable(run),
    peers: peerTable(run),
    scripts: scriptTable(run),
    scriptItems: whole(plan.scriptItems),
    unfusedLarge: figure(meanRatio(everyday(LARGE), ['unfused'], 'hand')),
    unfusedTiny: figure(meanRatio(everyday(TINY), ['unfused'], 'hand')),
    helpersLarge: figure(meanRatio(everyday(LARGE), ['helpers'], 'chained')),
    costs: pipelineSizes(run),
    application: applicationSizes(run),
    onLodash: kilobytes(application.lodash),
    contained: kilobytes(sizes.sampleContained),
    containedOnLodash: kilobytes(application.containedOnLodash),
    fusedOne: kilobytes(sizes.fusedPipe),
    fusedTen: kilobytes(sizes.fusedTen),
    fusedMany: kilobytes(sizes.fusedMany),
    installed: `${(sizes.installed / 1e6).toFixed(1)} MB`,
  };
}
