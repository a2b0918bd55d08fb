/** Registered, so that the ESM and CommonJS copies know each other's operations. */
const OPERATION: unique symbol = /* @__PURE__ */ Symbol.for('seqfuse.operation');

/** Marks the free function of a stage or terminal, which makes a step and is none itself. */
export function markOperation<Operation extends object>(name: string, operation: Operation): Operation {
  return Object.defineProperty(operation, OPERATION, { value: name });
}

/** The name of the operation, if `step` is one that was not called. */
export function uncalledName(step: object): string | undefined {
  return (step as { readonly [OPERATION]?: string })[OPERATION];
}
