import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';

export type Path = string | URL;

const CHUNK_SIZE = 64 * 1024;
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

export async function* asyncFileChunks(path: Path): AsyncGenerator<Buffer> {
  const file = await open(path, 'r');
  // Each read is a trip to the thread pool, so larger ones pay.
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE * 4);
  try {
    for (let size; (size = (await file.read(buffer)).bytesRead) > 0;) {
      for (let start = 0; start < size; start += CHUNK_SIZE)
        yield buffer.subarray(start, Math.min(start + CHUNK_SIZE, size));
    }
  } catch (error) {
    throw naming(String(path), error);
  } finally {
    await file.close();
  }
}
