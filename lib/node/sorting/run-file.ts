import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { errorOf } from '../../engine/errors.js';
import { builtIn, codeOf, whenReadySync } from '../system.js';
import type { RecordReader } from './record-reader.js';
import { dataViewOf } from './tags.js';
import { RECORDS_IN_A_PIECE, type Work } from './work.js';

const BLOCK_SIZE = 256 * 1024;

/** Up to this size, a loop copies a record faster than a call into Node does. */
const SHORT_RECORD = 256;

/** Where a sorted run lies in its file. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** The size of its largest record. */
  readonly largest: number;
}

/** Records in order, of which `first` has the current one. */
interface SortedRecords {
  readonly first: { readonly hasEnded: boolean; readonly records: RecordReader; readonly start: number };
  advance(): void;
}

function copyShort(source: DataView, from: number, target: DataView, to: number, size: number): void {
  let offset = 0;
  // Eight bytes are copied at once as a number. A NaN might not keep its bytes.
  for (; offset + 8 <= size; offset += 8) {
    const eight = source.getFloat64(from + offset, true);
    if (Number.isNaN(eight)) break;
    target.setFloat64(to + offset, eight, true);
  }
  // The last four bytes may overlap those before them.
  for (; offset < size - 4; offset += 4) target.setInt32(to + offset, source.getInt32(from + offset, true), true);
  target.setInt32(to + size - 4, source.getInt32(from + size - 4, true), true);
}

/**
 * A temporary file of sorted runs. Its name is removed at once, so the system frees it even if the process is killed.
 */
export class RunFile {
  private descriptor: number | undefined;
  /** Set where the system does not let an open file be removed. */
  private path: string | undefined;
  private readonly block = Buffer.allocUnsafeSlow(BLOCK_SIZE);
  private readonly blockView = dataViewOf(this.block);
  private blockLength = 0;
  private size = 0;
  private largestInRun = 0;

  constructor(
    private readonly name: string,
    private readonly folder: string,
  ) {
    const path = join(folder, `seqfuse-${builtIn('crypto').randomUUID()}.tmp`);
    this.descriptor = this.call(() => openSync(path, 'wx+', 0o600));
    try {
      // `rmSync` silently leaves a file under a non-ASCII path on Windows, in some versions of Node.
      unlinkSync(path);
    } catch {
      this.path = path;
    }
  }

  /** Writes all the records of `merge` as one run. */
  *writeRun(merge: SortedRecords): Work<Run> {
    const start = this.size;
    // A run that failed may have left records in the block.
    this.blockLength = 0;
    this.largestInRun = 0;
    while (!merge.first.hasEnded) {
      this.appendSome(merge);
      yield;
    }
    this.flush();
    return { start, end: this.size, largest: this.largestInRun };
  }

  /** Fills `target` from `position` on. */
  read(target: Buffer, position: number): void {
    for (let filled = 0; filled < target.length;) {
      filled += this.call(() => {
        const size = readSync(this.descriptor!, target, filled, target.length - filled, position + filled);
        if (size === 0) throw errorOf(Error, 'a file was cut short');
        return size;
      });
    }
  }

  close(): void {
    const { descriptor, path } = this;
    this.descriptor = undefined;
    this.path = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
    try {
      if (path !== undefined) unlinkSync(path);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
    }
  }

  private appendSome(merge: SortedRecords): void {
    for (let count = 0; count < RECORDS_IN_A_PIECE && !merge.first.hasEnded; count++) {
      this.append(merge.first.records, merge.first.start);
      merge.advance();
    }
  }

  private append(records: RecordReader, start: number): void {
    const { block, blockView } = this;
    const { bytes, view } = records;
    const size = records.sizeAt(start);
    if (size > this.largestInRun) this.largestInRun = size;
    if (this.blockLength + size > BLOCK_SIZE) this.flush();
    if (size > BLOCK_SIZE) return this.write(bytes.subarray(start, start + size));

    const to = this.blockLength;
    this.blockLength += size;
    if (size > SHORT_RECORD) bytes.copy(block, to, start, start + size);
    else copyShort(view, start, blockView, to, size);
  }

  private flush(): void {
    this.write(this.block.subarray(0, this.blockLength));
    this.blockLength = 0;
  }

  private write(bytes: Buffer): void {
    for (let written = 0; written < bytes.length;) {
      const size = this.call(() => writeSync(this.descriptor!, bytes, written));
      written += size;
      this.size += size;
    }
  }

  /** Makes one call to the system, and again if a signal interrupts it. Its error names the folder. */
  private call<Result>(action: () => Result): Result {
    try {
      return whenReadySync(action);
    } catch (cause) {
      const problem = `cannot keep its sorted runs in the folder '${this.folder}' (${(cause as Error).message})`;
      const error = errorOf(Error, `${this.name}: ${problem}; name another in the folder option`, { cause });
      throw Object.assign(error, { code: codeOf(cause), path: this.folder });
    }
  }
}
