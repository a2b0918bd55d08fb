import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty folder, which lasts as long as the calling spec. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'seqfuse-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Makes a named pipe in a new folder within `parent`. */
export function fifoIn(parent) {
  const path = join(mkdtempSync(join(parent, 'fifo-')), 'pipe');
  execFileSync('mkfifo', [path]);
  return path;
}

/** For tests that use the special files and tools of Linux. */
export const onLinux = process.platform === 'linux' ? describe : describe.skip;
