import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs Node in the project's folder, where `seqfuse` is the built package. */
export function node(args, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { status, stdout, stderr };
}

/** The arguments that run a module in which `S`, `A` and `N` are the three entries. */
export function program(body) {
  const imports =
    "import * as S from 'seqfuse'; import * as A from 'seqfuse/async'; import * as N from 'seqfuse/node';";
  return ['--input-type=module', '--eval', `${imports} ${body}`];
}

/** What `fn(S, A, N)` returns in a process of its own. It can use no variable from around it. */
export function resultOf(fn, ...flags) {
  const { status, stdout, stderr } = node([
    ...flags,
    ...program(`console.log(JSON.stringify(await (${fn})(S, A, N)));`),
  ]);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Gives a function that saves a file in a folder which lasts as long as the calling spec. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'seqfuse-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  return (contents) => {
    const path = join(folder, `${count++}.txt`);
    writeFileSync(path, contents);
    return path;
  };
}
