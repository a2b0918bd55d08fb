import type { Closer, Section } from '../model/code.js';

/**
 * Collects the statements that open and close some operations of a loop. It is to compiled code what a `Scope` is to
 * the plain tier.
 */
export class SectionText implements Section {
  readonly openers: (string | (() => string))[] = [];
  readonly closers: Closer[] = [];

  readonly opening = (): string => this.openers.map((code) => (typeof code === 'string' ? code : code())).join(' ');

  readonly closing = (): string => this.lastFirst((closer) => closer.closing());

  readonly abandoning = (): string => this.lastFirst((closer) => closer.abandoning());

  private lastFirst(codeOf: (closer: Closer) => string): string {
    return this.closers.map(codeOf).reverse().join('');
  }
}

/** Closes the iterator in a variable, if the flag `isOpen` is true. */
export function iteratorCloser(iterator: string, isOpen: string): Closer {
  const ifOpen = (code: string) => `if (${isOpen}) { ${isOpen} = false; ${code} }`;
  return {
    closing: () => ifOpen(`${iterator}.return?.();`),
    abandoning: () => ifOpen(`try { ${iterator}.return?.(); } catch {}`),
  };
}
