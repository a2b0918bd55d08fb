// What a walk over a tree keeps in place of recursion.
import { isPlainArray } from '../../engine/built-ins.js';
import { isThenable, refuse } from '../../engine/checks.js';
import { itemAt, lengthOf } from '../../engine/cursors/arrays.js';
import { openInner } from '../../engine/cursors/flatten.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import { Scope } from '../../engine/model/scope.js';

/** An array is read in place, as most are too short to repay a cursor. */
interface Siblings {
  readonly items: ArrayLike<unknown>;
  position: number;
  readonly next: Cursor | undefined;
  /** Closing back to here closes them. */
  readonly mark: number;
}

/** The children that are still to be given, those entered last first. */
export class Descent {
  private readonly levels: Siblings[] = [];

  constructor(
    private readonly name: string,
    private readonly scope = new Scope(),
  ) {}

  enter(children: unknown): void {
    const { name, scope } = this;
    if (children === null || children === undefined) return;
    const mark = scope.mark();
    if (!scope.adopt && isPlainArray(children)) {
      if (lengthOf(children) > 0) this.levels.push({ items: children, position: 0, next: undefined, mark });
    } else if (isThenable(children)) {
      scope.wait(children, (settled) => this.enter(settled), name);
    } else {
      const next = openInner(children, scope) ?? refuse(name, 'an iterable of children, null or undefined', children);
      this.levels.push({ items: [], position: 0, next, mark });
    }
  }

  next(): unknown {
    const { levels, scope } = this;
    while (levels.length > 0 && !scope.waiting) {
      const siblings = levels[levels.length - 1]!;
      if (siblings.position < siblings.items.length) return itemAt(siblings.items, siblings.position++);
      const item = siblings.next ? siblings.next() : END;
      if (!isEnd(item) || scope.waiting) return item;
      scope.close(levels.pop()!.mark);
    }
    return END;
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
