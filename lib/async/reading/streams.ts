import { ignore } from '../../engine/checks.js';

export interface NodeStream extends AsyncIterable<unknown> {
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener?(event: string, listener: (value: unknown) => void): unknown;
  listenerCount?(event: string): number;
  read?(): unknown;
  destroy(): unknown;
}

export interface WebStreamLike {
  getReader(): { read(): Promise<unknown>; cancel(reason: unknown): Promise<void>; releaseLock(): void };
}

export type Stream = NodeStream | WebStreamLike;

/**
 * An async iterable that is fed by events, such as a readline interface. Events that come before its iterator is made
 * are lost.
 */
export interface Emitter extends AsyncIterable<unknown> {
  on?: unknown;
}

/** A source that runs whether or not it is read, and so may lose data or fail before the pipeline reaches it. */
export type LiveSource = Stream | Emitter;

export type Readable = AsyncIterable<unknown> | Stream;

function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === 'function';
}

export function isWebStream(value: unknown): value is WebStreamLike {
  return hasMethod(value, 'getReader');
}

export function isStream(value: unknown): value is Stream {
  return (
    isWebStream(value) ||
    (hasMethod(value, Symbol.asyncIterator) && hasMethod(value, 'destroy') && hasMethod(value, 'on'))
  );
}

export function isLive(value: unknown): value is LiveSource {
  if (isWebStream(value)) return true;
  return hasMethod(value, Symbol.asyncIterator) && (hasMethod(value, 'on') || hasMethod(value, 'addEventListener'));
}

export function isReadable(value: unknown): value is Readable {
  return typeof value === 'object' && (hasMethod(value, Symbol.asyncIterator) || isWebStream(value));
}

/**
 * Destroys a Node stream. If it is a request to an HTTP server, it is first detached from its socket, as Node's own
 * iterator does, so that the response can still be sent.
 */
export function destroyNodeStream(stream: NodeStream): void {
  const isServerRequest =
    typeof Reflect.get(stream, '_dumped') === 'boolean' && typeof Reflect.get(stream, 'method') === 'string';
  if (isServerRequest) Reflect.set(stream, 'socket', null);
  stream.destroy();
}

/** Closes a stream that the pipeline never began to read. The closing is not awaited, and its errors are ignored. */
export function discard(stream: Stream, reason: unknown): void {
  try {
    if (!isWebStream(stream)) return destroyNodeStream(stream);
    const reader = stream.getReader();
    reader
      .cancel(reason)
      .finally(() => reader.releaseLock())
      .catch(ignore);
  } catch {
    // `getReader` throws if a web stream has another reader. Closing the stream is then up to that reader.
  }
}
