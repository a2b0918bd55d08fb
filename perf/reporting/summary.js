// The tables that both the report and the manual show.
import { CONTENDERS, EVERYONE, MAIN, OURS } from '../timing/contenders.js';
import { figure, table, whole } from './format.js';
import { groupsOf, inGroup, LARGE, meanRatio, MEDIUM, ratios, TINY } from './ratios.js';
import { geometricMean } from './statistics.js';

/** The mean and the worst case. Each group counts the same, however many workloads it has. */
function meanAndWorst(timings) {
  if (timings.length === 0) return '';
  const means = groupsOf(timings).map((group) => meanRatio(inGroup(timings, group), OURS, 'hand'));
  return `${figure(geometricMean(means))} (${figure(Math.max(...ratios(timings, OURS, 'hand')))})`;
}

/** Each group against the hand loop, at each size, without and with the plugin. */
export function groupTable({ timings, pluginTimings, plan }) {
  function row(label, pick) {
    const count = new Set(pick(timings).map(({ group, workload }) => `${group}/${workload}`)).size;
    const cellsAt = (isOfSize) => [timings, pluginTimings].map((all) => meanAndWorst(pick(all).filter(isOfSize)));
    return [label, count, ...[TINY, MEDIUM, LARGE].flatMap(cellsAt)];
  }
  const columns = ['10 items', '1,000', whole(plan.largest)].flatMap((size) => [size, 'plugin']);
  const rows = groupsOf(timings).map((group) => row(group, (all) => inGroup(all, group)));
  return table(['Group', 'Jobs', ...columns], [...rows, row('**all**', (all) => all)]);
}

/** The mean time of each other contender as a multiple of a seqfuse chain's, over the workloads that it has. */
export function peerTable({ timings }) {
  const columns = [
    ['objects', inGroup(timings, 'objects')],
    ...[TINY, MEDIUM, LARGE].map((isOfSize) => {
      const chosen = inGroup(timings, 'streaming').filter(isOfSize);
      return [`streaming, ${whole(chosen[0]?.size)}`, chosen];
    }),
  ].filter(([, chosen]) => chosen.length > 0);

  function cell(name, chosen) {
    const mean = meanRatio(chosen, [name], 'chained');
    return Number.isNaN(mean) ? '' : figure(mean);
  }
  const others = EVERYONE.filter((name) => !MAIN.includes(name));
  const rows = others.map((name) => [CONTENDERS[name], ...columns.map(([, chosen]) => cell(name, chosen))]);
  return table(['Library', ...columns.map(([title]) => title)], rows);
}

export function scriptTable({ scripts }) {
  const rows = scripts.map(({ name, against, ratio }) => [name, against, figure(ratio)]);
  return table(['Script', 'Against', 'Time'], rows);
}
