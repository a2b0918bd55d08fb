// With each tool, a user's coverage is what it is without the plugin.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'node:test';
import { transformSync } from '@babel/core';
import { createServer } from 'vite';
import istanbul from 'vite-plugin-istanbul';
import { BUILDS } from './builds.js';
import { BUN, here, run } from './consumer.js';
import { CURRENT_NODE, needing } from './other-nodes.js';
import { IMPORT, pluginFor, PROBE, root, write } from './scratch.js';

const folder = join(root, 'covered');

write(
  'covered/orders.js',
  `${IMPORT}
  export const total = (prices, least) => seq(prices).filter((price) => price > least).map((price) => price * 2).sum();
  export const untested = (prices) =>
    seq(prices)
      .map((price) => (price > 0 ? price : 0))
      .max();
  export const probe = () => ${PROBE.replace('? n : -n', '* 2 * n - n')};`,
);

/** A test file for the runner with this name. It prints the probe, which tells whether it was fused. */
const testFor = (runner) => `import { test } from '${runner}'; import { probe, total } from './orders.js';
  test('total', () => console.log(\`probe \${probe()}, total \${total([1, 2], 1)}\`));`;
write('covered/vite.test.js', testFor('vitest'));
write('covered/node.test.js', testFor('node:test'));
write('covered/bun.test.js', testFor('bun:test'));

/** The line for orders.js in the table that a command prints. */
function coverageBy(command, args) {
  const { stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  const [row] = (stdout + stderr).match(/orders\.js +\|.*\d.*/) ?? assert.fail(stdout + stderr);
  return row.replace(/ +/g, ' ');
}

const VITEST = [here('node_modules/vitest/vitest.mjs'), 'run', 'vite.test', '--config'];
const WITH_PLUGIN = "import seqfuse from 'seqfuse/vite'; const plugins = [seqfuse()];";
write('covered/plain.config.js', 'export default {};');
write('covered/fusing.config.js', `${WITH_PLUGIN} export default { plugins };`);
write('covered/projects.config.js', `${WITH_PLUGIN} export default { test: { projects: [{ plugins }] } };`);

await test('Vitest fuses when it measures no coverage', () => {
  assert.match(run(process.execPath, [...VITEST, 'fusing.config.js'], folder), /probe 6/);
});

for (const [provider, config] of [
  ['v8', 'fusing.config.js'],
  ['istanbul', 'projects.config.js'],
]) {
  await test(`Vitest with ${provider} and ${config}`, () => {
    const flags = ['--coverage', `--coverage.provider=${provider}`, '--coverage.reporter=text'];
    const coverageWith = (file) => coverageBy(process.execPath, [...VITEST, file, ...flags]);
    assert.equal(coverageWith(config), coverageWith('plain.config.js'));
  });
}

await test('Vitest measures no loop that it has cached in an earlier run', () => {
  const cached = ['--fsModuleCache', `--fsModuleCachePath=${join(folder, 'cache')}`];
  const flags = ['--coverage', '--coverage.reporter=text'];
  assert.match(run(process.execPath, [...VITEST, 'fusing.config.js', ...cached], folder), /probe 6/);
  const coverageWith = (...args) => coverageBy(process.execPath, [...VITEST, ...args, ...flags]);
  assert.equal(coverageWith('fusing.config.js', ...cached), coverageWith('plain.config.js'));
});

const REGISTER = ['--import', 'seqfuse/register'];
const C8 = here('node_modules/c8/bin/c8.js');
const MEASURE = '--experimental-test-coverage';

for (const [name, command, argsWith] of [
  ['c8', process.execPath, (flags) => [C8, process.execPath, ...flags, 'node.test.js']],
  ['node --test', process.execPath, (flags) => [...flags, MEASURE, '--test', 'node.test.js']],
  ['node:test in a script', process.execPath, (flags) => [...flags, MEASURE, 'node.test.js']],
  [
    'current Node in one process',
    CURRENT_NODE,
    (flags) => [...flags, MEASURE, '--test-isolation=none', '--test', 'node.test.js'],
  ],
]) {
  await test(name, needing(command), () => {
    assert.equal(coverageBy(command, argsWith(REGISTER)), coverageBy(command, argsWith([])));
  });
}

await test('bun test', () => {
  const coverageWith = (flags) => coverageBy(BUN, ['test', '--coverage', ...flags, './bun.test.js']);
  assert.equal(coverageWith(['--preload', 'seqfuse/register']), coverageWith([]));
});

await test('vite-plugin-istanbul', async () => {
  async function instrumentedWith(plugins) {
    const settings = {
      root: folder,
      server: { middlewareMode: true, ws: false },
      build: { sourcemap: true },
      configFile: false,
      logLevel: 'silent',
    };
    const dev = await createServer({ ...settings, plugins: [...plugins, istanbul({ cwd: folder })] });
    const { code } = await dev.environments.client.transformRequest('/orders.js').finally(() => dev.close());
    return code.match(/\.[sfb]\[\d+\]/g);
  }
  const counters = await instrumentedWith([]);
  assert.ok(counters.length > 0);
  assert.deepEqual(await instrumentedWith([pluginFor('vite')]), counters);
});

await test('in a build that is fused, babel-plugin-istanbul counts the same statements and functions', async () => {
  write('covered/main.js', "import { probe, total } from './orders.js'; total([1, 2], 1); console.log(probe());");
  write(
    'covered/report.js',
    `await import(process.argv[2]);
    const [{ s, f }] = Object.values(globalThis.__coverage__);
    console.log(JSON.stringify([s, f]));`,
  );
  const plugins = [[here('node_modules/babel-plugin-istanbul/lib/index.js'), { cwd: folder }]];
  const babel = {
    name: 'babel',
    transform: (code, filename) =>
      filename.endsWith('orders.js') ? transformSync(code, { filename, plugins, sourceMaps: true, ast: false }) : null,
  };

  async function countsWith(before, name) {
    const outfile = join(folder, `${name}.js`);
    await BUILDS.rollup({
      entry: join(folder, 'main.js'),
      outfile,
      plugins: [...before, babel],
      external: [/^seqfuse/],
    });
    return run(process.execPath, ['report.js', `./${name}.js`], folder).split('\n');
  }
  const [, plain] = await countsWith([], 'plain');
  assert.deepEqual(await countsWith([pluginFor('rollup')], 'fused'), ['6', plain]);
});
