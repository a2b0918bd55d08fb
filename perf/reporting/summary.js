import { OURS } from '../timing/contenders.js';
import { figure, machineOf, table, whole } from './format.js';
import { groupsOf, inGroup, LARGE, meanRatio, MEDIUM, TINY, worstRatio } from './ratios.js';
import { geometricMean } from './statistics.js';

/** The mean and the worst case. Each group counts the same, however many workloads it has. */
function cell(timings) {
  if (timings.length === 0) return '';
  const means = groupsOf(timings).map((group) => meanRatio(inGroup(timings, group), OURS, ['hand']));
  return `${figure(geometricMean(means))} (${figure(worstRatio(timings, OURS, ['hand']))})`;
}

/** The headline table: each group of the first run, then all the groups of every run. */
export function summary(runs) {
  const [main, ...others] = runs;
  const hasPlugin = runs.some((run) => run.plugin);
  const columns = [
    ['10 items', TINY],
    ['1,000', MEDIUM],
    [whole(main.plan.largest), LARGE],
  ].flatMap(([title, isOfSize]) => [
    [title, (run) => run.timings.filter(isOfSize)],
    ...(hasPlugin ? [['with the plugin', (run) => run.plugin?.timings.filter(isOfSize) ?? []]] : []),
  ]);

  function row(label, run, pick = (timings) => timings) {
    const count = new Set(pick(run.timings).map(({ group, workload }) => `${group}/${workload}`)).size;
    return [label, count, ...columns.map(([, timingsOf]) => cell(pick(timingsOf(run))))];
  }

  const rows = [
    ...groupsOf(main.timings).map((group) => row(group, main, (timings) => inGroup(timings, group))),
    row('**all groups**', main),
    ...others.map((run) => row(`all groups, Node ${parseInt(run.machine.node)}`, run)),
  ];
  return [
    `Time as a multiple of a hand-written loop's: the mean, and the worst case in brackets. ${machineOf(main)}.`,
    table(['Group', 'Workloads', ...columns.map(([title]) => title)], rows),
  ].join('\n\n');
}
