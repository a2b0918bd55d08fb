// The README's figures: the everyday jobs at a small and a large size, for the libraries that a newcomer knows.
import { CONTENDERS } from '../timing/contenders.js';
import { duration, figure, machineOf, table, whole } from './format.js';
import { inGroup, LARGE, TINY } from './ratios.js';

const PEERS = ['array', 'lodash', 'remeda', 'iterTools'];

/**
 * For each job and size, large size first: the hand loop's time, and each contender's as a multiple of it. seqfuse is
 * the chained form.
 */
export function headlineRows({ timings, plugin }) {
  return inGroup(timings, 'everyday')
    .filter((timing) => TINY(timing) || LARGE(timing))
    .toSorted((a, b) => b.size - a.size)
    .map(({ workload, size, times }) => {
      // The plugin runs in another process, so it is held against the hand loop of that process.
      const fused = plugin.timings.find((other) => other.workload === workload && other.size === size).times;
      const ratios = [
        { name: 'seqfuse', isOurs: true, ratio: times.chained / times.hand },
        { name: 'with the plugin', isOurs: true, ratio: fused.chained / fused.hand },
        ...PEERS.map((peer) => ({ name: CONTENDERS[peer], isOurs: false, ratio: times[peer] / times.hand })),
      ];
      return { job: workload, size, hand: times.hand, ratios };
    });
}

function cellsOf({ job, size, hand, ratios }) {
  const least = Math.min(...ratios.map(({ ratio }) => ratio));
  const cells = ratios.map(({ ratio }) => (figure(ratio) === figure(least) ? `**${figure(ratio)}**` : figure(ratio)));
  return [job, whole(size), duration(hand), ...cells];
}

export function headlineTable(run) {
  const rows = headlineRows(run);
  const header = ['Job', 'Items', 'Hand loop', ...rows[0].ratios.map(({ name }) => name)];
  return [
    `Time as a multiple of a hand-written loop's, with the fastest in bold. ${machineOf(run)}.`,
    table(header, rows.map(cellsOf)),
  ].join('\n\n');
}
