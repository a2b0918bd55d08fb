/**
 * The flushes of the synchronous writers that are under way. No timer can run while a read blocks, so the readers
 * call these first, as C's `stdin` flushes `stdout`.
 */
export const pendingOutput = new Set<() => void>();

export function flushPendingOutput(): void {
  for (const flush of pendingOutput) flush();
}
