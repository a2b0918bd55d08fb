import { randomUUID } from 'node:crypto';
import { closeSync, fchmodSync, fchownSync, fsync, fsyncSync, openSync, renameSync, rmSync, type Stats } from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const unfinished = new Set<Replacement>();

function discardUnfinished(): void {
  for (const replacement of unfinished) replacement.discard();
}

/** Whether the system allowed it. */
function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** A draft beside a file, which takes its place in one step once it is whole and on the disk. */
export class Replacement {
  readonly descriptor: number;
  private readonly draft: string;
  private isOpen = true;

  constructor(
    private readonly path: string,
    private readonly old: Stats | undefined,
  ) {
    this.draft = join(dirname(path), `.seqfuse-${randomUUID()}.tmp`);
    // The old file may be private, so its draft is until it has the same owner and mode.
    this.descriptor = openSync(this.draft, 'wx', old ? 0o600 : 0o666);
    if (unfinished.size === 0) process.on('exit', discardUnfinished);
    unfinished.add(this);
  }

  commitSync(): void {
    this.inherit();
    fsyncSync(this.descriptor);
    this.close();
    renameSync(this.draft, this.path);
    this.forget();
  }

  async commit(): Promise<void> {
    this.inherit();
    await promisify(fsync)(this.descriptor);
    this.close();
    await rename(this.draft, this.path);
    this.forget();
  }

  /** Never throws: the error that led here is the one to report. */
  discard(): void {
    attempt(() => this.close());
    attempt(() => rmSync(this.draft));
    this.forget();
  }

  private inherit(): void {
    const { descriptor, old } = this;
    if (!old) return;
    // Only root may give a file away, but a member of the group may keep that.
    if (!attempt(() => fchownSync(descriptor, old.uid, old.gid))) attempt(() => fchownSync(descriptor, -1, old.gid));
    // A file system without modes, such as FAT, refuses this.
    attempt(() => fchmodSync(descriptor, old.mode & 0o7777));
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    closeSync(this.descriptor);
  }

  private forget(): void {
    unfinished.delete(this);
    if (unfinished.size === 0) process.off('exit', discardUnfinished);
  }
}
