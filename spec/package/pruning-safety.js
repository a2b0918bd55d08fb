// `prune` beside other plugins and unusual modules: the build ends, and its bundle works or a warning says why not.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { promisify } from 'node:util';
import { federation } from '@module-federation/vite';
import json from '@rollup/plugin-json';
import esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { buildWithWarnings, BUILDS } from './builds.js';
import { run } from './consumer.js';
import { pluginFor, root, write } from './scratch.js';

let builds = 0;

/** Gives what the bundle prints, the plugin's warnings, and whether any method was left out. */
async function build(bundler, entry, { plugins = [], options = { prune: true }, ...settings } = {}) {
  const outfile = join(root, `out/safe-${builds++}/bundle.js`);
  const all = [...plugins, pluginFor(bundler, options)];
  const warnings = await buildWithWarnings(bundler, {
    root,
    entry: join(root, entry),
    outfile,
    plugins: all,
    ...settings,
  });
  const isPruned = /\[\s*["'`]shuffled["'`],/.test(readFileSync(outfile, 'utf8'));
  return { output: run(process.execPath, [outfile], root), warnings, isPruned };
}

const pruned = (output) => ({ output, warnings: [], isPruned: true });

/** Runs a build that might hang in a process of its own, and gives what it prints. */
function outputOfScript(text) {
  write('safe/script.js', text);
  const options = { cwd: join(root, 'safe'), encoding: 'utf8', timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['script.js'], options);
  assert.equal(status, 0, stderr || 'the build did not end');
  return stdout.trim();
}

const KEPT = "import { kept } from './kept.js';";
write('safe/kept.js', "import { seq } from 'seqfuse'; export const kept = seq([3, 1, 2]);");
write('safe/sum.js', `${KEPT} console.log(kept.sum());`);

await test('Rollup rebuilds beside the CommonJS plugin, in either order', () => {
  write('safe/old.cjs', 'module.exports = 10;');
  const output = outputOfScript(`
    import { writeFileSync } from 'node:fs';
    import commonjs from '@rollup/plugin-commonjs';
    import { nodeResolve } from '@rollup/plugin-node-resolve';
    import { rollup } from 'rollup';
    import seqfuse from 'seqfuse/rollup';
    for (const place of [0, 2]) {
      const plugins = [nodeResolve(), commonjs()].toSpliced(place, 0, seqfuse({ prune: true }));
      let cache;
      for (const method of ['sum', 'max']) {
        writeFileSync('edited.js', \`${KEPT} import ten from './old.cjs'; console.log(ten + kept.\${method}());\`);
        const bundle = await rollup({ input: 'edited.js', cache, plugins });
        cache = bundle.cache;
        const file = \`./rebuilt-\${place}-\${method}.js\`;
        const { output } = await bundle.write({ file });
        await import(file);
        if (/name:\\s*"shuffled/.test(output[0].code)) console.log('not pruned');
      }
    }`);
  assert.equal(output, '16\n13\n16\n13');
});

await test('Rollup: if another plugin waits for the library, nothing is pruned', { timeout: 60_000 }, async (each) => {
  each.mock.timers.enable({ apis: ['setInterval'] });
  const waiting = {
    name: 'waiting',
    async transform(_, id) {
      if (!id.endsWith('sum.js')) return;
      const entry = await this.resolve('seqfuse', id);
      const { importedIds } = await this.load({ ...entry, resolveDependencies: true });
      const chunks = Promise.all(importedIds.map((chunk) => this.load({ id: chunk })));
      let isWaiting = true;
      void chunks.finally(() => (isWaiting = false));
      while (isWaiting) {
        await new Promise(setImmediate);
        each.mock.timers.tick(1000);
      }
    },
  };
  const { output, warnings, isPruned } = await build('rollup', 'safe/sum.js', { plugins: [waiting] });
  assert.deepEqual([output, isPruned], ['6', false]);
  assert.match(warnings.join(), /nothing is pruned, as .* another plugin/);
});

await test('esbuild exits beside a plugin that has started a process', () => {
  write('safe/style.scss', '$width: 1px; a { width: $width; }');
  write('safe/styled.js', "import './style.scss'; import './sum.js';");
  const output = outputOfScript(`
    import { build } from 'esbuild';
    import { sassPlugin } from 'esbuild-sass-plugin';
    import seqfuse from 'seqfuse/esbuild';
    const plugins = [sassPlugin({ embedded: true }), seqfuse({ prune: true })];
    const { outputFiles } = await build({ entryPoints: ['styled.js'], bundle: true, outdir: 'out', write: false, plugins });
    console.log(outputFiles[0].text.includes('["shuffled",'), outputFiles[1].text.includes('width: 1px'));`);
  assert.equal(output, 'true true');
});

await test('esbuild: a plugin that loads modules is started, ended and disposed of in each of its set-ups', async () => {
  const lives = [];
  let method;
  function setup({ onStart, onResolve, onLoad, onEnd, onDispose }) {
    const life = [];
    lives.push(life);
    let contents = '';
    onStart(() => {
      life.push('start');
      contents = `${KEPT} console.log(kept.${method}());`;
    });
    onResolve({ filter: /^made$/ }, ({ path }) => ({ path, namespace: 'made' }));
    onLoad({ filter: /./, namespace: 'made' }, () => ({ contents, resolveDir: join(root, 'safe') }));
    onEnd(() => void life.push('end'));
    onDispose(() => life.push('dispose'));
  }
  const heard = [];
  function listen({ onStart, onEnd }) {
    onStart(() => void heard.push('start'));
    onEnd(() => void heard.push('end'));
  }

  const outfile = join(root, 'out/made.js');
  const plugins = [{ name: 'made', setup }, { name: 'listener', setup: listen }, pluginFor('esbuild', { prune: true })];
  const stdin = { contents: "import './kept.js'; import 'made';", resolveDir: join(root, 'safe') };
  const context = await esbuild.context({ stdin, outfile, bundle: true, plugins });
  const outputs = [];
  try {
    for (method of ['sum', 'max']) {
      await context.rebuild();
      outputs.push(run(process.execPath, [outfile], root));
    }
  } finally {
    await context.dispose();
  }
  // esbuild calls onDispose from a timer.
  await promisify(setTimeout)(5);

  const twoBuilds = ['start', 'end', 'start', 'end'];
  assert.deepEqual([outputs, heard], [['6', '3'], twoBuilds]); // prettier-ignore
  assert.deepEqual(lives, Array(2).fill([...twoBuilds, 'dispose']));
});

await test('esbuild: a plugin that loads modules and then edits the output edits it once', async () => {
  function setup({ onStart, onLoad, onEnd }) {
    let count;
    onStart(() => {
      count = 0;
    });
    onLoad({ filter: /sum\.js$/ }, () => void count++);
    onEnd(({ outputFiles }) => {
      for (const file of outputFiles) file.contents = Buffer.from(`${file.text}// loaded ${count}`);
    });
  }
  const plugins = [{ name: 'counter', setup }, pluginFor('esbuild', { prune: true })];
  const built = await esbuild.build({ entryPoints: [join(root, 'safe/sum.js')], bundle: true, write: false, plugins });
  assert.deepEqual(built.outputFiles[0].text.match(/\/\/ loaded \d/g), ['// loaded 1']);
});

write('safe/small.json', '{ "method": "sum", "byName": { "max": true }, "prose": "all are shuffled here" }');
write('safe/large.json', JSON.stringify({ method: 'median', padding: 'x '.repeat(6000) }));
write('safe/method.txt', 'min\n');
write(
  'safe/from-json.js',
  `${KEPT} import small from './small.json'; import large from './large.json';
  const inline = JSON.parse('{ "method": "count" }');
  const methods = [small.method, ...Object.keys(small.byName), large.method, inline.method];
  console.log(methods.map((method) => kept[method]()).join());`,
);

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: a method that is named only in JSON is kept`, async () => {
    const plugins = bundler === 'rollup' ? [json()] : [];
    assert.deepEqual(await build(bundler, 'safe/from-json.js', { plugins }), pruned('6,3,2,3'));
  });
}

for (const [bundler, path, settings] of [
  ['esbuild', './method.txt'],
  ['vite', './method.txt?raw'],
  ['webpack', './method.txt', { rules: [{ test: /\.txt$/, type: 'asset/source' }] }],
]) {
  await test(`${bundler}: a method that is named only in a text is kept`, async () => {
    write('safe/from-text.js', `${KEPT} import method from '${path}'; console.log(kept[method.trim()]());`);
    assert.deepEqual(await build(bundler, 'safe/from-text.js', settings), pruned('1'));
  });
}

await test('esbuild: so is one in JSON that another plugin makes', async () => {
  const setup = ({ onLoad }) => onLoad({ filter: /\.txt$/ }, () => ({ contents: '["max"]', loader: 'json' }));
  write('safe/from-made.js', `${KEPT} import methods from './method.txt'; console.log(kept[methods[0]]());`);
  assert.deepEqual(await build('esbuild', 'safe/from-made.js', { plugins: [{ name: 'json', setup }] }), pruned('3'));
});

await test('a package.json may have a byte-order mark, or be no JSON', async () => {
  write('safe/marked/package.json', '\uFEFF{ "name": "marked", "type": "module" }');
  write('safe/marked/template/package.json', '{ "name": {{name}} }');
  write('safe/marked/template/own/package.json', '{ "type": "module" }');
  write('safe/marked/template/own/dist/esm/index.js', 'export const total = (items) => items.sum();');
  write(
    'safe/marked.js',
    `${KEPT} import { total } from './marked/template/own/dist/esm/index.js'; console.log(total(kept));`,
  );
  assert.deepEqual(await build('rollup', 'safe/marked.js'), pruned('6'));
});

write('safe/node_modules/@team/stats/package.json', '{ "type": "module", "main": "index.js" }');
write(
  'safe/node_modules/@team/stats/index.js',
  `import { seq } from 'seqfuse'; import { middle } from './middle.js';
  export const stats = (items) => [seq(items).sum(), seq(items).mean(), middle(seq(items))].join();`,
);
write('safe/node_modules/@team/stats/middle.js', 'export const middle = (items) => items.median();');
write('safe/depends.js', `import './sum.js'; import { stats } from '@team/stats'; globalThis.stats = stats;`);

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: a dependency that imports seqfuse and names pruned methods gets one warning`, async () => {
    const { warnings } = await build(bundler, 'safe/depends.js', { options: { prune: ['join'] } });
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /@team\/stats imports seqfuse.* add \["mean","median"\] to prune/);
  });
}

