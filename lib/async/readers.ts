import { ignore, refuse } from '../engine/checks.js';
import { END, isEnd, type Cursor } from '../engine/cursor.js';
import type { Scope } from '../engine/scope.js';
import { refuseSecondRead } from '../engine/source.js';
import { traversalOf, type Waiter } from './traversal.js';

/** One reading of an async source. */
export interface Reader {
  next(): PromiseLike<unknown>;
  /** `isBusy` while a `next()` is unanswered. */
  close(isBusy: boolean): unknown;
  /** Called in place of `close` when the source has ended or failed by itself. */
  finish?(): void;
}

interface NodeStream extends AsyncIterable<unknown> {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

interface WebStreamLike {
  getReader(): { read(): Promise<unknown>; cancel(): Promise<void>; releaseLock(): void };
}

export type Readable = AsyncIterable<unknown> | NodeStream | WebStreamLike;

function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === 'function';
}

function isWebStream(value: unknown): value is WebStreamLike {
  return hasMethod(value, 'getReader');
}

function isNodeStream(value: AsyncIterable<unknown>): value is NodeStream {
  return hasMethod(value, 'destroy') && hasMethod(value, 'on');
}

export function isReadable(value: unknown): value is Readable {
  return typeof value === 'object' && (hasMethod(value, Symbol.asyncIterator) || isWebStream(value));
}

function webStreamReader(stream: WebStreamLike): Reader {
  const reader = stream.getReader();
  const finish = () => reader.releaseLock();
  return { next: () => reader.read(), close: () => reader.cancel().finally(finish), finish };
}

function nodeStreamReader(stream: NodeStream): Reader {
  const iterator = stream[Symbol.asyncIterator]();
  let started = false;
  // An error before the first read would end the process. The iterator reports it in its turn.
  stream.on('error', ignore);
  return {
    next() {
      started = true;
      return iterator.next();
    },
    close(isBusy) {
      // The stream's iterator is a generator, which cleans up only between two reads.
      if (isBusy || !started) stream.destroy();
      return iterator.return?.();
    },
  };
}

/** Remembers the iterator that a source last handed out, as one that hands it out again is one-shot. */
export interface Claim {
  lastIterator?: AsyncIterator<unknown>;
}

const readStreams = new WeakSet();

export function readerOf(source: Readable, claim: Claim, name: string): Reader {
  if (isWebStream(source) || isNodeStream(source)) {
    if (readStreams.has(source)) refuseSecondRead(name, 'AsyncSeq.defer');
    const reader = isWebStream(source) ? webStreamReader(source) : nodeStreamReader(source);
    readStreams.add(source);
    return reader;
  }
  const iterator = source[Symbol.asyncIterator]();
  if (iterator === claim.lastIterator) refuseSecondRead(name, 'AsyncSeq.defer');
  claim.lastIterator = iterator;
  return { next: () => iterator.next(), close: () => iterator.return?.() };
}

export function iteratorResult(step: unknown): IteratorResult<unknown, unknown> {
  if (typeof step !== 'object' || step === null) refuse('next', 'an iterator result', step);
  return step as IteratorResult<unknown, unknown>;
}

export function readableCursor(source: Readable, claim: Claim, name: string, scope: Scope): Cursor {
  const traversal = traversalOf(scope);
  const reader = readerOf(source, claim, name);
  let state: 'idle' | 'busy' | 'ended' = 'idle';
  let arrived: unknown = END;

  function finish(): void {
    if (state !== 'ended') reader.finish?.();
    state = 'ended';
  }

  const waiter: Waiter = {
    resume(step) {
      if (state === 'ended') return;
      const { done, value } = iteratorResult(step);
      if (done) return finish();
      arrived = value;
      state = 'idle';
    },
    rejected: finish,
  };

  scope.onClose(() => {
    if (state === 'ended') return;
    const isBusy = state === 'busy';
    state = 'ended';
    const closing = reader.close(isBusy);
    // A silent generator answers return() only after its next(), which may be never.
    return isBusy ? void Promise.resolve(closing).catch(ignore) : closing;
  });

  return () => {
    const item = arrived;
    if (!isEnd(item)) {
      arrived = END;
    } else if (state === 'idle') {
      traversal.throwIfStopped();
      // As in for await, a source whose next() throws has finished and is not closed.
      state = 'ended';
      traversal.pause(reader.next(), waiter);
      state = 'busy';
    }
    return item;
  };
}
