// Holds each item back until the promise that a callback gave for it has settled.
import { isThenable } from '../../engine/checks.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Outlet, Receiver } from '../../engine/model/feed.js';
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

/** Passes each item on once `outcome` has what the call for that item settled to. */
export function gate({ next, feed }: Outlet, call: GateCallback, outcome: Outcome): Receiver {
  const traversal = traversalOf(feed.scope);
  let heldItem: unknown;
  let heldIndex = 0;
  const passHeld = () => next(heldItem, heldIndex);
  return (item, index) => {
    traversal.throwIfStopped();
    const result = call(item, index, outcome.value);
    if (isThenable(result)) {
      heldItem = item;
      heldIndex = index;
      traversal.pause(result, outcome);
      feed.pause(passHeld);
    } else {
      outcome.value = result;
      next(item, index);
    }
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
