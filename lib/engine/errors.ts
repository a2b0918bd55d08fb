// A stack trace has ten frames by default. A running pipeline has more frames than that inside the library, so the
// user's own line would be cut off. `errorOf` therefore raises the limit while it makes an error.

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
