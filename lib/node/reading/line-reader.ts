import { Buffer } from 'node:buffer';
import { isAnyArrayBuffer } from 'node:util/types';
import { refuse } from '../../engine/checks.js';
import { isEnd } from '../../engine/model/cursor.js';
import { Unpacker } from '../gzip.js';
import { LineSplitter } from './line-splitter.js';
import type { Reading } from './options.js';
import { GZIP, signatureOf } from './signatures.js';
import { vetText } from './text-chunks.js';

const NO_LINES: readonly string[] = [];

/** Turns the chunks of a file or stream into batches of lines, and unpacks them first if they are gzip. */
export class LineReader {
  private readonly splitter: LineSplitter;
  private unpacker: Unpacker | undefined;
  /** The first bytes, until there are enough to tell whether they are gzip. */
  private start: Buffer | undefined = Buffer.alloc(0);
  private batches: Iterator<string[], void> | undefined;

  constructor(private readonly reading: Reading) {
    this.splitter = new LineSplitter(reading);
  }

  /** Takes the next chunk, or `END`. One chunk of gzip can hold any number of batches. */
  feed(chunk: unknown): void {
    this.batches = isEnd(chunk) ? this.lastBatches() : this.batchesOf(chunk);
  }

  /** Empty when the next chunk is needed. An error is thrown only after all the lines before it. */
  nextBatch(): readonly string[] {
    for (;;) {
      if (this.splitter.fault) throw this.splitter.fault;
      const batch = this.batches?.next().value;
      if (!batch || batch.length > 0) return batch ?? NO_LINES;
    }
  }

  private *batchesOf(chunk: unknown): Generator<string[], void> {
    if (typeof chunk !== 'string') return yield* this.batchesOfBytes(this.bytesOf(chunk), false);
    const { sound, problem } = vetText(chunk, this.reading);
    if (typeof sound === 'string' && this.start?.length) yield* this.batchesOfBytes(Buffer.alloc(0), true);
    if (typeof sound === 'string') yield this.splitter.pushText(sound);
    else yield* this.batchesOfBytes(sound, false);
    if (problem) yield this.splitter.fail(problem);
  }

  private *batchesOfBytes(chunk: Buffer, isLast: boolean): Generator<string[], void> {
    const bytes = this.start ? Buffer.concat([this.start, chunk]) : chunk;
    if (this.start) {
      const signature = signatureOf(bytes, isLast, [GZIP]);
      this.start = signature ? undefined : bytes;
      if (!signature) return;
      if (signature === GZIP) this.unpacker = new Unpacker();
      this.splitter.isUnpacked = signature === GZIP;
    }

    const { unpacker, splitter } = this;
    for (const piece of unpacker?.piecesOf(bytes) ?? [bytes]) yield splitter.pushBytes(piece);
    if (isLast && !unpacker?.problem) unpacker?.end();
    if (unpacker?.problem) yield splitter.fail(unpacker.problem);
  }

  private *lastBatches(): Generator<string[], void> {
    yield* this.batchesOfBytes(Buffer.alloc(0), true);
    yield this.splitter.end();
  }

  private bytesOf(chunk: unknown): Buffer {
    if (isAnyArrayBuffer(chunk)) return Buffer.from(chunk);
    if (!ArrayBuffer.isView(chunk)) refuse(this.reading.subject, 'chunks of bytes or text', chunk);
    return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
}
