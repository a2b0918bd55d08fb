import type { Section } from '../model/code.js';

interface Closeable {
  readonly iterator: string;
  readonly isOpen: string;
}

/** Collects what a loop must do to open and to close some operations, as a `Scope` does for cursors. */
export class SectionText implements Section {
  readonly openers: (string | (() => string))[] = [];
  readonly closers: (Closeable | SectionText)[] = [];

  readonly opening = (): string => this.openers.map((code) => (typeof code === 'string' ? code : code())).join(' ');

  readonly closing = (): string => this.closeEach((call) => call);

  readonly abandoning = (): string => this.closeEach((call) => `try { ${call} } catch {}`);

  private closeEach(guard: (call: string) => string): string {
    const close = (closer: Closeable | SectionText) =>
      closer instanceof SectionText
        ? closer.closeEach(guard)
        : `if (${closer.isOpen}) { ${closer.isOpen} = false; ${guard(`${closer.iterator}.return?.();`)} }`;
    return this.closers.map(close).reverse().join('');
  }
}
