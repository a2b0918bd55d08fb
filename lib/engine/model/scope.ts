import { notPromise } from '../checks.js';
import type { Cursor } from './cursor.js';

/** Owns what a traversal has opened, so that no stage needs closing code of its own. */
export class Scope {
  protected readonly closers: (() => unknown)[] = [];

  /**
   * Only an async scope has this method. Given an item or a callback's result that a stage wants to open, it returns a
   * view for reading that value, or undefined if the value is no sequence.
   */
  adopt?(value: unknown): unknown;

  /** Only `CountingScope` has this method. It wraps each cursor that is opened, to count its items. */
  watch?(next: Cursor): Cursor;

  /** True while an async traversal is paused, when `END` means "nothing yet". */
  get waiting(): boolean {
    return false;
  }

  /** Pauses an async traversal until `promise` settles. A synchronous one cannot wait, and refuses it. */
  wait(promise: PromiseLike<unknown>, _resume: (value: unknown) => void, name: string): void {
    notPromise(promise, name);
  }

  onClose(closer: () => unknown): void {
    this.closers.push(closer);
  }

  /** A scope that can be closed, and used again, before this one ends. */
  child(): Scope {
    return this.own(new Scope());
  }

  /** Closes `child` with this scope. */
  own<Child extends Scope>(child: Child): Child {
    this.onClose(() => child.close());
    return child;
  }

  /** A position to pass to `close`, which then closes only what was opened after this call. */
  mark(): number {
    return this.closers.length;
  }

  /** Closes what was opened since `mark`, latest first, and throws the first error. */
  close(mark = 0): void {
    try {
      while (this.closers.length > mark) this.closers.pop()!();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Closes everything after an error, which no error from closing may hide. */
  abandon(): void {
    while (this.closers.length > 0) {
      try {
        this.closers.pop()!();
      } catch {
        // The first error is the one to report.
      }
    }
  }

  fail(error: unknown): never {
    this.abandon();
    throw error;
  }
}
