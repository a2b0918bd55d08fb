import { table } from './format.js';

const outcome = ({ measured, met }) => (met ? measured : `**${measured}, missed**`);

export function targetTable(targets) {
  const rows = targets.map((row) => [row.work, row.target, outcome(row)]);
  return table(['Work', 'Target', 'Measured'], rows);
}

/** The targets whose names start with `topic` and a colon, without that start. */
export function targetsOn(topic, { targets }) {
  const start = `${topic}: `;
  const chosen = targets.filter(({ work }) => work.startsWith(start));
  return targetTable(chosen.map((row) => ({ ...row, work: row.work.slice(start.length) })));
}

export function targetsApartFrom(topics, { targets }) {
  return targetTable(targets.filter(({ work }) => !topics.some((topic) => work.startsWith(`${topic}: `))));
}
