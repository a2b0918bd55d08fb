import type { Cursor } from './cursor.js';

/** Owns what a traversal has opened, so that no stage needs closing code of its own. */
export class Scope {
  declare protected closers: (() => unknown)[] | undefined;
  /** How an async traversal opens the inner sequences of `flatMap`. */
  openInner?(value: unknown): Cursor | undefined;

  constructor() {
    this.closers = undefined;
  }

  /** True while an async traversal is paused, when `END` means "nothing yet". */
  get waiting(): boolean {
    return false;
  }

  onClose(closer: () => unknown): void {
    (this.closers ??= []).push(closer);
  }

  /** A scope that can be closed, and used again, before this one ends. */
  child(): Scope {
    const child = new Scope();
    this.onClose(() => child.close());
    return child;
  }

  /** Closes everything, latest first, and throws the first error. */
  close(): void {
    try {
      while (this.closers?.length) this.closers.pop()!();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Closes everything and throws `error`, which no error from closing may hide. */
  fail(error: unknown): never {
    try {
      this.close();
    } catch {
      // The earlier error is the cause.
    }
    throw error;
  }
}
