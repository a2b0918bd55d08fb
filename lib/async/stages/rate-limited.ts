import { amount, refuse } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import { asyncStage } from '../define/define.js';
import { duration } from '../define/options.js';
import { Timer } from '../traversal/timer.js';
import { traversalOf } from '../traversal/traversal.js';
import type { AsyncPassStage } from '../types.js';

/**
 * A sliding window over the last `ms` milliseconds. `expiries` has the time at which each item that passed leaves it.
 */
class Window {
  private expiries: number[] = [];
  private oldest = 0;

  constructor(
    private readonly count: number,
    private readonly ms: number,
  ) {}

  /** If the window has room, counts one more item and gives 0. Otherwise gives the milliseconds until there is room. */
  admit(now: number): number {
    const { expiries } = this;
    while (this.oldest < expiries.length && expiries[this.oldest]! <= now) this.oldest++;
    if (expiries.length - this.oldest >= this.count) return expiries[this.oldest]! - now;
    expiries.push(now + this.ms);
    if (this.oldest * 2 > expiries.length) {
      this.expiries = expiries.slice(this.oldest);
      this.oldest = 0;
    }
    return 0;
  }
}

function period(name: string, ms: unknown): number {
  return ms === Infinity ? refuse(name, 'a finite number of milliseconds', ms, RangeError) : duration(name, ms);
}

/**
 * Lets at most `count` items pass in any `ms` milliseconds. The others wait, and none is dropped. To limit the calls
 * of a `map`, put it before that.
 *
 * @example
 * await pipe([1, 2, 3], rateLimited(2, 10), toArray()); // => [1, 2, 3]
 * @memory the times of `count` items
 */
export const rateLimited: (count: number, ms: number) => AsyncPassStage = asyncStage({
  name: 'rateLimited',
  keepsItems: 'input',
  params: [{ check: (name: string, count: number) => amount(name, count, 1) }, { check: period }],
  memory: 'the times of the latest items',
  hasEffects: true,
  cursor({ input, scope }, count, ms) {
    const next = open(input, scope);
    const timer = new Timer(scope);
    const window = new Window(count, ms);
    let held: unknown = END;
    return () => {
      // Read the item before checking the limit, so that the end of the input is reported without a wait.
      const item = isEnd(held) ? next() : held;
      held = END;
      const wait = isEnd(item) ? 0 : window.admit(performance.now());
      if (wait === 0) return item;
      held = item;
      traversalOf(scope).throwIfStopped();
      timer.set(wait, traversalOf(scope).sleep());
      return END;
    };
  },
});
