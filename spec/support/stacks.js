/** The error of `run`, which `theCaller` calls. Jest raises the limit of a stack, so this sets it for the run. */
export function errorAtLimit(limit, run) {
  const before = Error.stackTraceLimit;
  Error.stackTraceLimit = limit;
  try {
    theCaller(run);
  } catch (error) {
    return { error, limitAfter: Error.stackTraceLimit };
  } finally {
    Error.stackTraceLimit = before;
  }
}

function theCaller(run) {
  run();
}
