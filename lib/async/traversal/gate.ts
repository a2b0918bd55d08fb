// Holds each item back until the promise that a callback gave for it has settled.
import { isThenable } from '../../engine/checks.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Feed, Outlet, Receiver } from '../../engine/model/feed.js';
import type { Scope } from '../../engine/model/scope.js';
import { traversalOf, type Waiter } from './traversal.js';

/** Calls a user's callback. `previous` is what the call before settled to. */
export type GateCallback = (item: unknown, index: number, previous: unknown) => unknown;

/** Where a gate leaves what its latest call settled to. */
export class Outcome implements Waiter {
  constructor(public value: unknown) {}

  resume(value: unknown): void {
    this.value = value;
  }
}

/** Pauses a feed until `promise` settles, and then calls `pass` with its value. */
export function passLater(feed: Feed, promise: PromiseLike<unknown>, pass: (value: unknown) => void): void {
  const outcome = new Outcome(undefined);
  traversalOf(feed.scope).pause(promise, outcome);
  feed.pause(() => pass(outcome.value));
}

/** Passes each item on once `outcome` has what the call for that item settled to. */
export function gate({ next, feed }: Outlet, call: GateCallback, outcome: Outcome): Receiver {
  const traversal = traversalOf(feed.scope);

  function pass(value: unknown, item: unknown, index: number): void {
    outcome.value = value;
    next(item, index);
  }

  return (item, index) => {
    traversal.throwIfStopped();
    const result = call(item, index, outcome.value);
    if (isThenable(result)) passLater(feed, result, (value) => pass(value, item, index));
    else pass(result, item, index);
  };
}

/** The async `map`. A gate in front of the synchronous one would do the same, with three more calls for each item. */
export function awaitingMap({ next, feed }: Outlet, transform: Receiver): Receiver {
  const traversal = traversalOf(feed.scope);
  return (item, index) => {
    traversal.throwIfStopped();
    const result = transform(item, index);
    if (isThenable(result)) passLater(feed, result, (value) => next(value, index));
    else next(result, index);
  };
}

/** A cursor that gives, in place of each item of `next`, what the call for that item settles to. */
export function settled(next: Cursor, scope: Scope, call: GateCallback, outcome = new Outcome(undefined)): Cursor {
  const traversal = traversalOf(scope);
  let index = 0;
  let isPaused = false;
  return () => {
    if (!isPaused) {
      const item = next();
      if (isEnd(item)) return END;
      traversal.throwIfStopped();
      outcome.value = call(item, index++, outcome.value);
    }
    isPaused = !isPaused && isThenable(outcome.value);
    if (isPaused) traversal.pause(outcome.value as PromiseLike<unknown>, outcome);
    return isPaused ? END : outcome.value;
  };
}
