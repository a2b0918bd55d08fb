// Real builds with the plugin, from the packed package, run where code generation is forbidden.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { createServer } from 'vite';
import { browse, pageWith, POLICIES, serve } from './browser.js';
import { BUILDS } from './builds.js';
import { consumerOf, here, pack, PROJECT, run } from './consumer.js';

const WORKERD = createRequire(import.meta.url)('workerd').default;
const ANSWERS = [300_000, 400_000, [[0, 150_000], [1, 150_000]], 100_001, '2,1', 'RangeError']; // prettier-ignore

const root = consumerOf(pack());
const require = createRequire(join(root, 'package.json'));
const lines = readFileSync(here('app/pipelines.js'), 'utf8').split('\n');
const lineWith = (text) => lines.findIndex((line) => line.includes(text)) + 1;
const SITES = ['indexed()', 'missing', 'filter(', 'flatMap(', 'grouped(', 'reversed', 'take(-'].map((text) => ({
  file: 'pipelines.js',
  line: lineWith(text),
  fused: true,
  reason: undefined,
}));

function write(path, text) {
  mkdirSync(join(root, path, '..'), { recursive: true });
  writeFileSync(join(root, path), text);
}

for (const path of ['app', 'violations.js']) cpSync(here(path), join(root, path), { recursive: true });
const SOME = ['is-in', 'not-in', 'other'];
for (const name of SOME)
  write(`some/${name}.js`, "import { pipe, sum } from 'seqfuse'; console.log(pipe([1], sum()));");
write('some/all.js', SOME.map((name) => `import './${name}.js';`).join(''));
write('index.html', pageWith('/app/page.js'));
write(
  'tsconfig.json',
  '{ "compilerOptions": { "strict": true, "module": "preserve", "rootDir": "." }, "include": ["app"] }',
);
write('plugins.js', Object.keys(BUILDS).map((name) => `export { default as ${name} } from 'seqfuse/${name}';`).join('\n')); // prettier-ignore
const imported = await import(pathToFileURL(join(root, 'plugins.js')));

function reporting(make, options) {
  const sites = [];
  return {
    sites,
    plugins: [make({ ...options, report: (site) => sites.push({ ...site, file: basename(site.file) }) })],
  };
}

let builds = 0;

/** Gives the folder of `bundle.js`, and the sites that were reported. */
async function build(bundler, entry, options, make = imported[bundler], settings = {}) {
  const { sites, plugins } = reporting(make, options);
  const folder = join(root, 'out', `${builds++}`);
  await BUILDS[bundler]({ root, entry: join(root, entry), outfile: join(folder, 'bundle.js'), plugins, ...settings });
  return { folder, sites };
}

await test('without its peers, the plugin gives the command that installs them', () => {
  // In a process of its own, as Node remembers that a package was missing.
  const script = "try { require('seqfuse/vite').default(); } catch (error) { console.log(error.message); }";
  const complaint = () => run(process.execPath, ['--eval', script], root);
  const names = complaint().split('npm install --save-dev ')[1].split(' ');
  const manifestOf = (name) => JSON.parse(readFileSync(join(PROJECT, 'node_modules', name, 'package.json')));
  const tested = names.map((name) => `${name}@${manifestOf(name).version}`);
  run('npm', ['install', '--save-dev', '--no-audit', '--no-fund', '--prefer-offline', ...tested], root);
  assert.equal(complaint(), '');
});

await test('bad options are refused', () => {
  assert.throws(() => imported.esbuild({ exlude: [] }), /expected the option include, exclude or report, got "exlude"/);
  assert.throws(() => imported.esbuild({ include: 1 }), /expected globs or regular expressions for include, got 1/);
  assert.throws(() => imported.esbuild({ report: true }), /report: expected a function, got true/);
});

