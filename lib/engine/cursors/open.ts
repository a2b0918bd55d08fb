import { END, isEnd, type Cursor, type Positions } from '../model/cursor.js';
import type { Opening } from '../model/implementation.js';
import { argsOf, callWithArgs, implementationOf, limitOf, othersOf, placeOf } from '../model/inspect.js';
import type { Scope } from '../model/scope.js';
import { argOf, inputOf, shapeOf, type View } from '../model/view.js';
import { Feeder } from './feeder.js';

class ViewOpening implements Opening {
  readonly name: string;
  readonly input: View;
  readonly others: readonly View[];

  constructor(
    readonly view: View,
    readonly scope: Scope,
    readonly limit: number,
  ) {
    this.name = shapeOf(view).variant.name;
    this.input = inputOf(view);
    this.others = othersOf(view);
  }
}

export function openingOf(view: View, scope: Scope, limit = Infinity): Opening {
  return new ViewOpening(view, scope, limit);
}

/** Starts a traversal of a view. No more than `limit` items will be read. */
export function open(view: View, scope: Scope, limit?: number): Cursor {
  if (shapeOf(view).relay !== undefined) return relayCursor(view, scope);
  // This is a separate statement to keep the stack frame small, since a long chain has one such frame for each stage.
  const opening = openingOf(view, scope, limit);
  const next = implementationOf(view).cursor!(opening, ...argsOf(view));
  return scope.watch ? scope.watch(next) : next;
}

/**
 * Lets an item stage be pulled from. Each call pushes input items through the item stages that end in `last`, until one
 * item comes out at the end.
 */
function relayCursor(last: View, scope: Scope): Cursor {
  const feeder = new Feeder(scope, '', Infinity);
  let output: unknown;
  feeder.receive = (item) => {
    output = item;
    feeder.pause();
  };
  feedFrom(last, feeder, scope, Infinity);
  return () => {
    output = END;
    feeder.push();
    return output;
  };
}

/**
 * Connects a feeder to its input. Walking back from `last`, it wraps the feeder's receiver in each item stage. The
 * first operation of another kind is opened in `scope`, and becomes what the feeder reads. `limit` is the most items
 * that the receiver will need.
 */
export function feedFrom(last: View, feeder: Feeder, scope: Scope, limit: number): void {
  let view = last;
  for (; shapeOf(view).relay !== undefined; view = inputOf(view)) {
    feeder.receive = callWithArgs(shapeOf(view).relay!, { pass: feeder.receive, feed: feeder }, view);
    limit = limitOf(view);
  }
  feeder.array = arrayIn(view, scope);
  if (feeder.array === undefined) feeder.next = open(view, scope, limit);
}

/**
 * The user's array, if `view` is `seq(array)` and can be read in place. A scope that counts items needs a cursor
 * instead.
 */
export function arrayIn(view: View, scope: Scope): unknown[] | undefined {
  return shapeOf(view).isArray && !scope.watch ? (argOf(view) as unknown[]) : undefined;
}

export function positionsOf(view: View): Positions {
  return implementationOf(view).positions!(placeOf(view), ...argsOf(view));
}

export function positionCursor({ length, at }: Positions): Cursor {
  let position = 0;
  return () => {
    while (position < length) {
      const item = at(position++);
      if (!isEnd(item)) return item;
    }
    return END;
  };
}

/** The cursor of an implementation that has `positions`, which reads them in order. */
export function byPosition({ view }: Opening): Cursor {
  return positionCursor(positionsOf(view));
}

export function mapCursor(next: Cursor, transform: (item: unknown, index: number) => unknown): Cursor {
  let index = 0;
  return () => {
    const item = next();
    return isEnd(item) ? item : transform(item, index++);
  };
}

export function filterCursor(next: Cursor, keeps: (item: unknown, index: number) => unknown): Cursor {
  let index = 0;
  return () => {
    for (;;) {
      const item = next();
      if (isEnd(item) || keeps(item, index++)) return item;
    }
  };
}
