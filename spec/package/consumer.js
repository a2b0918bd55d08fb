import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const PROJECT = here('../..');

const BUN_PACKAGE = `@oven/bun-${process.platform}-${process.arch === 'arm64' ? 'aarch64' : process.arch}`;
export const BUN = process.env.BUN ?? here(`node_modules/${BUN_PACKAGE}/bin/bun`);

/** Runs a command and gives its output. A failure throws with all that it printed. */
export function run(command, args, cwd) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (error || status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error?.message ?? stdout + stderr}`);
  return stdout.trim();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'seqfuse-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The path of the packed library. Packing builds it anew, so `.ci/run` packs once and names the result in TARBALL. */
export function pack() {
  if (process.env.TARBALL) return resolve(process.env.TARBALL);
  const folder = scratchFolder();
  return join(folder, run('npm', ['pack', '--silent', '--pack-destination', folder], PROJECT).split('\n').at(-1));
}

/** A new project, outside this one, that has installed the library from `origin` and nothing else. */
export function consumerOf(origin) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', origin], folder);
  return folder;
}
