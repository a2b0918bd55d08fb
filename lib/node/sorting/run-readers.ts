import type { Buffer } from 'node:buffer';
import { READ_AHEAD, RecordReader } from './record-reader.js';
import type { Run, RunFile } from './run-file.js';
import { SIZE_BYTES } from './tags.js';
import { endOfKey, hasTextKey } from './text-keys.js';

/** Goes through sorted records. The current one is at `start` in `records`, and is decoded only on demand. */
export abstract class RunReader {
  hasEnded = false;
  start = 0;
  private decodedKey: unknown = undefined;
  /** Where the current key ends, or 0 until it has been decoded. */
  private keyEnd = 0;

  constructor(readonly records: RecordReader) {}

  key(): unknown {
    if (this.keyEnd === 0) {
      this.decodedKey = this.records.valueAt(this.start + SIZE_BYTES);
      this.keyEnd = this.records.position;
    }
    return this.decodedKey;
  }

  item(): unknown {
    const { records, start } = this;
    const end = start + records.sizeAt(start);
    if (this.keyEnd === 0 && hasTextKey(records.view, start)) {
      const keyEnd = endOfKey(records.view, start);
      return records.valueAt(keyEnd < end ? keyEnd : start + SIZE_BYTES);
    }
    const key = this.key();
    return this.keyEnd < end ? records.valueAt(this.keyEnd) : key;
  }

  advance(): void {
    this.keyEnd = 0;
    this.findNext();
  }

  protected abstract findNext(): void;
}

/** Reads the records that are at `starts`, in that order. */
export class MemoryRunReader extends RunReader {
  private index = 0;

  constructor(
    records: RecordReader,
    private readonly starts: Int32Array,
  ) {
    super(records);
    this.findNext();
  }

  protected findNext(): void {
    const { starts, index } = this;
    this.hasEnded = index === starts.length;
    if (this.hasEnded) return;
    if (index % READ_AHEAD === 0) this.records.readAhead(starts, index, Math.min(index + READ_AHEAD, starts.length));
    this.start = starts[index]!;
    this.index++;
  }
}

/** Reads one run from its file, a block at a time. The block must have room for the run's largest record. */
export class FileRunReader extends RunReader {
  /** Where the block starts in the file. */
  private position: number;
  private blockLength = 0;

  constructor(
    private readonly file: RunFile,
    private readonly run: Run,
    block: Buffer,
    shared: readonly PropertyKey[],
  ) {
    super(new RecordReader(block, shared));
    this.position = run.start;
    this.refill();
  }

  protected findNext(): void {
    const { records } = this;
    this.start += records.sizeAt(this.start);
    const left = this.blockLength - this.start;
    if (left < SIZE_BYTES || left < records.sizeAt(this.start)) this.refill();
  }

  /** Reads a block that starts with the current record. */
  private refill(): void {
    const { bytes } = this.records;
    this.position += this.start;
    this.start = 0;
    this.blockLength = Math.min(bytes.length, this.run.end - this.position);
    this.hasEnded = this.blockLength === 0;
    this.file.read(bytes.subarray(0, this.blockLength), this.position);
    this.records.forget();
  }
}
