// The two sides of a comparison. Each is a folder with a built library and the working tree's `perf`, so that the same
// workloads find a different library under the name `seqfuse`.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folder } from '../folders.js';

export const WORKING_TREE = fileURLToPath(new URL('../..', import.meta.url));

/** Undefined if this clone does not have the commit. */
export function commitOf(ref) {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
  const { status, stdout } = spawnSync('git', args, { cwd: WORKING_TREE, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export function build(side) {
  execSync('npm run build --silent', { cwd: side, stdio: ['ignore', process.stderr, process.stderr] });
}

function extract(commit, side) {
  rmSync(side, { recursive: true, force: true });
  mkdirSync(side);
  const archive = execFileSync('git', ['archive', commit], { cwd: WORKING_TREE, maxBuffer: Infinity });
  execFileSync('tar', ['-xf', '-'], { cwd: side, input: archive });
  symlinkSync(join(WORKING_TREE, 'node_modules'), join(side, 'node_modules'), 'junction');
}

function copyPerfTo(side) {
  rmSync(join(side, 'perf'), { recursive: true, force: true });
  for (const name of readdirSync(join(WORKING_TREE, 'perf')).filter((name) => name !== 'out')) {
    cpSync(join(WORKING_TREE, 'perf', name), join(side, 'perf', name), { recursive: true });
  }
}

/** Makes the side of a commit, with the working tree's development packages. Its build is kept for later runs. */
export function sideOf(commit) {
  const side = join(folder('out'), commit);
  const builtMark = join(side, '.built');
  if (!existsSync(builtMark)) {
    extract(commit, side);
    build(side);
    writeFileSync(builtMark, '');
  }
  copyPerfTo(side);
  return side;
}
