import {
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  openSync,
  renameSync,
  unlinkSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileChunks } from '../reading/files.js';
import { builtIn, codeOf, sleepSync } from '../system.js';
import { flushFile, flushFileSync, flushFolder, flushFolderSync } from './durability.js';

/** How a rename fails over a file that is a mount point, or another user's in a sticky folder, or open on Windows. */
const RENAME_REFUSED: readonly unknown[] = ['EBUSY', 'EPERM', 'EACCES', 'EXDEV'];
/** On Windows a virus scanner or an indexer may hold a new file open for a moment. */
const RETRY_PAUSES_MS = [10, 20, 40, 80, 160, 320, 640];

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

/** Node's permission model refuses every change through a descriptor, but allows the same change by path. */
function attemptEither(byDescriptor: () => void, byPath: () => void): boolean {
  try {
    byDescriptor();
    return true;
  } catch (error) {
    return codeOf(error) === 'ERR_ACCESS_DENIED' && attempt(byPath);
  }
}

/** Writes over a file in place. `copyFile` will not do: it changes the mode, and removes its target after a failure. */
function overwrite(path: string, source: string, isNew: boolean): void {
  // Linux may refuse O_CREAT for another user's file in a sticky folder.
  const descriptor = openSync(path, constants.O_WRONLY | constants.O_TRUNC | (isNew ? constants.O_CREAT : 0));
  try {
    for (const chunk of fileChunks(source)) writeFileSync(descriptor, chunk);
    flushFileSync(descriptor);
  } finally {
    closeSync(descriptor);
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
    this.draft = join(dirname(path), `.seqfuse-${builtIn('crypto').randomUUID()}.tmp`);
    // The old file may be private, so its draft is until it has the same owner and mode.
    this.descriptor = openSync(this.draft, 'wx', old ? 0o600 : 0o666);
    if (unfinished.size === 0) process.on('exit', discardUnfinished);
    unfinished.add(this);
  }

  commitSync(): void {
    this.inherit();
    flushFileSync(this.descriptor);
    this.close();
    for (let tries = 0; !this.install(tries); tries++) sleepSync(RETRY_PAUSES_MS[tries]!);
    flushFolderSync(dirname(this.path));
  }

  async commit(): Promise<void> {
    this.inherit();
    await flushFile(this.descriptor);
    this.close();
    for (let tries = 0; !this.install(tries); tries++) await setTimeout(RETRY_PAUSES_MS[tries]);
    await flushFolder(dirname(this.path));
  }

  /** Never throws: the error that led here is the one to report. */
  discard(): void {
    attempt(() => this.close());
    if (unfinished.has(this)) this.removeDraft();
    this.forget();
  }

  /** Puts the draft in the file's place. False if that should be tried again after a pause. */
  private install(tries: number): boolean {
    try {
      renameSync(this.draft, this.path);
      this.forget();
    } catch (error) {
      if (!RENAME_REFUSED.includes(codeOf(error))) throw error;
      if (process.platform === 'win32' && tries < RETRY_PAUSES_MS.length) return false;
      this.copyIn();
    }
    return true;
  }

  /** Copying can fail halfway. From here on the draft may be the only whole text, so it is kept until that is over. */
  private copyIn(): void {
    this.forget();
    try {
      overwrite(this.path, this.draft, this.old === undefined);
    } catch (error) {
      const fault = error as Error;
      throw Object.assign(fault, { message: `${fault.message}; the lines are kept in '${this.draft}'` });
    }
    this.removeDraft();
  }

  /** On Windows, the `rmSync` of Node 23 to 24.13 does nothing under a path that is not ASCII. */
  private removeDraft(): void {
    attempt(() => unlinkSync(this.draft));
  }

  private inherit(): void {
    const { descriptor, draft, old } = this;
    if (!old) return;
    const setOwner = (user: number) =>
      attemptEither(
        () => fchownSync(descriptor, user, old.gid),
        () => chownSync(draft, user, old.gid),
      );
    // Only root may give a file away, but a member of the group may keep that.
    if (!setOwner(old.uid)) setOwner(-1);
    // A file system without modes, such as FAT, refuses this.
    attemptEither(
      () => fchmodSync(descriptor, old.mode & 0o7777),
      () => chmodSync(draft, old.mode & 0o7777),
    );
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
