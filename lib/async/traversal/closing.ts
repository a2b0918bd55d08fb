import { ignore } from '../../engine/checks.js';

/** Waits for a traversal's sources to close. An abort or a timeout can cut the wait short, by calling `hurry`. */
export class Closing {
  private isHurried = false;
  private wakers: Set<() => void> | undefined = undefined;

  /** Settles as `closed` does, or as soon as the closing is hurried. */
  wait(closed: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const wake = () => resolve(undefined);
      const wakers = (this.wakers ??= new Set()).add(wake);
      void Promise.resolve(closed)
        .then(resolve, reject)
        .then(() => wakers.delete(wake));
      if (this.isHurried) wake();
    });
  }

  hurry(): void {
    this.isHurried = true;
    this.wakers?.forEach((wake) => wake());
  }
}

/**
 * Cancelling one branch of a `tee()` settles only when the other is cancelled too. So these are awaited after all other
 * closing.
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
