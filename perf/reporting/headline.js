// The README's figures: the everyday jobs at a small and a large size, for the libraries that a newcomer knows.
import { CONTENDERS } from '../timing/contenders.js';
import { duration, figure, kilobytes, table, whole } from './format.js';
import { inGroup, LARGE, ratios, TINY } from './ratios.js';
import { geometricMean } from './statistics.js';

const PEERS = ['array', 'helpers', 'esToolkit', 'remeda', 'lodash', 'iterTools'];

/**
 * For the large size and then the small one: the timing of each job, and the `contenders`. Each of those has its time
 * for each job as a multiple of the hand loop's, and the mean of those. seqfuse is the chained form.
 */
export function headline({ timings, pluginTimings }) {
  return [LARGE, TINY].map((isOfSize) => {
    const [jobs, fusedJobs] = [timings, pluginTimings].map((all) => inGroup(all, 'everyday').filter(isOfSize));
    const contenders = [
      { id: 'seqfuse', name: 'seqfuse', isOurs: true, ratios: ratios(jobs, ['chained'], 'hand') },
      // The plugin runs in another process, so it is held against the hand loop of that process.
      { id: 'plugin', name: 'with the plugin', isOurs: true, ratios: ratios(fusedJobs, ['chained'], 'hand') },
      ...PEERS.map((id) => ({ id, name: CONTENDERS[id], isOurs: false, ratios: ratios(jobs, [id], 'hand') })),
    ];
    return {
      title: `${whole(jobs[0].size)} items`,
      jobs,
      contenders: contenders.map((contender) => ({ ...contender, mean: geometricMean(contender.ratios) })),
    };
  });
}

function jobTable({ title, jobs, contenders }) {
  function cell(ratio, job) {
    const least = Math.min(...contenders.map(({ ratios }) => ratios[job]));
    return figure(ratio) === figure(least) ? `**${figure(ratio)}**` : figure(ratio);
  }
  const handRow = [CONTENDERS.hand, ...jobs.map(({ times }) => duration(times.hand))];
  const rows = contenders.map(({ name, ratios }) => [name, ...ratios.map(cell)]);
  return table([title, ...jobs.map(({ workload }) => workload)], [handRow, ...rows]);
}

export const jobTables = (run) => headline(run).map(jobTable).join('\n\n');

export function choiceTable(run) {
  const { esToolkit, remeda, full, lean } = run.application;
  const sizes = headline(run).reverse();
  const range = (least, most) => `${Math.round(least / 1000)} to ${Math.round(most / 1000)} kB`;
  const choices = [
    ['array', 'Array methods', 'a step or two over an array', 'built in'],
    ['helpers', 'Iterator helpers', 'a few lazy steps, with no library', 'built in'],
    ['esToolkit', 'es-toolkit', 'records and short lists, in a small bundle', kilobytes(esToolkit)],
    ['remeda', 'Remeda', 'typed pipes over arrays and objects, in a small bundle', kilobytes(remeda)],
    ['seqfuse', '**seqfuse**', 'long inputs, reports, streams and files', range(lean.pipes, full.chains)],
    ['plugin', '**seqfuse with its plugin**', 'hot code over short lists too', range(lean.pruned, full.fused)],
  ];
  const meansOf = (id) => sizes.map(({ contenders }) => `${figure(contenders.find((one) => one.id === id).mean)}×`);
  const rows = choices.map(([id, ...cells]) => [...cells, ...meansOf(id)]);
  return table(['Pick', 'For', 'Size', ...sizes.map(({ title }) => `Time, ${title}`)], rows);
}