await test('builds', async (suite) => {
  const outcomeAt = await browse(suite);

  for (const bundler of Object.keys(BUILDS)) {
    await suite.test(`${bundler}: a strict page reports no violation`, async (each) => {
      const { folder, sites } = await build(bundler, 'app/page.js');
      assert.deepEqual(sites, SITES);
      const outcome = await outcomeAt(`${await serve(each, folder, '/bundle.js')}/strict`);
      assert.deepEqual(outcome, { answers: ANSWERS, violations: 0 });
    });

    await suite.test(`${bundler}, by require: it runs in workerd, and an error points at its line`, async () => {
      const { folder } = await build(bundler, 'app/worker.js', {}, require(`seqfuse/${bundler}`).default);
      const worker =
        '(modules = [(name = "bundle.js", esModule = embed "bundle.js")], compatibilityDate = "2025-01-01")';
      writeFileSync(
        join(folder, 'config.capnp'),
        `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (services = [(name = "main", worker = ${worker})]);`,
      );
      assert.deepEqual(JSON.parse(run(WORKERD, ['test', 'config.capnp'], folder)), ANSWERS);
      const script = "import('./bundle.js').then((worker) => console.log(worker.default.failure().stack))";
      const [, top] = run(process.execPath, ['--enable-source-maps', '--eval', script], folder).split('\n');
      assert.match(top, new RegExp(`app.pipelines\\.js:${lineWith('missing')}:`));
    });

    await suite.test(`${bundler}: include and exclude`, async () => {
      const { sites } = await build(bundler, 'some/all.js', { include: '**/some/*-in.js', exclude: [/not-in/] });
      assert.deepEqual(sites, [{ file: 'is-in.js', line: 1, fused: true, reason: undefined }]);
    });

    // Rollup reads no TypeScript of its own.
    if (bundler === 'rollup') continue;
    await suite.test(`${bundler}: TypeScript`, async () => {
      const { folder, sites } = await build(bundler, 'app/typed.ts');
      assert.deepEqual([run(process.execPath, ['bundle.js'], folder), sites.map(({ fused }) => fused)], ['3', [true]]);
    });
  }

  await suite.test('without the plugin, the same page does report one', async (each) => {
    const { folder } = await build('esbuild', 'app/page.js', { exclude: /./ });
    const outcome = await outcomeAt(`${await serve(each, folder, '/bundle.js')}/strict`);
    assert.deepEqual(outcome, { answers: ANSWERS, violations: 1 });
  });

  await suite.test("Vite's dev server", async (each) => {
    const { sites, plugins } = reporting(imported.vite);
    const server = { host: '127.0.0.1', port: 0, headers: { 'content-security-policy': POLICIES['/strict'] } };
    const dev = await createServer({ root, plugins, server, configFile: false, logLevel: 'silent' });
    each.after(() => dev.close());
    await dev.listen();
    assert.deepEqual(await outcomeAt(dev.resolvedUrls.local[0]), { answers: ANSWERS, violations: 0 });
    assert.deepEqual(sites, SITES);
  });
});

await test('a file that does not parse is left for the bundler to report', async () => {
  write('broken.js', "import { seq } from 'seqfuse'; seq([1]).sum(;");
  await assert.rejects(build('esbuild', 'broken.js'), ({ errors: [error] }) => !error.pluginName && !!error.location);
});

await test('a file that would import another version of the library is refused', async () => {
  write('other/node_modules/seqfuse/package.json', '{ "version": "0.0.1" }');
  write('other/app.js', "import { seq } from 'seqfuse'; seq([1]).sum();");
  await assert.rejects(build('esbuild', 'other/app.js'), /app\.js imports seqfuse 0\.0\.1; install one version/);
});

const buildWith = (bundler, entry, settings) => build(bundler, entry, {}, undefined, settings);
const outputOf = ({ folder }) => run(process.execPath, ['--enable-source-maps', 'bundle.js'], folder);
const textOf = ({ folder }) => readFileSync(join(folder, 'bundle.js'), 'utf8');

write(
  'drops.js',
  `import { seq } from 'seqfuse';
  const drop = (xs, n) => seq(xs).drop(n).toArray();
  console.log([drop([1, 2], 0), drop([1, 2], 1), drop(seq([1, 2]), 0), drop(new Set([1, 2]), 1)].join(' '));`,
);

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: with seqfuse external, no second engine is bundled`, async () => {
    const built = await buildWith(bundler, 'drops.js', { external: ['seqfuse'], minify: true });
    assert.equal(outputOf(built), '1,2 2 1,2 2');
    assert.equal(/Function\(|a chain of at most/.test(textOf(built)), false);
  });

  await test(`${bundler}: a stack frame inside a loop maps to its pipeline`, async () => {
    const pipeline = "try { seq(['a']).sum(); } catch ({ stack }) { console.log(stack); }";
    write('frames.js', `import { seq } from 'seqfuse';\n${pipeline}\n\n// The end.\n`);
    const lines = outputOf(await build(bundler, 'frames.js')).match(/(?<=frames\.js:)\d+/g);
    assert.deepEqual(lines, ['2', '2']);
  });

  // Rollup has no aliases of its own.
  if (bundler === 'rollup') continue;
  await test(`${bundler}: an alias to a file of the library is fused, and one to any other file is not`, async () => {
    const own = await buildWith(bundler, 'drops.js', {
      alias: { seqfuse: join(root, 'node_modules/seqfuse/dist/esm/index.js') },
    });
    assert.deepEqual([outputOf(own), own.sites[0].fused], ['1,2 2 1,2 2', true]);

    write('mock.js', "export const seq = () => ({ drop: () => ({ toArray: () => 'mock' }) });");
    const mocked = await buildWith(bundler, 'drops.js', { alias: { seqfuse: join(root, 'mock.js') } });
    assert.equal(outputOf(mocked), 'mock mock mock mock');
    assert.match(mocked.sites[0].reason, /alias of .*mock\.js/);
  });
}

