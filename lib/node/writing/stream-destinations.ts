import { Buffer } from 'node:buffer';
import { setImmediate, setTimeout } from 'node:timers';
import { ignore } from '../../engine/checks.js';
import { codeOf } from '../system.js';
import type { Destination } from './destination.js';
import { closedEarly } from './endings.js';
import { http2StreamOf, readerGoneTest } from './own-readers.js';

/** A Node `Writable`, or the like of one such as an HTTP response, described without Node's types. */
export interface NodeWritable {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  on(event: 'error' | 'close' | 'drain', listener: (error?: unknown) => void): unknown;
  off(event: 'error' | 'close' | 'drain', listener: (error?: unknown) => void): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly writableEnded?: boolean;
  readonly writableLength?: number;
}

/** A web `WritableStream`, described without the DOM's types. */
export interface WebWritable {
  getWriter(): {
    readonly closed: Promise<unknown>;
    readonly write: (bytes: Uint8Array) => Promise<unknown>;
    releaseLock(): void;
  };
}

const FLUSH_POLL_MS = 2;

export function nodeDestination(stream: NodeWritable, fail: (error: unknown) => void): Destination {
  const isReaderGone = readerGoneTest(stream);
  const http2Stream = http2StreamOf(stream);
  const closed = () =>
    fail(stream.errored ?? closedEarly(stream.writableEnded ? 'ERR_STREAM_WRITE_AFTER_END' : 'ERR_STREAM_DESTROYED'));
  if (stream.destroyed || stream.errored || stream.writableEnded || http2Stream?.aborted) closed();
  let isHeld = true;
  let onDrain = ignore;
  const drained = () => onDrain();
  stream.on('error', fail);
  stream.on('close', closed);
  stream.on('drain', drained);
  // A write that is under way can keep an aborted HTTP/2 stream from closing.
  http2Stream?.on('aborted', closed);

  /**
   * Resolves once the stream has taken the bytes. The callback of `write` says so, but a wrapper may drop it, as
   * Express's `compression` does. So 'drain' counts too, and so does an empty buffer after a write that had room.
   */
  function write(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      let isTaken = false;
      function take(): void {
        isTaken = true;
        resolve();
      }
      function takeIfFlushed(): void {
        if (isTaken || !isHeld) return;
        if (stream.writableLength) setTimeout(takeIfFlushed, FLUSH_POLL_MS);
        else take();
      }
      onDrain = take;
      // A stream may keep a chunk, so it gets a copy.
      const hasRoom = stream.write(Buffer.from(bytes), (error) => (error ? fail(error) : take()));
      const answersByCallbackOnly = hasRoom === undefined && stream.write.length > 1;
      if (hasRoom !== false && !answersByCallbackOnly) setImmediate(takeIfFlushed);
    });
  }

  function finish(): void {
    isHeld = false;
    stream.off('error', fail);
    stream.off('close', closed);
    stream.off('drain', drained);
    http2Stream?.off('aborted', closed);
  }

  return {
    isLive: true,
    write,
    isReaderGone,
    finish,
    abandon() {
      finish();
      // A stream emits its error some time after the write has failed, which must not end the process.
      stream.off('error', ignore);
      stream.on('error', ignore);
    },
  };
}

export function webDestination(stream: WebWritable, fail: (error: unknown) => void): Destination {
  const writer = stream.getWriter();
  let isHeld = true;
  writer.closed.then(
    () => fail(closedEarly('ERR_STREAM_WRITE_AFTER_END')),
    // `releaseLock()` also rejects `writer.closed`; ignore that.
    (error: unknown) => isHeld && fail(error),
  );

  function release(): void {
    isHeld = false;
    writer.releaseLock();
  }

  return {
    isLive: true,
    // A web stream may transfer the chunk's whole ArrayBuffer, so it gets a copy that shares its memory with nothing.
    write: (bytes) => writer.write(new Uint8Array(bytes)),
    isReaderGone: (error) => codeOf(error) === 'EPIPE',
    finish: release,
    abandon: release,
  };
}
