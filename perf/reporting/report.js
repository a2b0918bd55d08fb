import { relative } from 'node:path';
import { CONTENDERS, EVERYONE } from '../timing/contenders.js';
import { duration, figure, table, whole } from './format.js';
import { groupsOf, inGroup } from './ratios.js';
import { summary } from './summary.js';
import { targetTable } from './target-table.js';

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

/** Failures, the headline table and the targets, in Markdown. */
export function overview(results) {
  return [
    ...results.failures.map((failure) => `**Failed:** ${failure}`),
    '## Speed',
    summary([results]),
    '## Targets',
    targetTable(results.targets),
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
    ...groupSections(results.plugin.timings, ', with the plugin and no code generation'),
    ...siteSections(sites),
  ].join('\n\n');
}

export function timingLine(timing) {
  const { group, workload, size } = timing;
  const cells = namesIn([timing]).map((name) => `${name} ${cell(timing, name).padEnd(name === 'hand' ? 12 : 9)}`);
  return `${`${group}/${workload}`.padEnd(54)} ${whole(size).padStart(9)}  ${cells.join('  ')}`.trimEnd();
}

export const targetLine = ({ work, target, measured, met }) =>
  `${work}: ${measured} (${target}${met ? '' : ', missed'})`;
