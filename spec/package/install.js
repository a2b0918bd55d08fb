import assert from 'node:assert/strict';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { consumerOf, pack, PROJECT, run, scratchFolder } from './consumer.js';

/** Other checks may be writing to `scratch` and `out` meanwhile. */
const NOT_SOURCES = ['.git', 'node_modules', 'dist', 'scratch', 'out'];

/** A repository of the sources as they are now, committed or not, with nothing built. */
function gitUrl() {
  const folder = scratchFolder();
  cpSync(PROJECT, folder, {
    recursive: true,
    filter: (path) => !NOT_SOURCES.includes(basename(relative(PROJECT, path))),
  });
  const git = (...args) => run('git', ['-c', 'user.name=test', '-c', 'user.email=test@invalid', ...args], folder);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

// As .mts this becomes `import`, and as .cts `require`.
const PROGRAM = `
import { pipe, seq, sum } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { lines } from 'seqfuse/node';
const repeated: number[] = seq([4, 4, 1, 2, 3, 2, 3]).sorted().duplicatesOnly().toArray();
// @ts-expect-error: the types are really there
const wrong: string = pipe(repeated, sum());
void asyncSeq(lines('node_modules/seqfuse/LICENSE')).first().then((line) => console.log(repeated.join(), wrong, line));
`;

for (const [name, origin] of [
  ['npm pack', pack],
  ['a git URL', gitUrl],
]) {
  test(`installed from ${name}, import and require work, with types`, () => {
    const folder = consumerOf(origin());
    const installed = readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.'));
    assert.deepEqual(installed, ['seqfuse']);
    for (const file of ['app.mts', 'app.cts']) writeFileSync(join(folder, file), PROGRAM);
    const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc');
    run(process.execPath, [tsc, '--strict', '--module', 'node16', '--target', 'es2022', 'app.mts', 'app.cts'], folder);
    for (const file of ['app.mjs', 'app.cjs']) {
      assert.equal(run(process.execPath, [file], folder), '2,3,4 9 MIT License');
    }
  });
}

test('old versions of the optional peers block no install, and are named when the plugin loads', () => {
  const folder = consumerOf('unplugin@1');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', 'magic-string@0.27', pack()], folder);
  const script = "try { require('seqfuse/vite').default(); } catch (error) { console.log(error.message); }";
  assert.match(run(process.execPath, ['--eval', script], folder), /unplugin 1\S+ is older than .* unplugin@latest/);
});
