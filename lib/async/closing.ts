import { ignore } from '../engine/checks.js';

/** How a traversal, and those that read ahead for it, wait for their sources to close. */
export class Closing {
  /** True if the traversal names several web streams. Cancelling one branch of a tee waits for the other. */
  mayHoldTee = false;
  /** The cancelling that is awaited only when all else is closed. */
  postponed: Promise<void> | undefined = undefined;
  private isAborted = false;
  private wakers: Set<() => void> | undefined = undefined;

  /** Settles as `closed` does, or at an abort, which waits for no source. */
  wait(closed: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const wake = () => resolve(undefined);
      const wakers = (this.wakers ??= new Set()).add(wake);
      void Promise.resolve(closed)
        .then(resolve, reject)
        .then(() => wakers.delete(wake));
      if (this.isAborted) wake();
    });
  }

  postpone(closed: unknown): void {
    this.postponed = Promise.all([this.postponed, closed]).then(ignore);
    this.postponed.catch(ignore);
  }

  abort(): void {
    this.isAborted = true;
    for (const wake of this.wakers ?? []) wake();
  }
}
