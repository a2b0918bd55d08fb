import { codeOf } from '../system.js';

/** Whether a write failed because nobody reads any more. Windows says EOF, and a child's socket may say ECONNRESET. */
export function isBrokenPipe(error: unknown): boolean {
  return ['EPIPE', 'EOF', 'ECONNRESET'].some((code) => code === codeOf(error));
}

/** Tells the writer at the far side of a TransformStream that its reader has left, as a real pipe would. */
export function brokenPipe(): Error {
  return Object.assign(new Error('asyncLines: no more lines are wanted'), { code: 'EPIPE' });
}

export function closedEarly(code: string): Error {
  return Object.assign(new Error('asyncWriteLines: the stream was closed before all lines were written'), { code });
}
