import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'node:test';
import { buildSync } from 'esbuild';
import { browse, serve } from './browser.js';
import { BUN, consumerOf, here, pack, run } from './consumer.js';
import { CURRENT_NODE, needing } from './other-nodes.js';

const WORKERD = createRequire(import.meta.url)('workerd').default;

const folder = consumerOf(pack());
for (const file of ['smoke.js', 'on-server.js', 'on-workerd.js', 'in-browser.js', 'violations.js'])
  copyFileSync(here(file), join(folder, file));
buildSync({
  stdin: { contents: "export * as main from 'seqfuse'; export * as async from 'seqfuse/async';", resolveDir: folder },
  outfile: join(folder, 'minified.js'),
  bundle: true,
  minify: true,
  format: 'esm',
});

const NO_EVAL = '--disallow-code-generation-from-strings';
for (const [name, runtime, flags, tier] of [
  [`Node ${process.versions.node}`, process.execPath, [], 'compiled'],
  [`Node ${process.versions.node} without code generation`, process.execPath, [NO_EVAL], 'plain'],
  ['current Node', CURRENT_NODE, [], 'compiled'],
  ['current Node without code generation', CURRENT_NODE, [NO_EVAL], 'plain'],
  ['Bun', BUN, [], 'compiled'],
]) {
  test(`${name}: ESM, CommonJS and minified`, needing(runtime), () => {
    assert.equal(run(runtime, [...flags, 'on-server.js'], folder), `${tier} ${tier} ${tier}`);
  });
}

test('workerd: files and gzip', () => {
  buildSync({
    entryPoints: [join(folder, 'on-workerd.js')],
    outfile: join(folder, 'worker.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd'],
    external: ['node:*'],
  });
  const worker = '(modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-09-01")';
  writeFileSync(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = ${worker})]);`,
  );
  assert.equal(run(WORKERD, ['test', 'config.capnp'], folder), 'read and written');
});

test('Chromium', async (suite) => {
  const [origin, outcomeAt] = [await serve(suite, folder, '/in-browser.js'), await browse(suite)];

  for (const [name, path, expected] of [
    ['an ordinary page compiles', '/open', { tier: 'compiled', violations: 0 }],
    ['without unsafe-eval it finds out once', '/strict', { tier: 'plain', violations: 1 }],
    ['with `compile: false` there is no violation', '/strict?compile-false', { tier: 'plain', violations: 0 }],
  ]) {
    await suite.test(name, { timeout: 120_000 }, async () => {
      assert.deepEqual(await outcomeAt(origin + path), expected);
    });
  }
});