await test('with those methods listed, there is no warning', async () => {
  const options = { prune: ['join', 'mean', 'median'] };
  assert.deepEqual(await build('esbuild', 'safe/depends.js', { options }), pruned('6'));
});

await test('webpack: a host that shares seqfuse gives a remote all its methods', async () => {
  write('safe/remote.js', "import { seq } from 'seqfuse'; export const middle = () => seq([3, 1, 2]).median();");
  write(
    'safe/host.js',
    "import('./sum.js').then(() => import('remote/remote')).then(({ middle }) => console.log(middle()));",
  );
  write('out/federated/package.json', '{ "type": "commonjs" }');

  async function federate(name, entry, settings, plugins = []) {
    const shared = { seqfuse: { singleton: true, requiredVersion: false } };
    const library = { type: 'commonjs-module' };
    const stats = await promisify(webpack)({
      mode: 'production',
      target: 'node',
      context: join(root, 'safe'),
      entry,
      optimization: { minimize: false },
      output: { path: join(root, 'out/federated', name), uniqueName: name },
      plugins: [new webpack.container.ModuleFederationPlugin({ name, shared, library, ...settings }), ...plugins],
    });
    return stats.compilation.warnings.map(({ message }) => message);
  }

  // Of two copies with one version, that of the build whose name sorts last is used.
  await federate('guest', {}, { filename: 'entry.js', exposes: { './remote': './remote.js' } });
  const remotes = { remote: '../guest/entry.js' };
  const warnings = await federate('host', './host.js', { remotes }, [pluginFor('webpack', { prune: true })]);
  assert.equal(run(process.execPath, ['out/federated/host/main.js'], root), '6\n2');
  assert.match(warnings.join(), /nothing is pruned, as the build shares seqfuse/);
});

