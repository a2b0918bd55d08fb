// The outcome of a comparison, as Markdown.
import { CEILINGS } from '../ceilings.js';
import { table } from '../reporting/format.js';
import { geometricMean } from '../reporting/statistics.js';
import { CASE_LIMIT, GROUP_LIMIT } from './verdict.js';

/** Smaller changes are mostly noise, and are listed only in a narrowed run. */
const NOTABLE_CASE = 1.25;
const NOTABLE_GROUP = 1.05;

function section(title, heads, lines) {
  return lines.length > 0 ? [`### ${title}`, table(heads, lines)] : [];
}

function remarkOn({ isSlower, reason }) {
  if (reason) return `accepted: ${reason}`;
  return isSlower ? '**too slow**' : '';
}

function changes(kind, rows, notable) {
  const lines = (chosen) => chosen.map((row) => [row.name, row.ratio.toFixed(2), remarkOn(row)]);
  const slowestFirst = rows.toSorted((a, b) => b.ratio - a.ratio);
  const slower = slowestFirst.filter(({ ratio }) => ratio >= notable);
  const faster = slowestFirst.filter(({ ratio }) => ratio < 1 / notable).reverse();
  const heads = ['Name', 'Time', 'Remark'];
  return [...section(`Slower ${kind}`, heads, lines(slower)), ...section(`Faster ${kind}`, heads, lines(faster))];
}

function sizeLines([base, head]) {
  const signed = new Intl.NumberFormat('en', { signDisplay: 'exceptZero' });
  return Object.entries(head).map(([id, size]) => {
    const change = id in base ? signed.format(size - base[id]) : '';
    return [CEILINGS[id]?.name ?? id, base[id] ?? 'new', size, change];
  });
}

export function failuresIn(rows) {
  return rows.filter(({ isSlower, fault }) => isSlower || fault);
}

/** `sizes` has the bundle sizes of the base and the head, by their ids in `CEILINGS`. */
export function report({ ref, rows, sizes, isNarrowed }) {
  const groups = rows.filter(({ isGroup }) => isGroup);
  const cases = rows.filter(({ isGroup, ratio }) => !isGroup && ratio !== undefined);
  const faults = rows.filter(({ fault }) => fault).map(({ name, fault }) => [name, fault]);
  const added = rows.filter(({ isNew }) => isNew).map(({ name }) => [name]);
  const mean = cases.length > 0 ? `, with a mean of ${geometricMean(cases.map(({ ratio }) => ratio)).toFixed(2)}` : '';
  const failures = failuresIn(rows).length;
  const limits = `The limits are ${CASE_LIMIT} for a case and ${GROUP_LIMIT} for a group's mean.`;
  return [
    `## The working tree against ${ref}`,
    `Times are multiples of the base's. ${limits}`,
    ...changes('groups', groups, isNarrowed ? 1 : NOTABLE_GROUP),
    ...changes('cases', cases, isNarrowed ? 1 : NOTABLE_CASE),
    ...section('New, as the base cannot run them', ['Name'], added),
    ...section('Faults', ['Name', 'Fault'], faults),
    ...section('Sizes', ['Name', 'Base', 'Working tree', 'Change'], sizeLines(sizes)),
    `${cases.length} cases were timed${mean}. ${failures > 0 ? `**Failed**, on ${failures} of the rows above.` : 'Passed.'}\n`,
  ].join('\n\n');
}
