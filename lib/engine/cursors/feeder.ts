import { ignore, type Callback } from '../checks.js';
import { isEnd, nothing, type Cursor } from '../model/cursor.js';
import type { Feed, Receiver } from '../model/feed.js';
import type { Scope } from '../model/scope.js';
import type { ArrayReader } from './arrays.js';

/** The one loop that pushes items to a receiver. `feedFrom` connects it to a view. */
export class Feeder implements Feed {
  /** The receiver of the first item stage, or that of the sink if there is none. */
  receive: Receiver = ignore;
  /** How many items `receive` has been given. */
  count = 0;
  /** An array is read in place, which saves a call for each item. Any other input is read through `next`. */
  array: ArrayReader | undefined = undefined;
  next: Cursor = nothing;
  /** If set, `push` ends by calling it, and gives its result. */
  finish: (() => unknown) | undefined = undefined;
  isStopped = false;
  isPushing = false;
  private resume: Callback | undefined = undefined;

  constructor(
    readonly scope: Scope,
    readonly name: string,
    readonly limit: number,
  ) {}

  stop(): void {
    this.isStopped = true;
    this.isPushing = false;
  }

  pause(resume?: () => void): void {
    this.resume = resume;
    this.isPushing = false;
  }

  /** Pushes items until the input gives `END`, or a receiver calls `stop` or `pause`. */
  push(): unknown {
    const { receive } = this;
    this.unpause();
    while (this.isPushing) {
      const item = this.array === undefined ? this.next() : this.array.next();
      if (isEnd(item)) break;
      receive(item, this.count++);
    }
    return this.finish?.();
  }

  private unpause(): void {
    const { resume } = this;
    this.resume = undefined;
    this.isPushing = !this.isStopped;
    resume?.();
  }
}
