// The size of the sample application of perf/sample-app on each library.
import assert from 'node:assert/strict';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as seqfuse from 'seqfuse';
import { CALLS } from '../sample-app/calls.js';
import { plugin } from '../timing/plugin.js';
import { bundle, exportsOf, gzippedSize, LEAN } from './bundle.js';

const pathOf = (name) => fileURLToPath(new URL(`../sample-app/${name}.js`, import.meta.url));
const sourceOf = (name) => `export * from ${JSON.stringify(pathOf(name))};`;

/**
 * The gzipped size of `entry`, which is `index` for the whole application, or `contained`. The bundle must give the
 * same results as the version on lodash-es.
 */
export async function sampleSize(version, entry, options) {
  const text = await bundle([sourceOf(`${version}/${entry}`)], options);
  const built = await exportsOf(text);
  for (const [name, expected] of Object.entries(await import(pathToFileURL(pathOf(`lodash/${entry}`))))) {
    assert.deepEqual(built[name](...CALLS[name]), expected(...CALLS[name]), `wrong result from ${name}`);
  }
  return gzippedSize(text);
}

/** An estimate for the application written with pipes: its own code, and each operation that it calls as a function. */
async function sizeAsPipes(options) {
  const application = await bundle([sourceOf('seqfuse/index')], { external: ['seqfuse'] });
  const isUsed = (name) => RegExp(`\\b${name}(\\(| as )`).test(application);
  const operations = Object.keys(seqfuse).filter((name) => isUsed(name) && !['seq', 'Seq'].includes(name));
  return gzippedSize(application + (await bundle([`export { ${operations} } from 'seqfuse';`], options)));
}

async function sizesInBuild(options) {
  return {
    pipes: await sizeAsPipes(options),
    chains: await sampleSize('seqfuse', 'index', options),
    fused: await sampleSize('seqfuse', 'index', { ...options, plugins: [await plugin()] }),
    pruned: await sampleSize('seqfuse', 'index', { ...options, plugins: [await plugin({ prune: true })] }),
  };
}

export async function measureApplication() {
  const inPlaceOfLodash = (library) => sampleSize('lodash', 'index', { alias: { 'lodash-es': pathOf(library) } });
  return {
    full: await sizesInBuild({}),
    lean: await sizesInBuild(LEAN),
    esToolkit: await inPlaceOfLodash('es-toolkit'),
    remeda: await inPlaceOfLodash('remeda'),
    lodash: await sampleSize('lodash', 'index'),
    containedOnLodash: await sampleSize('lodash', 'contained'),
  };
}
