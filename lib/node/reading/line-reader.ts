import { Buffer } from 'node:buffer';
import { isAnyArrayBuffer } from 'node:util/types';
import { refuse } from '../../engine/checks.js';
import { isEnd } from '../../engine/model/cursor.js';
import { Unpacker } from '../gzip/unpacker.js';
import { CHUNK_SIZE } from './files.js';
import { RecordFinder, type Batch } from './json-records.js';
import { LineSplitter } from './line-splitter.js';
import type { Reading } from './options.js';
import { GZIP, signatureOf } from './signatures.js';
import { vetText } from './text-chunks.js';

const NO_BYTES = Buffer.alloc(0);

type Batches = Generator<string[], void>;

/**
 * Turns the chunks of a file or stream into batches of lines, and unpacks them first if they are gzip. A batch comes
 * from at most `CHUNK_SIZE` of input, however large the chunks are, so making one never takes long.
 */
export class LineReader {
  private readonly splitter: LineSplitter;
  private unpacker: Unpacker | undefined = undefined;
  /** The first bytes, until there are enough to tell whether they are gzip. */
  private start: Buffer | undefined = NO_BYTES;
  private readonly records: RecordFinder | undefined;
  private batches: Generator<Batch, void> | undefined = undefined;
  /** A U+FFFD that ended the last chunk of text. If the input ends there too, it stands for a character cut short. */
  private heldBack = '';

  constructor(private readonly reading: Reading) {
    this.splitter = new LineSplitter(reading);
    this.records = reading.findsRecords ? new RecordFinder(reading) : undefined;
  }

  /** Takes the next chunk, or `END`. */
  feed(chunk: unknown): void {
    const batches = this.batchesOf(chunk);
    this.batches = this.records?.batchesOf(batches, isEnd(chunk)) ?? batches;
  }

  /** Undefined when the next chunk is needed. An error is thrown only after all the lines before it. */
  nextBatch(): Batch | undefined {
    if (this.splitter.fault) throw this.splitter.fault;
    return this.batches?.next().value ?? undefined;
  }

  /** Frees zlib's memory. It has this name so that a compiled loop can close a reader as it closes an iterator. */
  return(): IteratorReturnResult<undefined> {
    this.unpacker?.close();
    return { done: true, value: undefined };
  }

  private batchesOf(chunk: unknown): Batches {
    if (isEnd(chunk)) return this.lastBatches();
    return typeof chunk === 'string' ? this.batchesOfText(chunk) : this.batchesOfBytes(this.bytesOf(chunk));
  }

  private *batchesOfText(chunk: string): Batches {
    const text = this.heldBack + chunk;
    this.heldBack = this.reading.reportsBadLines && text.endsWith('\ufffd') ? '\ufffd' : '';
    const { sound, problem } = vetText(text.slice(0, text.length - this.heldBack.length), this.reading);
    if (typeof sound === 'string') {
      if (this.start?.length) yield* this.batchesOfSlice(NO_BYTES, true);
      for (let at = 0; at < sound.length; at += CHUNK_SIZE)
        yield this.splitter.pushText(sound.slice(at, at + CHUNK_SIZE));
    } else {
      yield* this.batchesOfBytes(sound);
    }
    if (problem) yield this.splitter.fail(problem);
  }

  private *batchesOfBytes(chunk: Buffer): Batches {
    for (let at = 0; at < chunk.length; at += CHUNK_SIZE) {
      yield* this.batchesOfSlice(chunk.subarray(at, at + CHUNK_SIZE), false);
    }
  }

  private *batchesOfSlice(slice: Buffer, isLast: boolean): Batches {
    const bytes = this.start ? Buffer.concat([this.start, slice]) : slice;
    if (this.start) {
      const signature = signatureOf(bytes, isLast, [GZIP]);
      this.start = signature ? undefined : bytes;
      if (!signature) return;
      if (signature === GZIP) this.unpacker = new Unpacker();
      this.splitter.isUnpacked = signature === GZIP;
    }
    if (this.unpacker) yield* this.unpackedBatches(this.unpacker, bytes, isLast);
    else yield this.splitter.pushBytes(bytes);
  }

  private *unpackedBatches(unpacker: Unpacker, bytes: Buffer, isLast: boolean): Batches {
    for (const piece of unpacker.piecesOf(bytes)) yield this.splitter.pushBytes(piece);
    if (isLast) unpacker.end();
    // The text is whole, so its last line counts even without a line end.
    if (unpacker.hasTrailingBytes) yield this.splitter.end();
    if (unpacker.problem) yield this.splitter.fail(unpacker.problem);
  }

  private *lastBatches(): Batches {
    if (this.heldBack) yield this.splitter.pushText(this.heldBack);
    yield* this.batchesOfSlice(NO_BYTES, true);
    yield this.splitter.end();
  }

  private bytesOf(chunk: unknown): Buffer {
    if (isAnyArrayBuffer(chunk)) return Buffer.from(chunk);
    if (!ArrayBuffer.isView(chunk)) refuse(this.reading.subject, 'chunks of bytes or text', chunk);
    return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
}
