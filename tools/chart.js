import { figure, machineOf, whole } from '../perf/format.js';
import { CONTENDERS } from '../perf/peers.js';
import { meanRatio, timingsOf } from '../perf/ratios.js';

const OURS = { chained: 'seqfuse, chained', piped: 'seqfuse, piped', cursors: 'seqfuse, compile off' };
const [WIDTH, LABELS, ROW, TOP] = [720, 160, 26, 62];

function bar({ name, ratio }, row, scale) {
  const y = TOP + row * ROW;
  const length = Math.round(ratio * scale);
  return [
    `<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${OURS[name] ?? CONTENDERS[name]}</text>`,
    `<rect x="${LABELS}" y="${y}" width="${length}" height="18" fill="${name in OURS ? '#0969da' : '#8c959f'}"/>`,
    `<text x="${LABELS + length + 6}" y="${y + 14}">${figure(ratio)}×</text>`,
  ].join('');
}

/** An SVG bar chart of each contender's mean time against the hand loop, on the largest streaming inputs. */
export function chart(results) {
  const timings = timingsOf(results, 'streaming', results.plan.largest);
  const bars = Object.keys(CONTENDERS)
    .map((name) => ({ name, ratio: meanRatio(timings, [name], ['hand']) }))
    .filter(({ ratio }) => ratio > 0)
    .sort((a, b) => a.ratio - b.ratio);
  const scale = (WIDTH - LABELS - 60) / bars.at(-1).ratio;
  const height = TOP + bars.length * ROW + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-size="15" font-weight="bold">Time as a multiple of the hand-written loop (shorter is better)</text>
<text x="12" y="44" font-size="11">Geometric mean of ${timings.length} workloads at ${whole(results.plan.largest)} items. ${machineOf(results)}</text>
${bars.map((entry, row) => bar(entry, row, scale)).join('\n')}
</svg>
`;
}
