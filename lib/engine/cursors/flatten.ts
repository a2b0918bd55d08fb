import { isPlainArray } from '../built-ins.js';
import { isNested } from '../checks.js';
import { END, isEnd, type Cursor } from '../model/cursor.js';
import type { Opening, Parts } from '../model/implementation.js';
import { argsOf, implementationOf } from '../model/inspect.js';
import type { Scope } from '../model/scope.js';
import { ownViewOf, type View } from '../model/view.js';
import { ArrayReader } from './arrays.js';
import { iteratorCursor, ViewIterator } from './iterators.js';
import { arrayIn, open, openingOf } from './open.js';

/** One sequence on the stack of `flatten`. `next` gives its remaining parts, and `left` is how many there are. */
class Level {
  readonly next: Cursor;
  left: number;

  /** `mark` is the result of `scope.mark()` from before this level's input was opened. */
  constructor(
    { next, count = Infinity }: Parts,
    readonly mark: number,
  ) {
    this.next = next;
    this.left = count;
  }
}

function viewIn(value: unknown, scope: Scope): View | undefined {
  return scope.adopt ? (scope.adopt(value) as View | undefined) : ownViewOf(value);
}

/** Opens an item, or a callback's result, as a sequence. Undefined if the value is not iterable, or is a string. */
export function openInner(value: unknown, scope: Scope): Cursor | undefined {
  const view = viewIn(value, scope);
  if (view) return open(view, scope);
  return isNested(value) ? iteratorCursor(value[Symbol.iterator](), scope) : undefined;
}

function readerOfPart(part: unknown, scope: Scope): ArrayReader | undefined {
  if (isPlainArray(part)) return new ArrayReader(part);
  const view = ownViewOf(part);
  const items = view && arrayIn(view, scope);
  return items && new ArrayReader(items);
}

export function partsIn(values: readonly unknown[]): Parts {
  let given = 0;
  return { next: () => (given < values.length ? values[given++] : END), count: values.length };
}

/**
 * The items of each part in turn. A part is opened when it is reached, and closed before the next. If a part has parts
 * of its own, they are pushed on an explicit stack. So a recursive pipeline takes linear time, and cannot overflow the
 * call stack.
 */
export function flatten(outermost: Parts, outerScope: Scope, openPart = open): Cursor {
  const scope = outerScope.child();
  const levels = [new Level(outermost, 0)];
  let next: Cursor | undefined;
  let mark = 0;
  // Arrays are read in place. Most are short, and making a cursor for each would cost more than reading it.
  let array: ArrayReader | undefined;

  /** Starts reading `part`. Gives false if `part` is a single item and no sequence. */
  function enter(part: unknown): boolean {
    array = scope.adopt ? undefined : readerOfPart(part, scope);
    if (array) return true;
    mark = scope.mark();
    const view = viewIn(part, scope);
    const parts = view && implementationOf(view).parts?.(openingOf(view, scope), ...argsOf(view));
    if (parts) levels.push(new Level(parts, mark));
    else next = view ? openPart(view, scope) : openInner(part, scope);
    return !!(parts ?? next);
  }

  return () => {
    for (;;) {
      if (array !== undefined) {
        const item = array.next();
        if (!isEnd(item)) return item;
        array = undefined;
      }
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
        // A level that has nothing to close is dropped before its last part is read. So tail recursion takes no memory.
        if (--level.left === 0 && scope.mark() === level.mark) levels.pop();
        if (!enter(part)) return part;
      }
    }
  };
}

/** The cursor of an implementation that has `parts`. */
export function flattened(opening: Opening, ...args: unknown[]): Cursor {
  const parts = implementationOf(opening.view).parts!(opening, ...args);
  return flatten(parts, opening.scope);
}

/**
 * The iterator through which a compiled loop reads a sequence that a callback has returned. A pipeline that has parts,
 * such as a `flatMap`, may be recursive. It runs on the plain tier, where `flatten` keeps it off the call stack.
 */
export function innerIterator(sequence: Iterable<unknown>): Iterator<unknown> {
  const view = ownViewOf(sequence);
  return view && implementationOf(view).parts ? new ViewIterator(view) : sequence[Symbol.iterator]();
}
