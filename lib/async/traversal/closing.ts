import { ignore } from '../../engine/checks.js';

/** How a traversal waits for its sources to close. */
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

/** Cancelling one branch of a tee waits for the other, so it is awaited only when all else is closed. */
export class Tees {
  /** True if the pipeline names several web streams. */
  arePossible = false;
  cancelled: Promise<void> | undefined = undefined;

  postpone(cancelling: unknown): void {
    this.cancelled = Promise.all([this.cancelled, cancelling]).then(ignore);
    this.cancelled.catch(ignore);
  }
}
