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
 * An async iterable that is fed by events, such as a readline interface. It drops those that come before its iterator.
 */
export interface Emitter extends AsyncIterable<unknown> {
  on?: unknown;
}

/** A source that may lose data or fail while it waits for its turn. */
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
 * Detaches an HTTP request from its socket first, as Node's own iterator does, so that the response can still be sent.
 */
export function destroyNodeStream(stream: NodeStream): void {
  const isServerRequest =
    typeof Reflect.get(stream, '_dumped') === 'boolean' && typeof Reflect.get(stream, 'method') === 'string';
  if (isServerRequest) Reflect.set(stream, 'socket', null);
  stream.destroy();
}

/** Closes a stream whose turn never came. Nothing waits for that, and its errors concern nobody. */
export function discard(stream: Stream, reason: unknown): void {
  try {
    if (!isWebStream(stream)) return destroyNodeStream(stream);
    const reader = stream.getReader();
    reader
      .cancel(reason)
      .finally(() => reader.releaseLock())
      .catch(ignore);
  } catch {
    // A web stream that is locked has another reader, whose task it is to close it.
  }
}
