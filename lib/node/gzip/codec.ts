// node:zlib offers only whole buffers or asynchronous streams. To work a chunk at a time, synchronously, this drives
// the native handle behind a stream, as zlib's own `gunzipSync` does.
import { Buffer } from 'node:buffer';
import { builtIn } from '../system.js';

/** zlib's flush modes. `BLOCK` makes it return at the end of each deflate block. */
export const SYNC_FLUSH = 2;
export const FINISH = 4;
export const BLOCK = 5;

const OUTPUT_SIZE = 64 * 1024;
/** The stream's own output buffer is never used, so it gets the smallest size that zlib allows. */
const STREAM_OPTIONS = { chunkSize: 64 };

interface Handle {
  onerror(message: string): void;
  /** workerd has this in place of `onerror`. */
  setErrorHandler?(handler: (errno: number, code: string, message: string) => void): void;
  writeSync(flush: number, input: Buffer, from: number, length: number, output: Buffer, to: number, room: number): void;
  close(): void;
}

interface StreamInternals {
  /** After a call: the room that is left in the output, and the number of input bytes that are unread. */
  readonly _writeState: Uint32Array;
  readonly _handle: Handle;
}

/** The output buffer of the codec that closed last. Without it, many small files make garbage faster than V8 frees it. */
let spareOutput: Buffer | undefined;

function outputBuffer(): Buffer {
  const buffer = spareOutput ?? Buffer.allocUnsafe(OUTPUT_SIZE);
  spareOutput = undefined;
  return buffer;
}

/** One zlib stream. It takes `input`, and adds to `output`. */
export class Codec {
  input: Buffer = Buffer.alloc(0);
  /** zlib's message, once it has failed. */
  problem: string | undefined;
  private readonly stream: StreamInternals;
  private readonly output = outputBuffer();
  private written = 0;
  private isClosed = false;

  constructor(create: 'createGzip' | 'createGunzip') {
    this.stream = builtIn('zlib')[create](STREAM_OPTIONS) as unknown as StreamInternals;
    const handle = this.stream._handle;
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
    // A callback can close its own traversal, and Node aborts the process if a closed handle is used.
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

  /**
   * Closes the handle alone. The stream's `close` would queue a tick, which keeps all our buffers alive until a
   * synchronous script ends.
   */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.stream._handle.close();
    spareOutput = this.output;
  }
}