await test('Vite: Module Federation that shares seqfuse turns pruning off', async () => {
  const plugins = [federation({ name: 'host', shared: ['seqfuse'], dts: false }), pluginFor('vite', { prune: true })];
  const warnings = [];
  const rollupOptions = { input: join(root, 'safe/sum.js'), onwarn: ({ message }) => warnings.push(message) };
  await vite.build({ root, plugins, build: { write: false, rollupOptions }, configFile: false, logLevel: 'silent' });
  assert.match(warnings.join(), /nothing is pruned, as the build shares seqfuse/);
});

await test('webpack: a DLL with seqfuse is not pruned', async () => {
  const plugins = [new webpack.DllPlugin({ path: join(root, 'out/dll.json') })];
  const stats = await promisify(webpack)({
    mode: 'production',
    context: root,
    entry: ['seqfuse'],
    optimization: { minimize: false },
    output: { path: join(root, 'out'), filename: 'dll.js' },
    plugins: [...plugins, pluginFor('webpack', { prune: true })],
  });
  assert.match(stats.compilation.warnings.join(), /nothing is pruned, as the build shares seqfuse/);
});

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: a bundle of seqfuse itself, for other builds to import, is not pruned`, async () => {
    const { warnings, isPruned } = await build(bundler, 'node_modules/seqfuse/dist/esm/index.js');
    assert.deepEqual([isPruned, warnings.length], [false, 1]);
    assert.match(warnings[0], /nothing is pruned, as the build shares seqfuse/);
  });
}
