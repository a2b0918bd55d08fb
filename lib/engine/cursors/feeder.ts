import { ignore, type Callback } from '../checks.js';
import { isEnd, nothing, type Cursor } from '../model/cursor.js';
import type { Feed, Receiver } from '../model/feed.js';
import type { Scope } from '../model/scope.js';
import { itemAt, lengthOf } from './arrays.js';

/** Reads the input of a pipeline, and pushes each item to a receiver. `feedFrom` connects a Feeder to a view. */
export class Feeder implements Feed {
  /** The receiver of the first item stage, or that of the sink if there is none. */
  receive: Receiver = ignore;
  /** How many items `receive` has been given. */
  count = 0;
  /** An array is read in place, which saves a call for each item. Any other input is read through `next`. */
  array: ArrayLike<unknown> | undefined = undefined;
  /** The array's length when it was last read. In shared code, reading it costs as much as reading an item. */
  private knownLength = 0;
  next: Cursor = nothing;
  /** If this is set, `push` calls it after the last item and returns its result. */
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

  /**
   * Pushes items until the input gives `END`, or a receiver calls `stop` or `pause`. It has as few variables as it can,
   * since each makes a recursion through pipelines run out of stack sooner.
   */
  push(): unknown {
    const { receive } = this;
    let item: unknown;
    this.unpause();
    while (this.isPushing && (this.count < this.knownLength || this.isArrayLonger())) {
      item = itemAt(this.array!, this.count);
      // The item is a hole, or really `undefined`, unless the array has shrunk.
      if (item !== undefined || this.isArrayLonger()) receive(item, this.count++);
    }
    while (this.isPushing) {
      item = this.next();
      if (isEnd(item)) break;
      receive(item, this.count++);
    }
    return this.finish?.();
  }

  /** Reads the array's length again. As in `for…of`, items that are added after its end was reached are not seen. */
  private isArrayLonger(): boolean {
    this.knownLength = this.array === undefined ? 0 : lengthOf(this.array);
    if (this.count < this.knownLength) return true;
    this.array = undefined;
    return false;
  }

  private unpause(): void {
    const { resume } = this;
    this.resume = undefined;
    this.isPushing = !this.isStopped;
    resume?.();
  }
}
