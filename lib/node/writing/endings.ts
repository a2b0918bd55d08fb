import { codeOf } from '../system.js';

/** Whether a write failed because nobody reads any more. Windows says EOF, and a child's socket may say ECONNRESET. */
export function isBrokenPipe(error: unknown): boolean {
  return ['EPIPE', 'EOF', 'ECONNRESET'].some((code) => code === codeOf(error));
}

/** A file is replaced by way of `forEach`, which refuses an endless view under a name that the user never wrote. */
export function underOwnName(name: string, error: unknown): unknown {
  const isRefusal = error instanceof RangeError && error.message.startsWith('forEach: expected a sequence that ends');
  return isRefusal ? new RangeError(error.message.replace('forEach', name)) : error;
}

/** Tells the writer at the far side of a TransformStream that its reader has left, as a real pipe would. */
export function brokenPipe(): Error {
  return Object.assign(new Error('asyncLines: no more lines are wanted'), { code: 'EPIPE' });
}
