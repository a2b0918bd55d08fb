// The README's chart, as SVG. Each bar starts at the hand loop's time, on a logarithmic scale.
import { figure, whole } from './format.js';
import { headlineRows } from './headline.js';

const [JOB_WIDTH, NAME_WIDTH, PANEL_WIDTH] = [120, 100, 320];
const [TOP, BAR_HEIGHT, JOB_GAP] = [64, 13, 14];
/** Where in a panel the hand loop's time is, and how far from it ten times that. */
const [ORIGIN, TENFOLD] = [30, 78];
const [OURS, THEIRS, INK] = ['#0b62d6', '#a5adb8', '#1f2328'];

const text = (x, y, content, style = '') => `<text x="${x}" y="${y}"${style}>${content}</text>`;
const BOLD = ' font-size="13" font-weight="bold"';
const originOf = (panel) => JOB_WIDTH + NAME_WIDTH + panel * PANEL_WIDTH + ORIGIN;

function bar({ ratio, isOurs }, origin, y) {
  const end = origin + Math.round(Math.log10(ratio) * TENFOLD);
  const [left, right] = [Math.min(origin, end), Math.max(origin, end)];
  const fill = isOurs ? OURS : THEIRS;
  return [
    `<rect x="${left}" y="${y + 1}" width="${right - left}" height="${BAR_HEIGHT - 2}" fill="${fill}"/>`,
    text(right + 4, y + BAR_HEIGHT - 3, `${figure(ratio)}×`),
  ];
}

/** One job: its name, its contenders' names, and a panel of bars for each size. */
function job(rows, top) {
  const yOf = (place) => top + place * BAR_HEIGHT;
  const nameOf = ({ name }, place) => text(JOB_WIDTH + NAME_WIDTH, yOf(place + 1) - 3, name, ' text-anchor="end"');
  return [
    text(12, yOf(1), rows[0].job, BOLD),
    ...rows[0].ratios.map(nameOf),
    ...rows.flatMap(({ ratios }, panel) => ratios.flatMap((entry, place) => bar(entry, originOf(panel), yOf(place)))),
  ];
}

export function chart(run) {
  const rows = headlineRows(run);
  const [jobs, sizes] = ['job', 'size'].map((key) => [...new Set(rows.map((row) => row[key]))]);
  const jobHeight = rows[0].ratios.length * BAR_HEIGHT + JOB_GAP;
  const [width, height] = [originOf(sizes.length) - ORIGIN, TOP + jobs.length * jobHeight];
  const rowsOf = (name) => rows.filter((row) => row.job === name);
  const axis = (size, panel) => [
    text(originOf(panel), TOP - 12, `${whole(size)} items`, BOLD),
    `<path d="M${originOf(panel)} ${TOP - 4}V${height - JOB_GAP + 4}" stroke="${INK}"/>`,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="11" fill="${INK}">`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    text(12, 24, 'Time as a multiple of a hand-written loop’s (the vertical line). Shorter is faster. Logarithmic scale.', ' font-size="13"'), // prettier-ignore
    ...jobs.flatMap((name, place) => job(rowsOf(name), TOP + place * jobHeight)),
    ...sizes.flatMap(axis),
    '</svg>\n',
  ].join('\n');
}
