// What a walk over a tree keeps in place of recursion.
import { isPlainArray } from '../../engine/built-ins.js';
import { isThenable, notPromise, refuse } from '../../engine/checks.js';
import { itemAt, lengthOf } from '../../engine/cursors/arrays.js';
import { openInner } from '../../engine/cursors/flatten.js';
import { iteratorCursor } from '../../engine/cursors/iterators.js';
import { findLoop, PIPED } from '../../engine/loops/cache.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import { implementationOf } from '../../engine/model/inspect.js';
import { Scope } from '../../engine/model/scope.js';
import { ownViewOf } from '../../engine/model/view.js';

/** An array is read in place, as most are too short to repay a cursor. */
interface Siblings {
  readonly items: ArrayLike<unknown>;
  position: number;
  readonly next: Cursor | undefined;
  /** Closing back to here closes them. */
  readonly mark: number;
}

/** Reads a pipeline through its compiled iterator. Undefined for any other value, or if there is no such iterator. */
export function compiledCursor(children: unknown, scope: Scope): Cursor | undefined {
  const view = ownViewOf(children);
  // A pipeline with parts may be recursive, and only its cursor reads that without using the call stack.
  if (!view || implementationOf(view).parts) return;
  const loop = findLoop(view, PIPED, true);
  return typeof loop === 'function' ? iteratorCursor(loop(view) as Iterator<unknown>, scope) : undefined;
}

/** The children that are still to be given, those entered last first. */
export class Descent {
  private readonly levels: Siblings[] = [];

  constructor(
    private readonly name: string,
    private readonly scope = new Scope(),
    private readonly openCompiled?: typeof compiledCursor,
  ) {}

  enter(children: unknown): void {
    const { name, scope } = this;
    if (children === null || children === undefined) return;
    if (!scope.adopt && isPlainArray(children)) {
      if (lengthOf(children) > 0)
        this.levels.push({ items: children, position: 0, next: undefined, mark: scope.mark() });
    } else if (isThenable(children)) {
      scope.wait(children, (settled) => this.enter(settled), name);
    } else {
      this.open(children);
    }
  }

  /** Adds a level that is read through a cursor. */
  open(children: unknown): void {
    const { name, scope } = this;
    const mark = scope.mark();
    const next =
      this.openCompiled?.(children, scope) ??
      openInner(notPromise(children, name), scope) ??
      refuse(name, 'an iterable of children, null or undefined', children);
    this.levels.push({ items: [], position: 0, next, mark });
  }

  next(): unknown {
    while (this.levels.length > 0 && !this.scope.waiting) {
      const item = this.nextSibling();
      if (!isEnd(item)) return item;
    }
    return END;
  }

  /** The next item of the deepest level. At its end, that level is closed and dropped. */
  nextSibling(): unknown {
    const { levels, scope } = this;
    const siblings = levels[levels.length - 1]!;
    if (siblings.position < siblings.items.length) return itemAt(siblings.items, siblings.position++);
    const item = siblings.next ? siblings.next() : END;
    if (isEnd(item) && !scope.waiting) scope.close(levels.pop()!.mark);
    return item;
  }

  /** Lets a loop close it as it does an iterator. */
  return(): void {
    this.scope.close();
  }
}

/** First in, first out. `Array#shift` takes linear time on a long array. */
export class Queue {
  private back: unknown[] = [];
  private front: unknown[] = [];

  get isEmpty(): boolean {
    return this.front.length + this.back.length === 0;
  }

  add(item: unknown): void {
    this.back.push(item);
  }

  take(): unknown {
    if (this.front.length === 0) [this.front, this.back] = [this.back.reverse(), this.front];
    return this.front.pop();
  }
}
