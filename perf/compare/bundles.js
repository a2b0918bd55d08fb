// Bundles the workloads for the side that this file is in.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { folder } from '../folders.js';

const ENTRIES = ['seqfuse', 'seqfuse/async'];

const pathOf = (name) => join(folder('out'), `compared-${name.replace('/', '-')}.js`);

export const urlOfBundle = (withPlugin) => pathToFileURL(pathOf(withPlugin ? 'with-plugin' : 'as-written'));

/** The names that each entry of this side's library exports. */
export async function exportedNames() {
  const names = {};
  for (const entry of ENTRIES) names[entry] = Object.keys(await import(entry));
  return names;
}

/**
 * Writes a stand-in for each entry, in which the `wanted` names that this side lacks are undefined. An import of a
 * missing name would stop every workload from loading, and not only those that use it.
 */
export async function writeStandIns(wanted) {
  const present = await exportedNames();
  for (const entry of ENTRIES) {
    const missing = wanted[entry].filter((name) => !present[entry].includes(name));
    const lines = [`export * from '${entry}';`, ...missing.map((name) => `export let ${name};`)];
    writeFileSync(pathOf(entry), lines.join('\n'));
  }
}

/** No peer is timed here, and loading them all would add a second to every process. */
const WITHOUT_PEERS = {
  name: 'without-peers',
  setup: (build) => build.onLoad({ filter: /workloads.peers\.js$/ }, () => ({ contents: 'module.exports = {};' })),
};

export async function writeBundle(withPlugin) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('workloads.js', import.meta.url))],
    bundle: true,
    format: 'esm',
    packages: 'external',
    write: false,
    logLevel: 'silent',
    plugins: withPlugin ? [WITHOUT_PEERS, (await import('seqfuse/esbuild')).default()] : [WITHOUT_PEERS],
  });
  let { text } = outputFiles[0];
  for (const entry of ENTRIES) text = text.replaceAll(`from "${entry}"`, `from "${pathToFileURL(pathOf(entry))}"`);
  writeFileSync(urlOfBundle(withPlugin), text);
}
