// A pipe to another process, or the response to a client, has a reader who is free to leave. Each kind of stream
// reports that in its own way, and none of them is a failure.
import type { EventEmitter } from 'node:events';
import { builtIn, codeOf } from '../system.js';
import { isBrokenPipe } from './endings.js';

/** How a write fails when Node has closed the stream, on seeing its reader leave. */
const CUT_OFF = /^(ERR_STREAM_DESTROYED|ECANCELED)$/;
/** Node ends an HTTP/2 stream whose client has left, or fails it with the client's reason. */
const HTTP2_CUT_OFF = /^(ERR_STREAM_WRITE_AFTER_END|ERR_HTTP2_\w+)$/;

/** `aborted` is set, and emitted, if the stream is closed before its response has been ended. */
type Http2Stream = EventEmitter & { readonly aborted: boolean };

/** The server's side of an HTTP/2 stream, if `stream` is one or is the response that wraps one. */
export function http2StreamOf(stream: object): Http2Stream | undefined {
  const inner = Object(Reflect.get(stream, 'stream') ?? stream) as object;
  return 'respond' in inner && 'aborted' in inner ? (inner as unknown as Http2Stream) : undefined;
}

function isPipe(stream: object): boolean {
  return stream instanceof builtIn('net').Socket && !stream.connecting && !stream.remoteAddress;
}

/** Gives a test of whether an error of `stream` only says that its reader has left. */
export function readerGoneTest(stream: object): (error: unknown) => boolean {
  const http2Stream = http2StreamOf(stream);
  const mayLeave = http2Stream !== undefined || 'writeHead' in stream || isPipe(stream);
  return (error) => {
    const code = String(codeOf(error));
    if (!mayLeave) return code === 'EPIPE';
    if (http2Stream?.aborted && HTTP2_CUT_OFF.test(code)) return true;
    return isBrokenPipe(error) || CUT_OFF.test(code);
  };
}
