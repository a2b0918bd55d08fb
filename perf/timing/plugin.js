// The workloads as a bundler gives them, with the build-time plugin.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { atMost } from '../goals/bounds.js';
import { trial } from '../trials/support/child.js';
import { OURS } from './contenders.js';
import { folder } from '../folders.js';
import { inGroup, LARGE, meanRatio, MEDIUM, TINY } from '../reporting/ratios.js';
import { againstHand } from '../goals/targets.js';

/** Loaded on demand, as only these measurements need the plugin's parser. */
export async function plugin(options) {
  const { default: seqfuse } = await import('seqfuse/esbuild');
  return seqfuse(options);
}

/**
 * Times `workloads` in a process that forbids code generation, where the hand loops run too. Gives the timings, the
 * failures, and the `sites` that the plugin reported.
 */
export async function measureWithPlugin(workloads, plan) {
  const outfile = `${folder('out')}/workloads-${process.pid}.js`;
  const sites = [];
  try {
    await build({
      entryPoints: [fileURLToPath(new URL('../workloads/index.js', import.meta.url))],
      outfile,
      bundle: true,
      format: 'esm',
      packages: 'external',
      logLevel: 'silent',
      plugins: [await plugin({ report: (site) => sites.push(site) })],
    });
    const ids = workloads.map(({ group, name }) => `${group}/${name}`);
    const args = [outfile, JSON.stringify(ids), JSON.stringify(plan)];
    const { timings, failures } = trial('plugin', args, ['--disallow-code-generation-from-strings']);
    return { timings, sites, failures: failures.map((failure) => `with the plugin, ${failure}`) };
  } catch (error) {
    return { timings: [], sites, failures: [`with the plugin: ${error.message}`] };
  } finally {
    rmSync(outfile, { force: true });
  }
}

export function pluginTargets(timings) {
  const againstArray = meanRatio(inGroup(timings, 'streaming').filter(TINY), OURS, ['array']);
  const paper = inGroup(timings, 'paper').filter(LARGE);
  return [
    ...[TINY, MEDIUM, LARGE].flatMap((size) => againstHand('with the plugin', timings.filter(size), 1.3, 3)),
    atMost('with the plugin, paper: time against the hand loop', 1.3, meanRatio(paper, OURS, ['hand'])),
    atMost('with the plugin, 10 items: time against the Array chain', 1, againstArray),
  ];
}
