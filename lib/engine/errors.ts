// A stack trace has ten frames by default. A run has more than that of the library's own, which would push out the
// caller's. So the library's errors get room for both.

/** A run needs at most this many frames, and `FRAMES_PER_STAGE` more for each stage of its chain. */
const FRAMES_PER_RUN = 30;
const FRAMES_PER_STAGE = 6;

let longestChain = 0;

export function noteChainLength(length: number): void {
  longestChain = Math.max(longestChain, length);
}

export function errorOf<Fault>(
  Class: new (message: string, options?: ErrorOptions) => Fault,
  message: string,
  options?: ErrorOptions,
): Fault {
  const limit = Error.stackTraceLimit;
  // A limit of 0 asks for no stack. Unlike an assignment, `Reflect.set` does not throw where `Error` is frozen.
  if (limit > 0) Reflect.set(Error, 'stackTraceLimit', limit + FRAMES_PER_RUN + FRAMES_PER_STAGE * longestChain);
  const error = new Class(message, options);
  if (limit > 0) Reflect.set(Error, 'stackTraceLimit', limit);
  return error;
}
