import { isThenable } from '../../engine/checks.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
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

/** Lets each item pass once the callback's result for it has settled. */
export function gate(next: Cursor, scope: Scope, call: GateCallback, outcome: Outcome): Cursor {
  const traversal = traversalOf(scope);
  let index = 0;
  let held: unknown = END;
  return () => {
    let item = held;
    if (!isEnd(item)) {
      held = END;
    } else if (!isEnd((item = next()))) {
      traversal.throwIfStopped();
      const result = call(item, index++, outcome.value);
      if (isThenable(result)) {
        held = item;
        traversal.pause(result, outcome);
        return END;
      }
      outcome.value = result;
    }
    return item;
  };
}

/** Gives what each call settles to, in place of the item. */
export function settled(next: Cursor, scope: Scope, call: GateCallback, outcome = new Outcome(undefined)): Cursor {
  const nextSettled = gate(next, scope, call, outcome);
  return () => (isEnd(nextSettled()) ? END : outcome.value);
}
