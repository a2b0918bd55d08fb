// node:zlib offers only whole buffers or asynchronous streams. To work a chunk at a time, synchronously, this drives
// the native handle behind a stream, as zlib's own `gunzipSync` does.
import { Buffer } from 'node:buffer';
import { builtIn } from '../system.js';

/** zlib's flush modes. `BLOCK` makes it return at the end of each deflate block. */
export const SYNC_FLUSH = 2;
export const FINISH = 4;
export const BLOCK = 5;

const NO_BYTES = Buffer.alloc(0);
const OUTPUT_SIZE = 64 * 1024;
/** The stream's own output buffer is never used, so it gets the smallest size that zlib allows. */
const STREAM_OPTIONS = { chunkSize: 64 };

interface Handle {
  onerror(message: string): void;
  /** workerd has this in place of `onerror`. */
  setErrorHandler?(handler: (errno: number, code: string, message: string) => void): void;
  writeSync(flush: number, input: Buffer, from: number, length: number, output: Buffer, to: number, room: number): void;
  reset(): void;
  close(): void;
}

interface StreamInternals {
  /** After a call: the room that is left in the output, and the number of input bytes that are unread. */
  readonly _writeState: Uint32Array;
  readonly _handle: Handle;
}

type Kind = 'createGzip' | 'createGunzip';

interface Parts {
  readonly stream: StreamInternals;
  readonly output: Buffer;
}

/** The parts of a closed codec, for the next one. Without that, many small files make garbage faster than V8 frees it. */
const spares = new Map<Kind, Parts>();

function partsFor(kind: Kind): Parts {
  const spare = spares.get(kind);
  spares.delete(kind);
  if (spare) return spare;
  const stream = builtIn('zlib')[kind](STREAM_OPTIONS) as unknown as StreamInternals;
  return { stream, output: Buffer.allocUnsafe(OUTPUT_SIZE) };
}

/** One zlib stream. It takes `input`, and adds to `output`. */
export class Codec {
  input: Buffer = NO_BYTES;
  /** zlib's message, once it has failed. */
  problem: string | undefined;
  private readonly stream: StreamInternals;
  private readonly output: Buffer;
  private written = 0;
  private isClosed = false;

  constructor(private readonly kind: Kind) {
    const { stream, output } = partsFor(kind);
    this.stream = stream;
    this.output = output;
    const handle = stream._handle;
    const fail = (message: string) => {
      this.problem = message;
    };
    if (handle.setErrorHandler) handle.setErrorHandler((_errno, _code, message) => fail(message));
    else handle.onerror = fail;
  }

  get isFull(): boolean {
    return this.written === OUTPUT_SIZE;
  }

  /** Calls zlib once. True if that read or wrote anything. */
  run(flush: number): boolean {
    // A callback can close its own traversal, after which the handle is closed or belongs to another codec.
    if (this.isClosed) return false;
    const { input, output, written } = this;
    this.stream._handle.writeSync(flush, input, 0, input.length, output, written, OUTPUT_SIZE - written);
    if (this.problem) return false;
    const room = this.stream._writeState[0]!;
    const unread = this.stream._writeState[1]!;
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
    if (this.isClosed) return;
    this.isClosed = true;
    this.input = NO_BYTES;
    const { kind, stream, output } = this;
    if (this.problem || spares.has(kind)) {
      // The stream's own `close` would queue a tick, which keeps all our buffers alive until a synchronous script ends.
      stream._handle.close();
      return;
    }
    stream._handle.reset();
    spares.set(kind, { stream, output });
  }
}