await test('a script that is imported as text stays text', async () => {
  const text = readFileSync(join(root, 'drops.js'), 'utf8');
  write('text.js', "import text from './drops.js' with { type: 'text' }; console.log(text);");
  assert.equal(outputOf(await build('esbuild', 'text.js')), text);

  write('raw.js', "import text from './drops.js'; console.log(text);");
  const rules = [{ test: /drops\.js$/, loader: here('node_modules/raw-loader/dist/cjs.js') }];
  assert.equal(outputOf(await buildWith('webpack', 'raw.js', { rules })), text);
});

await test("esbuild: a file's own source map is kept", async () => {
  write(
    'mapped/source.ts',
    "import { seq } from 'seqfuse';\n\ntype T = 1;\n\nseq([1]).forEach(() => console.log(Error().stack));",
  );
  for (const sourcemap of ['inline', 'linked']) {
    buildSync({ entryPoints: [join(root, 'mapped/source.ts')], outfile: join(root, 'mapped/out/a.js'), sourcemap });
    assert.match(outputOf(await build('esbuild', 'mapped/out/a.js')).split('\n')[1], /mapped.source\.ts:5:/);
  }
});

await test("webpack: what is fused depends on the plugin's own file, so that no cache outlasts an upgrade", async () => {
  let files;
  const spy = {
    apply: ({ hooks }) => hooks.done.tap('spy', ({ compilation }) => (files = [...compilation.fileDependencies])),
  };
  await BUILDS.webpack({
    root,
    entry: join(root, 'drops.js'),
    outfile: join(root, 'out/spied.js'),
    plugins: [require('seqfuse/webpack').default(), spy],
  });
  // The bundle has only ES modules of the library, and the plugin was loaded as CommonJS.
  assert.ok(files.some((file) => /seqfuse.dist.cjs.*\.js$/.test(file)));
});

const SHAKEN = {
  'nothing of the library': [
    "import { pipe } from 'seqfuse'; console.log(pipe(1, String));",
    /Symbol\.iterator\]\(\)|seqfuse\.view/,
  ],
  'no other operation, and no Seq': [
    "import { filter, pipe, toArray } from 'seqfuse'; console.log(pipe([0, 1], filter(Boolean), toArray()).join());",
    /sortedBy|takeLast|hasZero/,
  ],
  'no unused async operation': [
    "import { pipe, sum } from 'seqfuse/async'; pipe([1], sum()).then(console.log);",
    /rateLimited|sortedBy/,
  ],
};

for (const bundler of Object.keys(BUILDS)) {
  for (const [name, [code, unused]] of Object.entries(SHAKEN)) {
    await test(`${bundler}: tree-shaking leaves ${name}`, async () => {
      write('shaken.js', code);
      const built = await build(bundler, 'shaken.js', { exclude: /./ }, undefined, { minify: true });
      assert.deepEqual([outputOf(built), textOf(built).match(unused)?.[0]], ['1', undefined]);
    });
  }
}

for (const bundler of Object.keys(BUILDS)) {
  await test(`${bundler}: the condition seqfuse-lean leaves out the compiler`, async () => {
    write(
      'lean.js',
      "import { seq } from 'seqfuse'; const [kept] = [seq([0, 1]).filter(Boolean)]; console.log(kept.join());",
    );
    const built = await buildWith(bundler, 'lean.js', { conditions: ['seqfuse-lean'] });
    assert.deepEqual([outputOf(built), textOf(built).includes('Function(')], ['1', false]);
  });
}

await test('the lean build works with the plugin', async () => {
  const built = await buildWith('esbuild', 'app/worker.js', { conditions: ['workerd'] });
  const script = "import('./bundle.js').then((worker) => worker.default.test())";
  assert.deepEqual(JSON.parse(run(process.execPath, ['--eval', script], built.folder)), ANSWERS);
  assert.equal(textOf(built).includes('Function('), false);
});
