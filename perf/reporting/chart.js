// The README's chart, as SVG. It is narrow enough for a phone, with a panel for each size, one below the other.
import { figure } from './format.js';
import { headline } from './headline.js';

const WIDTH = 400;
/** Where the names start, where the figures end, and the two ends of the scale. */
const [NAME_X, FIGURE_X, LEFT, RIGHT] = [10, 172, 184, 380];
const [LEGEND_HEIGHT, ROW_HEIGHT] = [68, 22];
const [OURS, THEIRS, GRID, INK] = ['#5b9cf5', '#b9c0ca', '#d8dde3', '#1f2328'];
const LEGEND = [
  'Time as a multiple of a hand-written loop’s,',
  'on a logarithmic scale. Shorter is faster.',
  'Bar: mean of six jobs. Line: best to worst.',
];

const text = (x, y, content, style = '') => `<text x="${x}" y="${y}"${style}>${content}</text>`;
const line = (path, colour) => `<path d="${path}" stroke="${colour}"/>`;

/** One scale for all panels, wide enough for every ratio: its `ticks`, and `xOf(ratio)`. */
function scaleFor(panels) {
  const all = panels.flatMap(({ contenders }) => contenders.flatMap(({ ratios }) => ratios));
  const [least, most] = [Math.min(1, ...all), Math.max(10, ...all)];
  return {
    ticks: [1, 10, 100, 1000].filter((tick) => tick <= most),
    xOf: (ratio) => Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / least)) / Math.log(most / least)),
  };
}

function row({ name, isOurs, ratios, mean }, top, { xOf }) {
  const [left, right] = [Math.min(1, mean), Math.max(1, mean)].map(xOf);
  const [best, worst] = [Math.min(...ratios), Math.max(...ratios)].map(xOf);
  return [
    text(NAME_X, top + 16, name),
    text(FIGURE_X, top + 16, `${figure(mean)}×`, ' text-anchor="end"'),
    `<rect x="${left}" y="${top + 3}" width="${right - left}" height="16" fill="${isOurs ? OURS : THEIRS}"/>`,
    line(`M${best} ${top + 8}v6m0 -3H${worst}m0 -3v6`, INK),
  ];
}

/** A row for the title and the ticks, then one for each contender. */
function panel({ title, contenders }, top, scale) {
  const rowsTop = top + ROW_HEIGHT;
  const tick = (ratio) => [
    text(scale.xOf(ratio), top + 16, `${ratio}×`, ' text-anchor="middle"'),
    line(`M${scale.xOf(ratio)} ${rowsTop}v${contenders.length * ROW_HEIGHT}`, ratio === 1 ? INK : GRID),
  ];
  return [
    text(NAME_X, top + 16, title, ' font-weight="bold"'),
    ...scale.ticks.flatMap(tick),
    ...contenders.flatMap((contender, place) => row(contender, rowsTop + place * ROW_HEIGHT, scale)),
  ];
}

export function chart(run) {
  const panels = headline(run);
  const scale = scaleFor(panels);
  const panelHeight = (panels[0].contenders.length + 2) * ROW_HEIGHT;
  const height = LEGEND_HEIGHT + panels.length * panelHeight;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="14" fill="${INK}">`,
    `<rect width="${WIDTH}" height="${height}" fill="white"/>`,
    ...LEGEND.map((words, place) => text(NAME_X, 20 + place * 18, words)),
    ...panels.flatMap((one, place) => panel(one, LEGEND_HEIGHT + place * panelHeight, scale)),
    '</svg>\n',
  ].join('\n');
}
