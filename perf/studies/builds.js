// What the build-time plugin takes from a bundle, and what it adds to a build.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { seq } from 'seqfuse';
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

const STAGES = [
  'filter((x) => x > N)', 'chunks(n).flat()', 'drop(n)', 'zip(ys).map(([x, y]) => x * y + N)', 'takeLast(n)', 'reversed()',
  'flatMap((x) => [x, N])', 'dropWhile((x) => x < N)', 'scan((total, x) => total + x, N)', 'concat(ys)', 'take(n)',
]; // prettier-ignore
const SECOND_STAGES = ['map((x) => x * 2)', 'filter((x) => x % 3)', 'uniqued()', 'takeWhile((x) => x < N + 9)'];
const TERMINALS = ['toArray()', 'sum()', 'find((x) => x > N)', 'count()', 'some((x) => x === N)'];

/** The lengths of the lists have no common factor, so the first 220 pipelines all differ. */
function chain(n) {
  const calls = [STAGES, SECOND_STAGES, TERMINALS].map((list) => list[n % list.length].replace('N', n));
  return `export const run${n} = (xs, ys, n) => seq(xs).${calls.join('.')};\n`;
}

/** The bytes of the pipelines with these numbers, fused, minified and gzipped. Each is in a module of its own. */
async function fusedSize(numbers) {
  const sources = numbers.map((n) => `import { seq } from 'seqfuse';\n${chain(n)}`);
  const { text } = await bundle(sources, [await plugin()], { minify: true });
  const built = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  for (const n of numbers) {
    const unfused = new Function('seq', chain(n).replace(/^export const \w+ =/, 'return'))(seq);
    const args = [[5, 300, 1, 7], [2, 400], 2]; // prettier-ignore
    assert.deepEqual(built[`run${n}`](...args), unfused(...args), 'wrong result from the bundle');
  }
  return gzipSync(text, { level: 9 }).length;
}

export async function pluginSizes() {
  const singles = [];
  for (const n of STAGES.keys()) singles.push(await fusedSize([n]));
  return [
    { name: 'filter, map and toArray, with the plugin', target: 1500, bytes: singles[0] },
    { name: 'the heaviest streaming pipeline, with the plugin', target: 3000, bytes: Math.max(...singles) },
    { name: 'ten pipelines, with the plugin', target: 8000, bytes: await fusedSize(upTo(10, (n) => n)) },
    { name: '200 pipelines, with the plugin', target: 35_000, bytes: await fusedSize(upTo(200, (n) => n)) },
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
