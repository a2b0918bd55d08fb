import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { ignore } from '../engine/checks.js';

export type Path = string | URL;

const CHUNK_SIZE = 64 * 1024;
/** Each async read is a trip to the thread pool, so larger ones pay. */
const BLOCK_SIZE = 16 * CHUNK_SIZE;
const USUAL_LINE_BYTES = 64;
const LONGEST_PAUSE_MS = 20;

function codeOf(error: unknown): unknown {
  return Reflect.get(error as Error, 'code');
}

/** Node names the path when opening fails, but not when reading does, as it does for a directory. */
function naming(source: string, error: unknown): unknown {
  const fault = error as NodeJS.ErrnoException;
  return Object.assign(fault, { message: `${fault.message} '${source}'`, path: source });
}

/** A pipe or terminal that is set not to block answers EAGAIN while its writer is slow. */
function readWhenReady(descriptor: number, buffer: Buffer, source: string): number {
  for (let pause = 0.25; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw naming(source, error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Each chunk is overwritten by the next. The descriptor stays open: it belongs to the caller. */
export function* descriptorChunks(descriptor: number, source: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (let size; (size = readWhenReady(descriptor, buffer, source)) > 0;) yield buffer.subarray(0, size);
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

async function* chunksOnDemand(file: FileHandle): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (let size; (size = (await file.read(buffer)).bytesRead) > 0;) yield buffer.subarray(0, size);
}

/** Reads the next block while the chunks of this one are in use. */
async function* chunksReadAhead(file: FileHandle): AsyncGenerator<Buffer> {
  let spare = Buffer.allocUnsafe(BLOCK_SIZE);
  let reading = file.read(Buffer.allocUnsafe(BLOCK_SIZE));
  for (;;) {
    const { buffer, bytesRead } = await reading;
    if (bytesRead === 0) return;
    reading = file.read(spare);
    // A failure counts only when the reader gets that far.
    reading.catch(ignore);
    spare = buffer;
    const block = buffer.subarray(0, bytesRead);
    for (let start = 0; start < bytesRead; start += CHUNK_SIZE) yield block.subarray(start, start + CHUNK_SIZE);
  }
}

export async function* asyncFileChunks(path: Path): AsyncGenerator<Buffer> {
  const file = await open(path, 'r');
  try {
    const stats = await file.stat();
    // A read from a pipe may wait for ever, and closing would wait with it.
    yield* stats.isFile() && stats.size > BLOCK_SIZE ? chunksReadAhead(file) : chunksOnDemand(file);
  } catch (error) {
    throw naming(String(path), error);
  } finally {
    await file.close();
  }
}
