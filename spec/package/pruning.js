// The plugin's `prune` option in real builds.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import vue from '@vitejs/plugin-vue';
import esbuild from 'esbuild';
import { rollup } from 'rollup';
import { createServer } from 'vite';
import webpack from 'webpack';
import { BUILDS } from './builds.js';
import { run } from './consumer.js';
import { pluginFor, root, write } from './scratch.js';

const PRUNED = (name) => `TypeError: ${name}: the seqfuse plugin left this method out; keep it with prune: ['${name}']`;

let builds = 0;

/** Gives the bundle's text, and what it prints. */
async function build(bundler, entry, options, { plugins = [], ...settings } = {}) {
  const outfile = join(root, `out/pruned-${builds++}/bundle.js`);
  const all = [...plugins, pluginFor(bundler, options)];
  await BUILDS[bundler]({ root, entry: join(root, entry), outfile, plugins: all, ...settings });
  return { text: readFileSync(outfile, 'utf8'), output: run(process.execPath, [outfile], root) };
}

write('prune/kept.js', "import { seq } from 'seqfuse'; export const kept = seq([3, 1, 2]);");
write(
  'prune/attempt.js',
  'export function attempt(action) { try { return String(action()); } catch (error) { return String(error); } }',
);
write('prune/far.js', "export const far = (items) => items.rotated(1).join('');");
write('prune/excluded.js', 'export const excluded = (items) => items.median();');
write('prune/node_modules/helper/package.json', '{ "type": "module", "main": "index.js" }');
write('prune/node_modules/helper/index.js', 'export const helper = (items) => items.strided?.(2).join();');
write(
  'prune/app.js',
  `import { Seq, mean as average, pipe } from 'seqfuse';
  import { asyncSeq } from 'seqfuse/async';
  import { helper } from 'helper';
  import { attempt } from './attempt.js';
  import { excluded } from './excluded.js';
  import { kept } from './kept.js';
  import { far } from './far.js';
  // Neither this comment about permutations nor the variable below keeps a method.
  const { range } = Seq;
  const computed = (items, ...parts) => items[parts.join('')]();
  const permutations = [
    () => far(kept),
    () => excluded(kept),
    () => range(3).sum(),
    () => kept[kept.isEmpty() ? 'min' : \`max\`](),
    () => pipe(kept, average()),
    () => helper(kept),
    () => computed(kept, 'per', 'mutations'),
    () => computed(Seq, 'token', 'ized'),
    () => computed(asyncSeq(kept), 'rate', 'Limited'),
  ];
  asyncSeq(kept).takeLast(1).sum().then((last) => console.log([last, ...permutations.map(attempt)].join('\\n')));`,
);

/** Prints the own properties of both classes, each with whether it is the stand-in for a pruned method. */
write(
  'prune/surface.js',
  `import { Seq } from 'seqfuse';
  import { AsyncSeq } from 'seqfuse/async';
  const owners = [Seq, Seq.prototype, AsyncSeq, AsyncSeq.prototype];
  const listOf = (owner) => Object.getOwnPropertyNames(owner).map((name) => [name, /left this method out/.test(owner[name] === Seq || owner[name] === AsyncSeq || typeof owner[name] != 'function' ? '' : owner[name])]);
  console.log(JSON.stringify(owners.map(listOf)));`,
);

