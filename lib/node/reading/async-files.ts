import { Buffer } from 'node:buffer';
import { close, constants, fstat, open, read } from 'node:fs';
import type { OnReadOpts, SocketConstructorOpts } from 'node:net';
import { promisify } from 'node:util';
import { ignore } from '../../engine/checks.js';
import { FileReading } from '../own-appends.js';
import { builtIn, naming, whenReady, WITHOUT_BLOCKING, type Path } from '../system.js';
import { CHUNK_SIZE } from './files.js';

/** Each async read is a trip to the thread pool, so larger ones pay. */
const BLOCK_SIZE = 16 * CHUNK_SIZE;

/** An open file. Each chunk may be overwritten by the next. */
interface OpenFile {
  readonly descriptor: number;
  readonly chunks: AsyncIterable<Buffer>;
  close(): unknown;
}

/** The part of `buffer` that a read has filled, which is empty at the end. */
async function readInto(buffer: Buffer, descriptor: number, closing: AbortSignal): Promise<Buffer> {
  const { bytesRead } = await whenReady(() => promisify(read)(descriptor, buffer, 0, buffer.length, null), closing);
  return buffer.subarray(0, bytesRead);
}

async function* chunksOnDemand(descriptor: number, closing: AbortSignal): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (;;) {
    const chunk = await readInto(buffer, descriptor, closing);
    if (chunk.length === 0) return;
    yield chunk;
  }
}

/** Reads the next block while the chunks of this one are in use. */
async function* chunksReadAhead(descriptor: number, closing: AbortSignal): AsyncGenerator<Buffer> {
  const buffers = [Buffer.allocUnsafe(BLOCK_SIZE), Buffer.allocUnsafe(BLOCK_SIZE)];
  let reading = readInto(buffers[0]!, descriptor, closing);
  try {
    for (let block = await reading; block.length > 0; block = await reading) {
      buffers.reverse();
      reading = readInto(buffers[0]!, descriptor, closing);
      // A failure counts only when the reader gets that far.
      reading.catch(ignore);
      for (let start = 0; start < block.length; start += CHUNK_SIZE) yield block.subarray(start, start + CHUNK_SIZE);
    }
  } finally {
    // The descriptor must outlast the read that is under way.
    await reading.catch(ignore);
  }
}

/**
 * Reads a named pipe through a socket. That waits in the event loop, and can tell a pipe that has ended from one with
 * no writer yet.
 */
function openPipe(descriptor: number, closing: AbortSignal): OpenFile {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  let arrive: (size: number) => void = ignore;
  const onread: OnReadOpts = {
    buffer,
    callback(size) {
      arrive(size);
      // This pauses the socket, so it reads only on demand.
      return false;
    },
  };
  const { Socket } = builtIn('net');
  const socket = new Socket({ fd: descriptor, writable: false, onread, signal: closing } as SocketConstructorOpts);
  const closed = new Promise((resolve) => socket.on('error', ignore).on('close', resolve));
  socket.on('close', () => arrive(0));

  function nextSize(): Promise<number> | number {
    if (socket.destroyed) return 0;
    socket.resume();
    return new Promise((resolve) => {
      arrive = resolve;
    });
  }

  async function* chunks(): AsyncGenerator<Buffer> {
    for (let size = await nextSize(); size > 0; size = await nextSize()) yield buffer.subarray(0, size);
    if (socket.errored) throw socket.errored;
  }

  function closeSocket(): Promise<unknown> {
    socket.destroy();
    return closed;
  }

  return { descriptor, chunks: chunks(), close: closeSocket };
}

/** A call that blocked in the thread pool could not be cancelled, and would keep the process alive. */
async function openFile(path: Path, closing: AbortSignal): Promise<OpenFile> {
  const descriptor = await whenReady(() => promisify(open)(path, constants.O_RDONLY | WITHOUT_BLOCKING), closing);
  const closeDescriptor = () => promisify(close)(descriptor);
  try {
    const stats = await promisify(fstat)(descriptor);
    if (stats.isFIFO() && WITHOUT_BLOCKING) return openPipe(descriptor, closing);
    const chunksOf = stats.isFile() && stats.size > BLOCK_SIZE ? chunksReadAhead : chunksOnDemand;
    return { descriptor, chunks: chunksOf(descriptor, closing), close: closeDescriptor };
  } catch (error) {
    await closeDescriptor();
    throw naming(String(path), error);
  }
}

async function* chunksUntil(closing: AbortSignal, path: Path): AsyncGenerator<Buffer> {
  const file = await openFile(path, closing);
  let reading;
  try {
    reading = new FileReading(file.descriptor);
    for await (const chunk of file.chunks) {
      const admitted = reading.admit(chunk);
      if (admitted.length === 0) return;
      yield admitted;
    }
  } catch (error) {
    if (!closing.aborted) throw naming(String(path), error);
  } finally {
    reading?.finish();
    await file.close();
  }
}

/** A generator cannot be closed while it waits, so closing this iterator first ends the wait. */
export function asyncFileChunks(path: Path): AsyncIterableIterator<Buffer> {
  const closing = new AbortController();
  const chunks = chunksUntil(closing.signal, path);
  return {
    next: () => chunks.next(),
    return() {
      closing.abort();
      return chunks.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
