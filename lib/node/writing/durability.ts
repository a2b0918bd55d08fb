// Waiting until the disk has what was written, so that a power cut cannot undo it.
import { closeSync, fsync, fsyncSync, openSync } from 'node:fs';
import { promisify } from 'node:util';
import { codeOf } from '../system.js';

/** The answers of Node's permission model, and of a file system without `fsync`. The bytes are written all the same. */
const UNAVAILABLE: readonly unknown[] = ['ERR_ACCESS_DENIED', 'EINVAL', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS'];

function throwUnlessUnavailable(error: unknown): void {
  if (!UNAVAILABLE.includes(codeOf(error))) throw error;
}

export function flushFileSync(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } catch (error) {
    throwUnlessUnavailable(error);
  }
}

export function flushFile(descriptor: number): Promise<void> {
  return promisify(fsync)(descriptor).catch(throwUnlessUnavailable);
}

/** Makes a rename in the folder last. Never throws, since the file has been replaced by then. */
export function flushFolderSync(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows cannot flush a folder, and nobody can flush one that they may not list.
  }
}

export async function flushFolder(folder: string): Promise<void> {
  try {
    const descriptor = openSync(folder, 'r');
    await promisify(fsync)(descriptor).finally(() => closeSync(descriptor));
  } catch {
    // As in `flushFolderSync`.
  }
}
