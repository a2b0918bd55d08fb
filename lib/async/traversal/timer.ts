import type { Scope } from '../../engine/model/scope.js';

/** The longest delay that `setTimeout` supports. Given a longer one, it fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** A reusable timer for delays of any length. It is cleared when its scope closes. */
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
