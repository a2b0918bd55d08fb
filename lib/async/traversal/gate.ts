// A gate lets synchronous stages work with async callbacks. It calls the callback for an item, and holds the item back
// until the callback's promise has settled.
import { isThenable } from '../../engine/checks.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Feed, Outlet, Receiver } from '../../engine/model/feed.js';
import type { Scope } from '../../engine/model/scope.js';
import { traversalOf, type Waiter } from './traversal.js';

/**
 * Calls a user's callback for one item. `previous` is the awaited result for the item before, which a reducer needs.
 */
export type GateCallback = (item: unknown, index: number, previous: unknown) => unknown;

/** Holds the awaited result of a gate's latest callback call, for the operation behind the gate to read. */
export class Outcome implements Waiter {
  constructor(public value: unknown) {}

  resume(value: unknown): void {
    this.value = value;
  }
}

/** Pauses `feed` and its traversal until `promise` resolves, and then calls `deliver` with the promise's value. */
export function passLater(feed: Feed, promise: PromiseLike<unknown>, deliver: (value: unknown) => void): void {
  const outcome = new Outcome(undefined);
  traversalOf(feed.scope).pause(promise, outcome);
  feed.pause(() => deliver(outcome.value));
}

/** For each item: awaits `call`, stores its result in `outcome`, then passes the item on. */
export function gate({ pass, feed }: Outlet, call: GateCallback, outcome: Outcome): Receiver {
  const traversal = traversalOf(feed.scope);

  function deliver(value: unknown, item: unknown, index: number): void {
    outcome.value = value;
    pass(item, index);
  }

  return (item, index) => {
    traversal.throwIfStopped();
    const result = call(item, index, outcome.value);
    if (isThenable(result)) passLater(feed, result, (value) => deliver(value, item, index));
    else deliver(result, item, index);
  };
}

/**
 * The relay of the async `map`. A `gate` in front of the synchronous `map` would give the same items, but would cost
 * three more function calls for each.
 */
export function awaitingMap({ pass, feed }: Outlet, transform: Receiver): Receiver {
  const traversal = traversalOf(feed.scope);
  return (item, index) => {
    traversal.throwIfStopped();
    const result = transform(item, index);
    if (isThenable(result)) passLater(feed, result, (value) => pass(value, index));
    else pass(result, index);
  };
}

/** A cursor that pulls each item from `next`, calls `call` with it, and gives the awaited result of that call. */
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
