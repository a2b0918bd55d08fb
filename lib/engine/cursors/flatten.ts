import { isPlainArray } from '../built-ins.js';
import { isNested } from '../checks.js';
import { END, isEnd, type Cursor } from '../model/cursor.js';
import type { Opening, Parts } from '../model/definition.js';
import { argsOf, implementationOf } from '../model/inspect.js';
import type { Scope } from '../model/scope.js';
import { ownViewOf, type View } from '../model/view.js';
import { itemAt, lengthOf } from './arrays.js';
import { iteratorCursor, ViewIterator } from './iterators.js';
import { open, openingOf } from './open.js';

interface Level {
  readonly next: Cursor;
  left: number;
  /** Closing back to here closes the level's own input. */
  readonly mark: number;
}

function viewIn(value: unknown, scope: Scope): View | undefined {
  return scope.adopt ? (scope.adopt(value) as View | undefined) : ownViewOf(value);
}

/** Opens a value that turned up during a traversal, if it is a sequence. */
export function openInner(value: unknown, scope: Scope): Cursor | undefined {
  const view = viewIn(value, scope);
  if (view) return open(view, scope);
  return isNested(value) ? iteratorCursor(value[Symbol.iterator](), scope) : undefined;
}

export function partsIn(values: readonly unknown[]): Parts {
  let given = 0;
  return { next: () => (given < values.length ? values[given++] : END), count: values.length };
}

/**
 * The items of each part in turn. A part is opened when it is reached, and closed before the next. One that has
 * parts itself becomes a level on a stack, not a call: so recursion takes linear time and no room on the call stack.
 */
export function flatten(outermost: Parts, outerScope: Scope): Cursor {
  const scope = outerScope.child();
  const levels: Level[] = [{ next: outermost.next, left: outermost.count ?? Infinity, mark: 0 }];
  let next: Cursor | undefined;
  let mark = 0;
  // Most parts are short arrays, which would not repay a cursor each.
  let items: ArrayLike<unknown> | undefined;
  let position = 0;
  lengthOf(levels);

  /** Makes `part` the one being read. False if it is no sequence. */
  function enter(part: unknown): boolean {
    if (!scope.adopt && isPlainArray(part)) {
      items = part;
      position = 0;
      return true;
    }
    mark = scope.mark();
    const view = viewIn(part, scope);
    const parts = view && implementationOf(view).parts?.(openingOf(view, scope), ...argsOf(view));
    if (parts) levels.push({ next: parts.next, left: parts.count ?? Infinity, mark });
    else next = view ? open(view, scope) : openInner(part, scope);
    return !!(parts ?? next);
  }

  return () => {
    for (;;) {
      if (items !== undefined && position < items.length) return itemAt(items, position++);
      items = undefined;
      if (next) {
        const item = next();
        if (!isEnd(item) || scope.waiting) return item;
        next = undefined;
        scope.close(mark);
      }
      const level = levels[levels.length - 1];
      if (!level || scope.waiting) return END;
      const part = level.left > 0 ? level.next() : END;
      if (scope.waiting) return END;
      if (isEnd(part)) {
        scope.close(levels.pop()!.mark);
      } else {
        // A level that holds nothing open need not outlast its last part, so a tail call takes no memory.
        if (--level.left === 0 && scope.mark() === level.mark) levels.pop();
        if (!enter(part)) return part;
      }
    }
  };
}

/** The cursor of a form that has `parts`. */
export function flattened(opening: Opening, ...args: unknown[]): Cursor {
  const parts = implementationOf(opening.view).parts!(opening, ...args);
  return flatten(parts, opening.scope);
}

/** The iterator of a sequence that a loop meets on the way. One with parts stays on cursors, as it may be recursive. */
export function innerIterator(sequence: Iterable<unknown>): Iterator<unknown> {
  const view = ownViewOf(sequence);
  return view && implementationOf(view).parts ? new ViewIterator(view) : sequence[Symbol.iterator]();
}
