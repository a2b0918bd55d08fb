import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { codeOf, naming, whenReadySync, type Path } from './system.js';

export const CHUNK_SIZE = 64 * 1024;
const USUAL_LINE_BYTES = 64;

function readChunk(descriptor: number, buffer: Buffer, source: string): number {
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
  for (let size; (size = readChunk(descriptor, buffer, source)) > 0;) yield buffer.subarray(0, size);
}

export function* fileChunks(path: Path): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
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
