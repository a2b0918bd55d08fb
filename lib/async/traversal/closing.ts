import { ignore } from '../../engine/checks.js';

/** Waits for a traversal's sources to close. An abort or a timeout cuts the wait short. */
export class Closing {
  private isCutShort = false;
  private wakers: Set<() => void> | undefined = undefined;

  /** Settles as `closed` does, or as soon as `stopWaiting` is called. */
  wait(closed: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const wake = () => resolve(undefined);
      this.wakers ??= new Set();
      const wakers = this.wakers.add(wake);
      void Promise.resolve(closed)
        .then(resolve, reject)
        .then(() => wakers.delete(wake));
      if (this.isCutShort) wake();
    });
  }

  stopWaiting(): void {
    this.isCutShort = true;
    this.wakers?.forEach((wake) => wake());
  }
}

/**
 * The cancellations of web streams that are awaited last. `ReadableStream#tee` makes two streams, and cancelling one
 * settles only when the other is cancelled too. A traversal that reads both would hang if it awaited the first
 * cancellation before starting the second.
 */
export class Tees {
  /** True if the pipeline has several web streams, which could be the two branches of a tee. */
  arePossible = false;
  cancelled: Promise<void> | undefined = undefined;

  postpone(cancelling: unknown): void {
    this.cancelled = Promise.all([this.cancelled, cancelling]).then(ignore);
    this.cancelled.catch(ignore);
  }
}
