// tsup builds with esbuild, where only one plugin can load each file.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'node:test';
import { here, run } from './consumer.js';
import { IMPORT, PROBE, root, write } from './scratch.js';

const cwd = join(root, 'tsup');

write('tsup/package.json', '{ "type": "module" }');
write('tsup/app.ts', `${IMPORT}\nconsole.log(${PROBE});`);
write(
  'tsup/tsup.config.js',
  `import seqfuse from 'seqfuse/esbuild';
  export default { entry: ['app.ts'], format: 'esm', external: [/^seqfuse/], esbuildPlugins: [seqfuse()] };`,
);

/** Gives what tsup prints, and what its output does. */
function buildWith(compilerOptions) {
  write('tsup/tsconfig.json', JSON.stringify({ compilerOptions }));
  const options = { cwd, env: { ...process.env, SEQFUSE_REPORT: '1' }, encoding: 'utf8' };
  const { stdout, stderr } = spawnSync(process.execPath, [here('node_modules/tsup/dist/cli-default.js')], options);
  return { log: stdout + stderr, output: run(process.execPath, ['dist/app.js'], cwd) };
}

await test('tsup fuses', () => {
  const { log, output } = buildWith({});
  assert.equal(output, '6');
  assert.doesNotMatch(log, /nothing is fused/);
});

await test('with emitDecoratorMetadata, tsup cannot fuse, and the plugin says why', () => {
  const { log, output } = buildWith({ experimentalDecorators: true, emitDecoratorMetadata: true });
  assert.equal(output, '-6');
  assert.match(log, /nothing is fused in app\.ts, as another plugin loads the file[^]*emitDecoratorMetadata/);
  assert.match(log, /app\.ts:2: another plugin loads the file/);
});
