import { writeSync } from 'node:fs';
import { beforeAppending } from '../own-appends.js';
import { naming, whenReadySync } from '../system.js';
import { LineBatch } from './line-batch.js';
import type { Writing } from './options.js';

/** How many lines in a row may each get a write of their own. One more is earned each millisecond. */
const MOST_PROMPT_WRITES = 256;

/** Writes lines to a descriptor, and blocks while that is not ready. */
export class DescriptorWriter {
  linesWritten = 0;
  /** The error of the write that failed. None is tried after it. */
  failure: Error | undefined = undefined;
  private readonly batch: LineBatch;
  private promptWrites = MOST_PROMPT_WRITES;
  private lastWriteAt = Date.now();

  constructor(
    private readonly descriptor: number,
    private readonly label: string,
    writing: Writing,
  ) {
    this.batch = new LineBatch(writing);
  }

  add(line: unknown): void {
    this.batch.add(line);
    if (this.batch.isFull) this.flush();
    this.throwIfFailed();
  }

  /**
   * Adds a line that someone is waiting to see. No timer can run in synchronous code, so each line is written at once,
   * until lines come so fast that they have to be batched.
   */
  addPromptly(line: unknown): void {
    this.add(line);
    const earned = Math.abs(Date.now() - this.lastWriteAt);
    const allowed = Math.min(this.promptWrites + earned, MOST_PROMPT_WRITES);
    if (allowed === 0) return;
    this.promptWrites = allowed - 1;
    this.flush();
    this.throwIfFailed();
  }

  /**
   * Stores its error in `failure` and does not throw, because a reader of lines also calls it, in the middle of a
   * pipeline.
   */
  readonly flush = (): void => {
    if (this.failure) return;
    try {
      if (!this.batch.isEmpty) this.writeBatch();
      this.linesWritten = this.batch.linesAdded;
    } catch (error) {
      this.failure = naming(this.label, error);
    }
  };

  end(): void {
    this.batch.end();
    this.flush();
  }

  throwIfFailed(): void {
    if (this.failure) throw this.failure;
  }

  private writeBatch(): void {
    const bytes = this.batch.take();
    beforeAppending(this.descriptor);
    for (let offset = 0; offset < bytes.length;)
      offset += whenReadySync(() => writeSync(this.descriptor, bytes, offset));
    this.lastWriteAt = Date.now();
  }
}
