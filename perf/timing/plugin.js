// The workloads as a bundler gives them, with the build-time plugin.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { folder } from '../folders.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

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
      entryPoints: [pathOf('../workloads/index.js')],
      outfile,
      bundle: true,
      format: 'esm',
      packages: 'external',
      logLevel: 'silent',
      plugins: [await plugin({ report: (site) => sites.push(site) })],
    });
    const ids = workloads.map(({ group, name }) => `${group}/${name}`);
    const args = [pathOf('plugin-process.js'), outfile, JSON.stringify(ids), JSON.stringify(plan)];
    const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', ...args]);
    const { timings, failures } = JSON.parse(output);
    return { timings, sites, failures: failures.map((failure) => `with the plugin, ${failure}`) };
  } catch (error) {
    return { timings: [], sites, failures: [`with the plugin: ${error.message}`] };
  } finally {
    rmSync(outfile, { force: true });
  }
}
