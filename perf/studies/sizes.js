// What the library adds to an application's bundle, minified and gzipped, and to its node_modules.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { seq } from 'seqfuse';
import { atMost } from '../goals/bounds.js';
import { overSize } from '../goals/budgets.js';
import { GROWTH, SIZES } from '../goals/size.js';
import { whole } from '../reporting/format.js';
import { plugin } from '../timing/plugin.js';
import { bundle, exportsOf, upTo } from './bundle.js';
import { sampleApp } from './sample-app.js';

const gzippedSize = (text) => gzipSync(text, { level: 9 }).length;

async function importedSize(names, conditions = []) {
  const { text } = await bundle([`export { ${names} } from 'seqfuse';`], [], { minify: true, conditions });
  return gzippedSize(text);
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
  const built = await exportsOf(text);
  for (const n of numbers) {
    const unfused = new Function('seq', chain(n).replace(/^export const \w+ =/, 'return'))(seq);
    const args = [[5, 300, 1, 7], [2, 400], 2]; // prettier-ignore
    assert.deepEqual(built[`run${n}`](...args), unfused(...args), 'wrong result from the bundle');
  }
  return gzippedSize(text);
}

/** The minified bytes that a filter, a map and a `toArray` add to a program that already has some. */
async function oneMoreSite({ inOneFile }) {
  const site = (n) => `export const run${n} = (xs) => seq(xs).filter((x) => x > ${n}).map((x) => x * 2).toArray();`;
  async function sizeOf(count) {
    const bodies = inOneFile ? [upTo(count, site).join('\n')] : upTo(count, site);
    const sources = bodies.map((body) => `import { seq } from 'seqfuse';\n${body}`);
    return (await bundle(sources, [await plugin()], { minify: true })).text.length;
  }
  return Math.ceil(((await sizeOf(40)) - (await sizeOf(20))) / 20);
}

const sampleSize = async (...args) => gzippedSize(await sampleApp(...args));

/** The size of each file that npm installs. */
function installedFiles() {
  const root = join(import.meta.dirname, '../..');
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const folders = files.filter((entry) => !entry.startsWith('!'));
  const isLeftOut = (path) => files.some((entry) => `!${path}`.startsWith(`${entry}/`));
  const within = (folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path));
  return ['package.json', 'README.md', 'LICENSE', ...folders.flatMap(within)]
    .filter((path) => !isLeftOut(path))
    .map((path) => statSync(join(root, path)))
    .filter((stats) => stats.isFile())
    .map(({ size }) => size);
}

export async function measureSizes() {
  const singles = [];
  for (const n of STAGES.keys()) singles.push(await fusedSize([n]));
  const files = installedFiles();
  return {
    pipe: await importedSize('pipe, filter, map, toArray'),
    leanPipe: await importedSize('pipe, filter, map, toArray', ['seqfuse-lean']),
    seq: await importedSize('seq'),
    leanSeq: await importedSize('seq', ['seqfuse-lean']),
    fusedPipe: singles[0],
    fusedHeaviest: Math.max(...singles),
    fusedTen: await fusedSize(upTo(10, (n) => n)),
    fusedMany: await fusedSize(upTo(200, (n) => n)),
    oneMoreSite: await oneMoreSite({ inOneFile: true }),
    oneMoreFile: await oneMoreSite({ inOneFile: false }),
    sampleContained: await sampleSize('seqfuse', 'contained', { plugins: [await plugin()] }),
    sampleWhole: await sampleSize('seqfuse', 'index', {
      plugins: [await plugin({ prune: true })],
      conditions: ['seqfuse-lean'],
    }),
    installed: files.reduce((total, size) => total + size),
    files: files.length,
  };
}

export async function sizes() {
  const measured = await measureSizes();
  const onLodash = {
    sampleContained: await sampleSize('lodash', 'contained'),
    sampleWhole: await sampleSize('lodash', 'index'),
  };
  const rows = Object.entries(SIZES).map(([id, size]) => ({
    ...size,
    name: id in onLodash ? `${size.name} (${whole(onLodash[id])} B on lodash-es)` : size.name,
    bytes: measured[id],
  }));
  const over = overSize(rows);
  if (over.length > 0) throw new Error(over.join('; '));
  return [
    ...rows.map(({ name, target, bytes, unit = 'B' }) => atMost(`size: ${name}`, target, bytes, ` ${unit}`, whole)),
    ...Object.entries(GROWTH).map(([id, { from, target }]) =>
      atMost(`growth since version 0.2.0: ${SIZES[id].name}`, target, measured[id] - from, ' B', whole),
    ),
  ];
}
