import { SIZES } from '../perf/goals/size.js';
import { table } from '../perf/reporting/format.js';

/** What a short pipeline adds to a bundle, from the saved results of a run. */
export function bundleCosts({ targets }) {
  const kilobytes = (id) => {
    const target = targets.find(({ work }) => work === `size: ${SIZES[id].name}`);
    if (!target) throw new Error(`The saved results have no size named "${SIZES[id].name}"`);
    const bytes = Number(target.measured.replace(/\D/g, ''));
    return `${(bytes / 1000).toFixed(1)} kB`;
  };
  return table(
    ['Written as', 'Full build', 'Lean build', 'With the plugin'],
    [
      ['a chain', ...['seq', 'leanSeq', 'fusedPipe'].map(kilobytes)],
      ['a pipe', ...['pipe', 'leanPipe', 'fusedPipe'].map(kilobytes)],
    ],
  );
}
