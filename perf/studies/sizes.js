// What the library adds to an application's bundle, minified and gzipped, and to its node_modules.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { seq } from 'seqfuse';
import { plugin } from '../timing/plugin.js';
import { bundle, exportsOf, gzippedSize, LEAN, upTo } from './bundle.js';
import { sampleSize } from './sample-app.js';

async function importedSize(names, options) {
  return gzippedSize(await bundle([`export { ${names} } from 'seqfuse';`], options));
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
  const text = await bundle(sources, { plugins: [await plugin()] });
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
    return (await bundle(sources, { plugins: [await plugin()] })).length;
  }
  return Math.ceil(((await sizeOf(40)) - (await sizeOf(20))) / 20);
}

/** The size of each file that npm installs. */
function installedFiles() {
  const root = join(import.meta.dirname, '../..');
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const folders = files.filter((entry) => !entry.startsWith('!'));
  const isLeftOut = (path) => files.some((entry) => `!${path}/`.startsWith(`${entry}/`));
  const within = (folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path));
  return ['package.json', 'README.md', 'LICENSE', ...folders.flatMap(within)]
    .filter((path) => !isLeftOut(path))
    .map((path) => statSync(join(root, path)))
    .filter((stats) => stats.isFile())
    .map(({ size }) => size);
}

/** Each size that has a ceiling, by its key in perf/ceilings.js. */
export async function measureSizes() {
  const singles = [];
  for (const n of STAGES.keys()) singles.push(await fusedSize([n]));
  const files = installedFiles();
  return {
    pipe: await importedSize('pipe, filter, map, toArray'),
    leanPipe: await importedSize('pipe, filter, map, toArray', LEAN),
    seq: await importedSize('seq'),
    leanSeq: await importedSize('seq', LEAN),
    fusedPipe: singles[0],
    fusedHeaviest: Math.max(...singles),
    fusedTen: await fusedSize(upTo(10, (n) => n)),
    fusedMany: await fusedSize(upTo(200, (n) => n)),
    oneMoreSite: await oneMoreSite({ inOneFile: true }),
    oneMoreFile: await oneMoreSite({ inOneFile: false }),
    sampleContained: await sampleSize('seqfuse', 'contained', { plugins: [await plugin()] }),
    sampleWhole: await sampleSize('seqfuse', 'index', { ...LEAN, plugins: [await plugin({ prune: true })] }),
    installed: files.reduce((total, size) => total + size),
    files: files.length,
  };
}