for (const bundler of Object.keys(BUILDS)) {
  for (const conditions of [[], ['seqfuse-lean']]) {
    await test(`${[bundler, ...conditions].join(', ')}: what the source names works, and any other method says why not`, async () => {
      const { text, output } = await build(
        bundler,
        'prune/app.js',
        { prune: true, exclude: [/excluded/, /node_modules/] },
        { conditions, minify: true },
      );
      const failures = ['strided', 'permutations', 'tokenized', 'rateLimited'].map(PRUNED);
      assert.deepEqual(output.split('\n'), ['2', '123', '2', '3', '3', '2', ...failures]);
      // Each definition has its name in this form.
      assert.match(text, /name:\s*["'`]rotated/);
      assert.doesNotMatch(text, /name:\s*["'`](shuffled|rateLimited)/);
    });
  }

  await test(`${bundler}: a list keeps its methods too, and externals are no obstacle`, async () => {
    write(
      'prune/listed.js',
      `import { EOL } from 'node:os'; import { helper } from 'helper'; import { kept } from './kept.js';
      console.log(helper(kept) + EOL);`,
    );
    const { output } = await build(
      bundler,
      'prune/listed.js',
      { prune: ['strided', 'join'] },
      { external: ['node:os'] },
    );
    assert.equal(output, '3,2');
  });

  await test(`${bundler}: what is excluded is still not fused`, async () => {
    for (const name of ['in', 'out'])
      write(`prune/${name}.js`, "import { pipe, sum } from 'seqfuse'; pipe([1], sum());");
    write('prune/both.js', "import './in.js'; import './out.js';");
    const files = [];
    await build(bundler, 'prune/both.js', {
      prune: true,
      exclude: [/out\.js/, /node_modules/],
      report: ({ file }) => files.push(file),
    });
    assert.deepEqual(files, [join(root, 'prune/in.js')]);
  });

  await test(`${bundler}: a fault in the program is reported as it is without prune`, async () => {
    write('prune/faulty.js', "import './kept.js'; import './broken.js';");
    write('prune/broken.js', 'let x = (;');
    await assert.rejects(build(bundler, 'prune/faulty.js', { prune: true }), /broken\.js|Expression expected/);
  });
}

write(
  'prune/fused.js',
  `import { pipe, scan, seq, toArray } from 'seqfuse';
  import { kept } from './kept.js';
  const pairs = (items) => seq(items).windows(2).toArray();
  const totals = (items) => pipe(items, scan((total, item) => total + item, 0), toArray());
  const nested = () => seq([1, 2]).flatMap(() => kept).count();
  console.log(JSON.stringify([pairs(kept), totals(kept), nested(), nested()]));`,
);
const FUSED_OUTPUT = '[[[3,1],[1,2]],[3,4,6],6,6]';

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}, lean: what only loops use is pruned, and they still take a Seq`, async () => {
    const { text, output } = await build(bundler, 'prune/fused.js', { prune: true }, { conditions: ['seqfuse-lean'] });
    assert.equal(output, FUSED_OUTPUT);
    assert.match(text, /\[\s*"windows",\s*(false|!1),/);
  });
}

await test('in the full build, a loop still hands a Seq to the library', async () => {
  const { text, output } = await build('esbuild', 'prune/fused.js', { prune: true });
  assert.equal(output, FUSED_OUTPUT);
  assert.doesNotMatch(text, /\["windows",/);
});

await test("lean: a subclass's methods are never passed over", async () => {
  const subclass = "import { Seq } from 'seqfuse'; export class Own extends Seq { toArray() { return 'own'; } }";
  write('prune/own.js', subclass);
  write('prune/node_modules/helper/own.js', subclass);

  async function outputWith(path) {
    write(
      'prune/subclassed.js',
      `import { seq } from 'seqfuse'; import { attempt } from './attempt.js'; import { Own } from '${path}';
      console.log(attempt(() => seq(new Own([1])).toArray()), attempt(() => seq(new Own([1])).sum()));`,
    );
    return (await build('esbuild', 'prune/subclassed.js', { prune: true }, { conditions: ['seqfuse-lean'] })).output;
  }
  assert.equal(await outputWith('./own.js'), 'own 1');
  assert.equal(await outputWith('helper/own.js'), `own ${PRUNED('sum')}`);
});

await test('every operation can be pruned, and the classes keep the same properties', async () => {
  const surfaceWith = async (prune) => JSON.parse((await build('esbuild', 'prune/surface.js', { prune })).output);
  const whole = await surfaceWith(false);
  const pruned = await surfaceWith(true);
  const namesOf = (surface) => surface.map((properties) => properties.map(([name]) => name));
  assert.deepEqual(namesOf(pruned), namesOf(whole));

  const left = new Set(pruned.flat().flatMap(([name, isStandIn]) => (isStandIn ? [] : name)));
  const ofEveryFunction = ['length', 'name', 'prototype', 'constructor'];
  assert.deepEqual([...left].filter((name) => !ofEveryFunction.includes(name)).sort(), ['map', 'pipe']);
});

await test('bad values are refused', () => {
  assert.throws(() => pluginFor('vite', { prune: 'sum' }), /true, false or a list of names for prune, got "sum"/);
  assert.throws(() => pluginFor('vite', { prune: ['summ'] }), /methods of Seq or AsyncSeq for prune, got "summ"/);
});

const calling = (method) => `import { kept } from './kept.js'; console.log(kept.${method}());`;

await test('a rebuild follows the source', async (suite) => {
  const entry = join(root, 'prune/edited.js');
  const outfile = join(root, 'out/edited.js');

  const rebuilders = {
    async esbuild(plugin, each) {
      const context = await esbuild.context({ entryPoints: [entry], outfile, bundle: true, plugins: [plugin] });
      each.after(() => context.dispose());
      return () => context.rebuild();
    },
    rollup(plugin) {
      let cache;
      return async () => {
        const bundle = await rollup({ input: entry, cache, plugins: [plugin, nodeResolve()] });
        cache = bundle.cache;
        await bundle.write({ file: outfile });
      };
    },
    webpack(plugin) {
      const output = { path: join(root, 'out'), filename: 'edited.js' };
      const optimization = { minimize: false };
      const compiler = webpack({ mode: 'production', entry, output, optimization, cache: true, plugins: [plugin] });
      return async () => {
        compiler.purgeInputFileSystem();
        await promisify(compiler.run).call(compiler);
      };
    },
  };

  for (const [bundler, start] of Object.entries(rebuilders)) {
    await suite.test(bundler, async (each) => {
      const rebuild = await start(pluginFor(bundler, { prune: true }), each);
      const outputs = [];
      for (const method of ['sum', 'max']) {
        write('prune/edited.js', calling(method));
        await rebuild();
        outputs.push(run(process.execPath, [outfile], root));
      }
      assert.deepEqual(outputs, ['6', '3']);
    });
  }
});

await test("esbuild: another plugin's modules count, and it hears of one build", async () => {
  let ends = 0;
  function setup({ onResolve, onLoad, onEnd }) {
    onResolve({ filter: /^made$/ }, ({ path }) => ({ path, namespace: 'made' }));
    onLoad({ filter: /./, namespace: 'made' }, () => ({ contents: calling('sum'), resolveDir: join(root, 'prune') }));
    onEnd(() => void ends++);
  }
  write('prune/uses-made.js', "import 'made';");
  const { output } = await build(
    'esbuild',
    'prune/uses-made.js',
    { prune: true },
    { plugins: [{ name: 'made', setup }] },
  );
  assert.deepEqual([output, ends], ['6', 1]);
});

for (const bundler of ['rollup', 'vite']) {
  await test(`${bundler}: modules that are slow to load are waited for`, async () => {
    write('prune/slow-entry.js', "import './kept.js'; import './slow-1.js';");
    write('prune/slow-1.js', "import './slow-2.js';");
    write('prune/slow-2.js', calling('sum'));
    const load = (id) => (/slow-\d/.test(id) ? new Promise((resolve) => setTimeout(resolve, 300, null)) : null);
    const plugins = [{ name: 'slow', enforce: 'pre', load }];
    assert.equal((await build(bundler, 'prune/slow-entry.js', { prune: true }, { plugins })).output, '6');
  });
}

await test('Rollup: the CommonJS plugin, which also waits for modules, is no obstacle', async () => {
  write('prune/old.cjs', "const { kept } = require('./kept.js'); console.log(kept.sum());");
  assert.equal((await build('rollup', 'prune/old.cjs', { prune: true }, { plugins: [commonjs()] })).output, '6');
});

await test('Rollup: a module that comes after the table was written fails the build', async () => {
  write('prune/early.js', calling('sum'));
  write('prune/late.js', calling('max'));
  const late = {
    name: 'late',
    async moduleParsed({ meta }) {
      if (meta.seqfuse) await this.load({ id: join(root, 'prune/late.js') });
    },
  };
  await assert.rejects(
    build('rollup', 'prune/early.js', { prune: true }, { plugins: [late] }),
    /add \["max"\] to prune/,
  );
});

await test('Vite: a template and a lazy chunk count', async () => {
  write(
    'prune/Total.vue',
    "<script setup>import { kept } from './kept.js';</script><template>{{ kept.sum() }}</template>",
  );
  write(
    'prune/lazy.js',
    `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import './kept.js';
    import('./Total.vue').then((total) => renderToString(createSSRApp(total.default))).then(console.log);`,
  );
  const settings = { plugins: [vue()], external: ['vue', 'vue/server-renderer'] };
  assert.equal((await build('vite', 'prune/lazy.js', { prune: true }, settings)).output, '6');
});

await test("Vite's dev server prunes nothing", async (each) => {
  write('prune/served.js', "import { kept } from './kept.js'; export default kept['me' + 'dian']();");
  const server = { middlewareMode: true, ws: false };
  const settings = { root, server, ssr: { noExternal: true }, configFile: false, logLevel: 'silent' };
  const dev = await createServer({
    ...settings,
    optimizeDeps: { noDiscovery: true },
    plugins: [pluginFor('vite', { prune: true })],
  });
  each.after(() => dev.close());
  assert.equal((await dev.ssrLoadModule('/prune/served.js')).default, 2);
});
