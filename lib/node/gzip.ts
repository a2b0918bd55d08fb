// Packs and unpacks gzip a chunk at a time, synchronously. node:zlib offers only whole buffers or asynchronous
// streams, so this drives the native handle behind a stream, as zlib's own `gunzipSync` does.
import { Buffer } from 'node:buffer';
import type { Gunzip, Gzip } from 'node:zlib';
import { builtIn } from './system.js';

/** zlib's flush modes. `BLOCK` makes it return at the end of each deflate block. */
const SYNC_FLUSH = 2;
const FINISH = 4;
const BLOCK = 5;

const OUTPUT_SIZE = 64 * 1024;
const NO_BYTES = Buffer.alloc(0);

interface Internals {
  readonly _writeState: Uint32Array;
  readonly _handle: {
    onerror(message: string): void;
    writeSync(
      flush: number,
      input: Buffer,
      from: number,
      length: number,
      output: Buffer,
      to: number,
      room: number,
    ): void;
  };
}

/** One zlib stream. It takes `input`, and adds to `output`. */
class Codec {
  input: Buffer = NO_BYTES;
  /** zlib's message, once it has failed. */
  problem: string | undefined;
  private readonly output = Buffer.allocUnsafe(OUTPUT_SIZE);
  private written = 0;

  constructor(private readonly stream: Gzip | Gunzip) {
    (stream as unknown as Internals)._handle.onerror = (message) => (this.problem = message);
  }

  get isFull(): boolean {
    return this.written === OUTPUT_SIZE;
  }

  /** Calls zlib once. True if that read or wrote anything. */
  run(flush: number): boolean {
    const { _handle: handle, _writeState: state } = this.stream as unknown as Internals;
    const { input, output, written } = this;
    handle.writeSync(flush, input, 0, input.length, output, written, OUTPUT_SIZE - written);
    if (this.problem) return false;
    const [room, unread] = [state[0]!, state[1]!];
    this.input = input.subarray(input.length - unread);
    this.written = OUTPUT_SIZE - room;
    return unread < input.length || this.written > written;
  }

  /** The output so far. The next `run` overwrites it. */
  takeOutput(): Buffer {
    const bytes = this.output.subarray(0, this.written);
    this.written = 0;
    return bytes;
  }

  close(): void {
    this.stream.close();
  }
}

/** Unpacks any number of gzip members, in pieces of a fixed size however far they expand. */
export class Unpacker {
  private readonly codec = new Codec(builtIn('zlib').createGunzip());

  /** What is wrong with the data after the pieces given so far, if anything. */
  get problem(): string | undefined {
    const { problem } = this.codec;
    const isCut = problem === 'unexpected end of file';
    return problem && (isCut ? 'is cut short: the gzip data ends too early' : `is in damaged gzip data (${problem})`);
  }

  /** Each piece is overwritten by the next. */
  *piecesOf(chunk: Buffer): Generator<Buffer> {
    const { codec } = this;
    codec.input = chunk;
    while (!codec.problem) {
      // A call that fails loses its output. Stopping at each block limits that loss to the damaged block. One call may
      // do nothing but finish a block, so zlib is stuck only after two.
      const isStuck = !codec.run(BLOCK) && !codec.problem && !codec.run(BLOCK);
      if (codec.isFull) yield codec.takeOutput();
      if (isStuck && !this.skipPadding()) break;
    }
    yield codec.takeOutput();
  }

  end(): void {
    this.codec.run(FINISH);
    this.codec.close();
  }

  /** Tools such as tar may pad a member with zeros, at which zlib stops. True if there is more after them. */
  private skipPadding(): boolean {
    const { codec } = this;
    const next = codec.input.findIndex((byte) => byte !== 0);
    codec.input = next > 0 ? codec.input.subarray(next) : NO_BYTES;
    return next > 0;
  }
}

/** Packs one batch of a file. `isLast` completes the file. */
export type Packer = (bytes: Buffer, isLast: boolean) => Buffer;

/** Makes one member of all batches, since some readers stop after the first member. */
export function filePacker(): Packer {
  const codec = new Codec(builtIn('zlib').createGzip());
  return (bytes, isLast) => {
    const pieces: Buffer[] = [];
    codec.input = bytes;
    for (let hasMore = true; hasMore;) {
      codec.run(isLast ? FINISH : SYNC_FLUSH);
      hasMore = codec.isFull;
      pieces.push(Buffer.from(codec.takeOutput()));
    }
    if (isLast) codec.close();
    return Buffer.concat(pieces);
  };
}

/** Makes a member of each batch, so that a file which is appended to is whole after every write. */
export function appendingPacker(): Packer {
  return (bytes) => builtIn('zlib').gzipSync(bytes);
}
