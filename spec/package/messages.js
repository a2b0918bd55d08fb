// What the plugin tells its user in real builds: its warnings, and its report.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import test from 'node:test';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { createServer } from 'vite';
import { buildWithWarnings, BUILDS } from './builds.js';
import { IMPORT, pluginFor, root, write } from './scratch.js';

function build(bundler, entry, options) {
  const [outfile, plugins] = [join(root, 'out/told/bundle.js'), [pluginFor(bundler, options)]];
  return buildWithWarnings(bundler, { root, entry: join(root, entry), outfile, plugins, external: ['seqfuse'] });
}

write('told/team.js', "export * from 'seqfuse';");
write('told/one.js', "import { seq } from './team.js'; console.log(seq([1]).sum());");
write('told/two.js', "import './one.js'; import { seq } from './team.js'; console.log(seq([2]).sum());");
const RE_EXPORTS = /team\.js re-exports seqfuse.* from 'seqfuse' directly/;

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: a module that re-exports seqfuse gets one warning`, async () => {
    const warnings = await build(bundler, 'told/two.js');
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], RE_EXPORTS);
  });
}

await test('so it does from the loader in Rspack', async () => {
  const stats = await promisify(rspack)({
    mode: 'development',
    context: root,
    entry: './told/two.js',
    externals: ['seqfuse'],
    module: { rules: [{ test: /\.js$/, loader: 'seqfuse/loader' }] },
    output: { path: join(root, 'out/told') },
  });
  assert.match(stats.toString('errors-warnings'), RE_EXPORTS);
});

await test('it gets none if it is excluded', async () => {
  assert.deepEqual(await build('esbuild', 'told/two.js', { exclude: /team/ }), []);
});

await test('seqfuse/register gives that warning too', () => {
  const args = ['--import', 'seqfuse/register', 'told/two.js'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  assert.equal(stdout, '1\n2\n');
  assert.match(stderr, RE_EXPORTS);
});

write('told/total.js', `${IMPORT} console.log(seq([1]).sum());`);

function reporter() {
  const files = [];
  return { files, report: ({ file }) => files.push(basename(file)) };
}

for (const bundler of ['esbuild', 'vite', 'webpack']) {
  await test(`${bundler}: a file that is imported under two names is reported once`, async () => {
    write('told/twice.js', "import './total.js'; import './total.js?again';");
    const { files, report } = reporter();
    await build(bundler, 'told/twice.js', { report });
    assert.deepEqual(files, ['total.js']);
  });
}

await test('Vite: a file that a page and its worker share is reported once', async () => {
  write('told/worker.js', "import './total.js';");
  write(
    'told/page.js',
    "import './total.js'; new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
  );
  const { files, report } = reporter();
  await build('vite', 'told/page.js', { report });
  assert.deepEqual(files, ['total.js']);
});

await test('Vite: so is one that client and server share', async (each) => {
  const { files, report } = reporter();
  const server = { middlewareMode: true, ws: false, preTransformRequests: false };
  const plugins = [pluginFor('vite', { report })];
  const dev = await createServer({ root: join(root, 'told'), server, plugins, configFile: false, logLevel: 'silent' });
  each.after(() => dev.close());
  for (const name of ['client', 'ssr']) await dev.environments[name].transformRequest('/total.js');
  assert.deepEqual(files, ['total.js']);
});

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: a second build with the same plugin reports again`, async () => {
    const { files, report } = reporter();
    const plugins = [pluginFor(bundler, { report })];
    const settings = { root, entry: join(root, 'told/total.js'), outfile: join(root, 'out/told/bundle.js'), plugins };
    for (let builds = 0; builds < 2; builds++) await buildWithWarnings(bundler, { ...settings, external: ['seqfuse'] });
    assert.deepEqual(files, ['total.js', 'total.js']);
  });
}
