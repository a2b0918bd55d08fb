import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { builtIn, codeOf } from '../system.js';
import { RecordReader } from './record-reader.js';
import { dataViewOf } from './tags.js';

const BLOCK_SIZE = 256 * 1024;

/** Up to this size, a loop copies a record faster than a call into Node does. */
const SHORT_RECORD = 64;

/** How many records are brought into the processor's cache before they are copied. */
const READ_AHEAD = 128;

/** Where a sorted run lies in its file. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/**
 * A temporary file of sorted runs. Its name is removed at once, so the system frees it even if the process is killed.
 */
export class RunFile {
  readonly runs: Run[] = [];
  private descriptor: number | undefined;
  /** Set where the system does not let an open file be removed. */
  private path: string | undefined;
  private readonly block = Buffer.allocUnsafeSlow(BLOCK_SIZE);
  private readonly blockView = dataViewOf(this.block);
  private blockLength = 0;
  private size = 0;

  constructor(
    private readonly name: string,
    private readonly folder: string,
  ) {
    const path = join(folder, `seqfuse-${builtIn('crypto').randomUUID()}.tmp`);
    this.descriptor = this.namingFolder(() => openSync(path, 'wx+', 0o600));
    try {
      rmSync(path);
    } catch {
      this.path = path;
    }
  }

  /** Adds a record to the run that is being written. */
  append(records: RecordReader, start: number): void {
    const { block, blockView } = this;
    const { bytes, view } = records;
    const size = records.sizeAt(start);
    if (this.blockLength + size > BLOCK_SIZE) this.flush();
    if (size > BLOCK_SIZE) return this.write(bytes.subarray(start, start + size));

    const to = this.blockLength;
    this.blockLength += size;
    if (size > SHORT_RECORD) return void bytes.copy(block, to, start, start + size);
    // It copies four bytes at a time. The last four may overlap those before them.
    for (let offset = 0; offset < size - 4; offset += 4)
      blockView.setInt32(to + offset, view.getInt32(start + offset, true), true);
    blockView.setInt32(to + size - 4, view.getInt32(start + size - 4, true), true);
  }

  /** Writes a whole run: the records at `starts`, in that order. */
  writeRun(records: RecordReader, starts: Int32Array): void {
    for (let first = 0; first < starts.length; first += READ_AHEAD) {
      const end = Math.min(first + READ_AHEAD, starts.length);
      // The records lie all over memory. In this short loop, the processor fetches many of them at once.
      let size = 0;
      for (let index = first; index < end; index++) size += records.sizeAt(starts[index]!);
      if (this.blockLength + size > BLOCK_SIZE) this.flush();
      for (let index = first; index < end; index++) this.append(records, starts[index]!);
    }
    this.endRun();
  }

  endRun(): void {
    this.flush();
    this.runs.push({ start: this.runs.at(-1)?.end ?? 0, end: this.size });
  }

  /** Fills `target` from `position` on. */
  read(target: Buffer, position: number): void {
    this.namingFolder(() => {
      for (let filled = 0; filled < target.length;) {
        const size = readSync(this.descriptor!, target, filled, target.length - filled, position + filled);
        if (size === 0) throw new Error('a file was cut short');
        filled += size;
      }
    });
  }

  close(): void {
    const { descriptor, path } = this;
    this.descriptor = this.path = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
    if (path !== undefined) rmSync(path, { force: true });
  }

  private flush(): void {
    this.write(this.block.subarray(0, this.blockLength));
    this.blockLength = 0;
  }

  private write(bytes: Buffer): void {
    this.namingFolder(() => {
      for (let written = 0; written < bytes.length;) written += writeSync(this.descriptor!, bytes, written);
    });
    this.size += bytes.length;
  }

  private namingFolder<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (cause) {
      const problem = `cannot keep its sorted runs in the folder '${this.folder}' (${(cause as Error).message})`;
      const error = new Error(`${this.name}: ${problem}; name another in the folder option`, { cause });
      throw Object.assign(error, { code: codeOf(cause), path: this.folder });
    }
  }
}
