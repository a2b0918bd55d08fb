import type { Scope } from '../../engine/model/scope.js';

/** `setTimeout` fires at once for a longer delay. */
const MAX_DELAY = 2 ** 31 - 1;

/** A timer that can be set again and again, and does not outlive its scope. */
export class Timer {
  private handle: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(scope: Scope) {
    scope.onClose(() => this.clear());
  }

  get isSet(): boolean {
    return this.handle !== undefined;
  }

  set(ms: number, ring: () => void): void {
    const delay = Math.min(Math.ceil(ms), MAX_DELAY);
    this.handle = setTimeout(() => {
      this.handle = undefined;
      if (ms > delay) this.set(ms - delay, ring);
      else ring();
    }, delay);
  }

  clear(): void {
    if (this.handle !== undefined) clearTimeout(this.handle);
    this.handle = undefined;
  }
}
