// The plugin's other ways in: the loader, components and workers.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { transformSync } from '@babel/core';
import { rspack } from '@rspack/core';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import reactCompiler from 'babel-plugin-react-compiler';
import { JSDOM } from 'jsdom';
import * as vite from 'vite';
import webpack from 'webpack';
import { browse, pageWith } from './browser.js';
import { here, run } from './consumer.js';
import { IMPORT, PROBE, root, write } from './scratch.js';

write('plugin.js', "export { default } from 'seqfuse/vite';");
const { default: seqfuse } = await import(pathToFileURL(join(root, 'plugin.js')));

function reporter() {
  const sites = [];
  return { sites, report: ({ file, line, fused }) => sites.push(`${basename(file)}:${line} ${fused}`) };
}

for (const [name, bundler] of Object.entries({ webpack, rspack })) {
  await test(`the loader in ${name}`, async () => {
    write('loaded.js', `${IMPORT} import './skipped.js';\nconsole.log(${PROBE});`);
    write('skipped.js', `${IMPORT} console.log(${PROBE});`);
    const { sites, report } = reporter();
    const stats = await promisify(bundler)({
      mode: 'development',
      devtool: 'source-map',
      context: root,
      entry: './loaded.js',
      module: { rules: [{ test: /\.js$/, loader: 'seqfuse/loader', options: { report, exclude: '**/skip*' } }] },
      output: { path: join(root, 'out'), filename: `${name}.cjs` },
    });
    assert.equal(stats.hasErrors(), false, stats.toString('errors-only'));
    assert.deepEqual([run(process.execPath, [`out/${name}.cjs`], root), sites], ['-6\n6', ['loaded.js:2 true']]);
  });
}

await test('Vite: components and workers', async (suite) => {
  write(
    'Plain.vue',
    `<template>{{ total }}</template>\n<script>${IMPORT}\nexport default { data: () => ({ total: ${PROBE} }) }; // end</script>`,
  );
  write(
    'Setup.vue',
    `<script lang="ts">${IMPORT}</script>
    <script setup lang="ts">
    const total: number = ${PROBE};
    const { one } = defineProps({ one: { default: () => seq([1]).sum() } });
    </script>
    <template>{{ total * one }}</template>`,
  );
  write(
    'Runes.svelte',
    `<!-- <script>no</script> -->\n<script lang="ts">${IMPORT}\nconst total: number = $derived(${PROBE});</script>\n{total}`,
  );
  write('worker.js', `${IMPORT} postMessage(${PROBE});`);
  write(
    'page.js',
    `import { createApp } from 'vue'; import { mount } from 'svelte';
    import Plain from './Plain.vue'; import Setup from './Setup.vue'; import Runes from './Runes.svelte';
    const [a, b, c] = [1, 2, 3].map(() => document.createElement('div'));
    createApp(Plain).mount(a); createApp(Setup).mount(b); mount(Runes, { target: c });
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    globalThis.outcome = new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve([a.textContent, b.textContent, c.textContent.trim(), data].join());
    });`,
  );
  write('index.html', pageWith('/page.js'));
  const outcomeAt = await browse(suite);
  const address = { host: '127.0.0.1', port: 0 };

  const servers = {
    dev: async (config) => (await vite.createServer({ ...config, server: address })).listen(),
    build: (config) => vite.build(config).then(() => vite.preview({ ...config, preview: address })),
  };
  for (const [name, start] of Object.entries(servers)) {
    await suite.test(name, async (each) => {
      const { sites, report } = reporter();
      const plugins = [seqfuse({ report }), vue(), svelte({ configFile: false })];
      // The probe reads the names of functions, which minifying would change.
      const server = await start({ root, plugins, build: { minify: false }, configFile: false, logLevel: 'silent' });
      each.after(() => server.close());
      assert.equal(await outcomeAt(server.resolvedUrls.local[0]), '6,6,6,6');
      const expected = [
        'Plain.vue:3 true',
        'Runes.svelte:3 true',
        'Setup.vue:3 true',
        'Setup.vue:4 false',
        'worker.js:1 true',
      ];
      assert.deepEqual(sites.sort(), expected);
    });
  }
});

await test('React Compiler memoizes a hook whose pipeline is fused', async () => {
  write(
    'hook.js',
    `${IMPORT} import { createElement } from 'react'; import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client'; import { useState } from 'react';
    function useDoubled(numbers) {
      const [suffix] = useState('!');
      return [seq(numbers).map((n) => n * 2).toArray(), suffix];
    }
    export function resultsOfTwoRenders(container) {
      const [results, root, numbers] = [[], createRoot(container), [1, 2]];
      const record = () => void results.push(useDoubled(numbers)[0]);
      for (const render of [1, 2]) flushSync(() => root.render(createElement(record, { render })));
      return results;
    }`,
  );
  const compiler = {
    name: 'react-compiler',
    transform: (code, filename) =>
      filename.endsWith('hook.js') ? transformSync(code, { filename, plugins: [reactCompiler] }).code : undefined,
  };
  const { sites, report } = reporter();
  const build = { ssr: 'hook.js', outDir: 'hook' };
  await vite.build({ root, build, plugins: [seqfuse({ report }), compiler], configFile: false, logLevel: 'silent' });

  const { resultsOfTwoRenders } = await import(pathToFileURL(join(root, 'hook/hook.js')));
  globalThis.window = new JSDOM().window;
  const [first, second] = resultsOfTwoRenders(globalThis.window.document.createElement('div'));
  // React has scheduled work that still reads `window`.
  await setTimeout(50);
  delete globalThis.window;
  assert.deepEqual([first, sites], [[2, 4], ['hook.js:5 true']]); // prettier-ignore
  assert.equal(second, first);
});

await test('Next.js builds a page and an edge route with Turbopack', async () => {
  const rules = "{ '*.{js,jsx,ts,tsx}': { condition: { not: 'foreign' }, loaders: ['seqfuse/loader'] } }";
  const turbopack = `{ root: ${JSON.stringify(here('../..'))}, rules: ${rules} }`;
  write(
    'site/next.config.js',
    `export default { turbopack: ${turbopack}, experimental: { turbopackMinify: false, cpus: 1 } };`,
  );
  write('site/app/layout.jsx', 'export default ({ children }) => <html><body>{children}</body></html>;');
  write('site/app/page.jsx', `${IMPORT} export default () => <p id="total">{${PROBE}}</p>;`);
  write(
    'site/app/edge/route.js',
    `${IMPORT} export const runtime = 'edge';
    const [kept] = [seq([3, 1]).sorted()];
    export const GET = () => Response.json([${PROBE}, kept.toArray()]);`,
  );

  const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
  const next = here('node_modules/next/dist/bin/next');
  const { status, stdout, stderr } = spawnSync(process.execPath, [next, 'build'], {
    cwd: join(root, 'site'),
    env,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
  assert.doesNotMatch(stdout + stderr, /Dynamic Code Evaluation/);

  write(
    'site/ask.js',
    `import { createServer } from 'node:http'; import next from 'next';
    const app = next({ dir: '.' }); await app.prepare();
    const server = createServer(app.getRequestHandler()).listen(0, '127.0.0.1', async () => {
      const ask = async (path) => (await fetch('http://127.0.0.1:' + server.address().port + path)).text();
      console.log(/id="total">(.*?)</.exec(await ask('/'))[1], await ask('/edge'));
      process.exit();
    });`,
  );
  const answers = spawnSync(process.execPath, ['ask.js'], { cwd: join(root, 'site'), env, encoding: 'utf8' }).stdout;
  assert.equal(answers.trim().split('\n').at(-1), '6 [6,[1,3]]');
});
