// Metro, React Native's bundler, passes every dependency through this Babel preset, which knows less syntax than Node.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'node:test';
import { transformSync } from '@babel/core';
import { here } from './consumer.js';
import { root, write } from './scratch.js';
import { smoke } from './smoke.js';

const PRESET = here('node_modules/@react-native/babel-preset');

function asMetroWould(code, filename) {
  const presets = [[PRESET, { enableBabelRuntime: false, unstable_transformProfile: 'hermes-stable' }]];
  return transformSync(code, { filename, presets, envName: 'production', configFile: false, babelrc: false }).code;
}

await test("React Native's preset refuses syntax that it does not know", () => {
  assert.throws(() => asMetroWould('class A { static {} }', 'a.js'), /Static class blocks are not enabled/);
});

await test("the library works after React Native's preset", async () => {
  const folder = join(root, 'node_modules/seqfuse/dist/esm');
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => /^(?!node|plugin).*\.js$/.test(name));
  for (const name of scripts) write(`metro/${name}`, asMetroWould(readFileSync(join(folder, name), 'utf8'), name));
  write('metro/package.json', '{ "type": "commonjs" }');
  const require = createRequire(join(root, 'metro/index.js'));
  assert.equal(await smoke(require('./index.js'), require('./async/index.js')), 'compiled');
});
