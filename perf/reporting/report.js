import { relative } from 'node:path';
import { CEILINGS } from '../ceilings.js';
import { CONTENDERS, EVERYONE } from '../timing/contenders.js';
import { duration, figure, machineOf, table, whole } from './format.js';
import { groupsOf, inGroup } from './ratios.js';
import { groupTable, peerTable, scriptTable } from './summary.js';

const namesIn = (timings) => EVERYONE.filter((name) => timings.some(({ times }) => name in times));

/** The hand loop's time, or another contender's as a multiple of it, with the spread of its samples. */
function cell({ times, margins = {} }, name) {
  if (!(name in times)) return '';
  const time = name === 'hand' ? duration(times.hand) : figure(times[name] / times.hand);
  return margins[name] === undefined ? time : `${time} ±${Math.round(margins[name])}%`;
}

function workloadTable(timings) {
  const names = namesIn(timings);
  const rows = timings
    .toSorted((a, b) => a.size - b.size)
    .map((timing) => [timing.workload, whole(timing.size), ...names.map((name) => cell(timing, name))]);
  return table(['Workload', 'Items', ...names.map((name) => CONTENDERS[name])], rows);
}

const groupSections = (timings, suffix = '') =>
  groupsOf(timings).flatMap((group) => [`### ${group}${suffix}`, workloadTable(inGroup(timings, group))]);

function sizeTable({ sizes }) {
  const rows = Object.entries(CEILINGS).map(([id, { name, most }]) => [name, whole(sizes[id]), whole(most)]);
  return table(['What', 'Size', 'Ceiling'], rows);
}

/** The failures, the means and the sizes, in Markdown. */
export function overview(results) {
  return [
    ...results.failures.map((failure) => `**Failed:** ${failure}`),
    '## Speed',
    `Time as a multiple of a hand-written loop's: the mean, and the worst case in brackets. ${machineOf(results)}.`,
    groupTable(results),
    "Mean time as a multiple of a seqfuse chain's.",
    peerTable(results),
    '## Scripts',
    scriptTable(results),
    '## Sizes',
    sizeTable(results),
  ].join('\n\n');
}

function siteSections(sites) {
  const left = sites.filter(({ fused }) => !fused);
  return [
    '## What the plugin left alone',
    `It fused ${sites.length - left.length} of the ${sites.length} pipelines that it found in the workloads.`,
    left.map(({ file, line, reason }) => `- ${relative('.', file)}:${line}: ${reason}`).join('\n'),
  ];
}

export function report(results, sites) {
  return [
    overview(results),
    '## Each workload',
    "The hand loop's time, and every other contender's as a multiple of it. Each time is a median, and ± is half the range of its samples.",
    ...groupSections(results.timings),
    ...groupSections(results.pluginTimings, ', with the plugin and no code generation'),
    ...siteSections(sites),
  ].join('\n\n');
}

export function timingLine(timing) {
  const { group, workload, size } = timing;
  const cells = namesIn([timing]).map((name) => `${name} ${cell(timing, name).padEnd(name === 'hand' ? 12 : 9)}`);
  return `${`${group}/${workload}`.padEnd(54)} ${whole(size).padStart(9)}  ${cells.join('  ')}`.trimEnd();
}

export const scriptLine = ({ name, against, ratio }) => `scripts/${name}: ${figure(ratio)}× the time of ${against}`;
