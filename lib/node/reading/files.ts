import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { FileReading } from '../own-appends.js';
import { flushPendingOutput } from '../pending-output.js';
import { codeOf, naming, namingFaults, whenReadySync, withCallerInStack, type Path } from '../system.js';

export const CHUNK_SIZE = 64 * 1024;
const USUAL_LINE_BYTES = 64;

function readChunk(descriptor: number, buffer: Buffer, source: string): number {
  flushPendingOutput();
  try {
    return whenReadySync(() => readSync(descriptor, buffer));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) === 'EOF') return 0;
    throw naming(source, error);
  }
}

/** Each chunk is overwritten by the next. The descriptor stays open: it belongs to the caller. */
export function* descriptorChunks(descriptor: number, source: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  const reading = namingFaults(source, () => new FileReading(descriptor));
  try {
    for (;;) {
      const chunk = reading.admit(buffer.subarray(0, readChunk(descriptor, buffer, source)));
      if (chunk.length === 0) return;
      yield chunk;
    }
  } finally {
    reading.finish();
  }
}

function openToRead(path: Path): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw withCallerInStack(error);
  }
}

export function* fileChunks(path: Path): Generator<Buffer> {
  flushPendingOutput();
  const descriptor = openToRead(path);
  try {
    yield* descriptorChunks(descriptor, String(path));
  } finally {
    closeSync(descriptor);
  }
}

/** NaN where the size says nothing, as for a pipe or a file of /proc. */
export function guessLineCount(path: Path): number {
  try {
    return statSync(path).size / USUAL_LINE_BYTES || NaN;
  } catch {
    // Opening the file reports the fault, if it comes to that.
    return NaN;
  }
}
