import { ignore, refuse, refuseSecondRead } from '../../engine/checks.js';
import { HeldSource, hold } from '../ownership/held-source.js';
import {
  destroyNodeStream,
  isLive,
  isStream,
  isWebStream,
  type NodeStream,
  type Readable,
  type WebStreamLike,
} from './streams.js';

/** One reading of an async iterable, a Node stream or a web stream, behind a common interface. */
export interface Reader {
  next(): PromiseLike<unknown>;
  /**
   * `isBusy` is true while a `next()` is pending. `reason` is the error, abort or cancellation that ended the
   * traversal.
   */
  close(isBusy: boolean, reason: unknown): unknown;
  /** Called in place of `close` when the source has ended or failed by itself. */
  finish?(): void;
}

function webStreamReader(stream: WebStreamLike, { earlyExit }: Claim): Reader {
  const reader = stream.getReader();
  const finish = () => reader.releaseLock();
  let started = false;
  return {
    next() {
      started = true;
      return reader.read();
    },
    close(_, reason) {
      const closing = reader.cancel(reason ?? earlyExit?.()).finally(finish);
      // Cancelling a stream that has failed rejects with the stream's error. If the pipeline never read the stream,
      // that error must not fail the pipeline.
      return started ? closing : void closing.catch(ignore);
    },
    finish,
  };
}

function nodeStreamReader(stream: NodeStream, adopted: HeldSource): Reader {
  const iterator = stream[Symbol.asyncIterator]();
  let started = false;

  /** Reads a stream that failed before its first read: gives the data left in its buffer, and then throws `error`. */
  function salvage(error: unknown): Promise<unknown> {
    destroyNodeStream(stream);
    const value = stream.read?.() ?? null;
    if (value !== null) return Promise.resolve({ value, done: false });
    throw error;
  }

  return {
    next() {
      if (!started && adopted.failure) return salvage(adopted.failure.error);
      started = true;
      return iterator.next();
    },
    close(isBusy) {
      // The stream's iterator is a generator. Its return() runs no cleanup before the first read, and waits behind a
      // pending read. In those two cases the stream is destroyed here.
      if (isBusy || !started) destroyNodeStream(stream);
      return iterator.return?.();
    },
  };
}

/**
 * What a view remembers about its source from one traversal to the next. If the source hands out `lastIterator` again,
 * as a generator object does, it can be read only once, and the second read is refused.
 */
export interface Claim {
  lastIterator?: AsyncIterator<unknown>;
  /** Makes the reason with which a web stream is cancelled when no more of it is wanted. */
  readonly earlyExit?: () => unknown;
}

export function readerOf(source: Readable, claim: Claim, name: string): Reader {
  if (isStream(source)) {
    const adopted = hold(source);
    if (adopted.isSpent) refuseSecondRead(name, 'AsyncSeq.defer');
    const reader = isWebStream(source) ? webStreamReader(source, claim) : nodeStreamReader(source, adopted);
    adopted.claim();
    return reader;
  }
  const emitter = isLive(source) ? hold(source) : undefined;
  emitter?.claim();
  const iterator = emitter?.iterator ?? source[Symbol.asyncIterator]();
  if (iterator === claim.lastIterator) refuseSecondRead(name, 'AsyncSeq.defer');
  claim.lastIterator = iterator;
  // As in for await, `next` is read once.
  const next = Reflect.get(iterator, 'next');
  if (typeof next !== 'function') refuse(name, 'an iterator with a next method', iterator);
  return { next: () => next.call(iterator), close: () => iterator.return?.() };
}
