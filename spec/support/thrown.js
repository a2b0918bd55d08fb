/**
 * Like `toThrow`, for both the class and the message: a part of it, or a pattern.
 * `toThrow` reads the error's stack, which Jest maps frame by frame. In a loop that takes most of the time.
 */
export function expectThrown(call, Fault, message) {
  const error = thrownBy(call);
  expect(error).toBeInstanceOf(Fault);
  expect(error.message).toMatch(message);
}

/** Undefined if `call` does not throw. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}
