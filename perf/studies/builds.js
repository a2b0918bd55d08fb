// What the build-time plugin takes from a bundle, and what it adds to a build.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { atMost } from '../goals/bounds.js';
import { folder } from '../folders.js';
import { whole } from '../reporting/format.js';
import { plugin } from '../timing/plugin.js';

const IMPORT = "import { filter, map, pipe, toArray } from 'seqfuse';\n";
const pipeline = (n) =>
  `export const run${n} = (xs) => pipe(xs, filter((x) => x > ${n}), map((x) => x * 2), toArray());\n`;
const upTo = (length, make) => Array.from({ length }, (_, n) => make(n));

/** Bundles `sources` as one module each, all exported, and gives the text and how long that took. */
async function bundle(sources, plugins, options) {
  const path = mkdtempSync(`${folder('out')}/modules-`);
  try {
    sources.forEach((source, n) => writeFileSync(`${path}/${n}.js`, source));
    writeFileSync(`${path}/index.js`, upTo(sources.length, (n) => `export * from './${n}.js';\n`).join(''));
    const shared = { entryPoints: [`${path}/index.js`], bundle: true, format: 'esm', write: false, logLevel: 'silent' };
    const start = performance.now();
    const { outputFiles } = await build({ ...shared, ...options, plugins });
    return { text: outputFiles[0].text, seconds: (performance.now() - start) / 1000 };
  } finally {
    rmSync(path, { recursive: true });
  }
}

export async function pluginBundle() {
  const { text } = await bundle([IMPORT + pipeline(1)], [await plugin()], { minify: true });
  const { run1 } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  assert.deepEqual(run1([1, 2, 3]), [4, 6], 'wrong result from the bundle');
  return [
    atMost('minified and gzipped: one pipe, with the plugin', 1500, gzipSync(text, { level: 9 }).length, ' B', whole),
  ];
}

export async function pluginBuildTime({ modules, trials }) {
  async function fastest(sources, isFused) {
    let seconds = Infinity;
    for (let round = 0; round < trials; round++) {
      seconds = Math.min(seconds, (await bundle(sources, isFused ? [await plugin()] : [])).seconds);
    }
    return seconds;
  }
  const many = upTo(modules, (n) => IMPORT + pipeline(n));
  const added = (await fastest(many, true)) - (await fastest(many, false));

  const oneFile = (count) => fastest([IMPORT + upTo(count, pipeline).join('')], true);
  const [few, lots] = [modules / 2, modules * 2];
  const growth = (await oneFile(lots)) / lots / ((await oneFile(few)) / few);
  return [
    atMost(`the plugin: time added to a build of ${whole(modules)} modules`, 2, Math.max(added, 0), ' s'),
    atMost(`the plugin: time for each pipeline, in a file of ${whole(lots)} against ${whole(few)}`, 1.5, growth),
  ];
}
