import { ignore, refuse } from '../../engine/checks.js';
import type { Feeder } from '../../engine/cursors/feeder.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Scope } from '../../engine/model/scope.js';
import { traversalOf, type Traversal, type Waiter } from '../traversal/traversal.js';
import { readerOf, type Claim, type Reader } from './readers.js';
import { isWebStream, type Readable } from './streams.js';

/**
 * A source is `Busy` while a call of its `next()` is pending. The state changes for every item, so it is a number,
 * which V8 stores faster than a string.
 */
const enum State {
  Idle,
  Busy,
  Ended,
}

/**
 * An async source that is being read, and its cursor. This is a class and not a set of closures, so that V8 can inline
 * `resume` into `Traversal#retry`.
 */
class OpenReadable implements Waiter {
  private state = State.Idle;
  private arrived: unknown = END;

  constructor(
    private readonly source: Readable,
    private readonly reader: Reader,
    private readonly traversal: Traversal,
  ) {}

  readonly cursor: Cursor = () => {
    const item = this.arrived;
    this.arrived = END;
    if (isEnd(item) && this.state === State.Idle) this.request();
    return item;
  };

  resume(result: unknown): void {
    if (this.state === State.Ended) return;
    if (typeof result !== 'object' || result === null) refuse('next', 'an iterator result', result);
    const { done, value } = result as IteratorResult<unknown, unknown>;
    if (done) return this.finish();
    this.state = State.Idle;
    const feeder = this.traversal.terminalFeeder;
    if (feeder?.next === this.cursor) this.push(value, feeder);
    else this.arrived = value;
  }

  rejected(): void {
    this.finish();
  }

  close(): unknown {
    const { traversal, state } = this;
    if (state === State.Ended) return;
    this.state = State.Ended;
    const closing = this.reader.close(state === State.Busy, traversal.reason);
    // Do not await the closing of a busy source: a generator's return() waits for its pending next(), which may never
    // settle.
    if (state === State.Busy) return void Promise.resolve(closing).catch(ignore);
    return traversal.tees.arePossible && isWebStream(this.source) ? traversal.tees.postpone(closing) : closing;
  }

  private request(): void {
    this.traversal.throwIfStopped();
    // As in for await, a source whose next() throws has finished and is not closed.
    this.state = State.Ended;
    this.traversal.pause(Promise.resolve(this.reader.next()), this);
    this.state = State.Busy;
  }

  /**
   * Pushes an item that has just arrived to the item stages in front of the terminal, and requests the next one.
   * Leaving the item for the terminal to pull through `cursor` would make a simple pipeline about 15% slower.
   */
  private push(item: unknown, feeder: Feeder): void {
    const { receive } = feeder;
    this.traversal.throwIfStopped();
    receive(item, feeder.count++);
    if (feeder.isPushing) this.request();
  }

  private finish(): void {
    if (this.state !== State.Ended) this.reader.finish?.();
    this.state = State.Ended;
  }
}

export function readableCursor(source: Readable, claim: Claim, name: string, scope: Scope): Cursor {
  const opened = new OpenReadable(source, readerOf(source, claim, name), traversalOf(scope));
  scope.onClose(() => opened.close());
  return opened.cursor;
}
