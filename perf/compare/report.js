// The outcome of a comparison, as Markdown.
import { CASE_LIMIT, geometricMean, GROUP_LIMIT } from './verdict.js';

/** Smaller changes are mostly noise, and are listed only in a narrowed run. */
const NOTABLE_CASE = 1.25;
const NOTABLE_GROUP = 1.05;

function table(title, heads, lines) {
  if (lines.length === 0) return [];
  const row = (cells) => `| ${cells.join(' | ')} |`;
  return [`### ${title}`, [heads, heads.map(() => '---'), ...lines].map(row).join('\n')];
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
  return [...table(`Slower ${kind}`, heads, lines(slower)), ...table(`Faster ${kind}`, heads, lines(faster))];
}

function sizeLines([base, head]) {
  const signed = new Intl.NumberFormat('en', { signDisplay: 'exceptZero' });
  return Object.entries(head).map(([name, size]) => {
    return [name, base[name] ?? 'new', size, name in base ? signed.format(size - base[name]) : ''];
  });
}

export function failuresIn(rows) {
  return rows.filter(({ isSlower, fault }) => isSlower || fault);
}

/** `sizes` has the bundle sizes of the base and the head, by name. */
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
    ...table('New, as the base cannot run them', ['Name'], added),
    ...table('Faults', ['Name', 'Fault'], faults),
    ...table('Sizes', ['Name', 'Base', 'Working tree', 'Change'], sizeLines(sizes)),
    `${cases.length} cases were timed${mean}. ${failures > 0 ? `**Failed**, on ${failures} of the rows above.` : 'Passed.'}\n`,
  ].join('\n\n');
}
