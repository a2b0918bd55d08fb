import { refuse } from '../checks.js';
import { errorOf } from '../errors.js';
import { END, isEnd, type Cursor } from '../model/cursor.js';
import { Scope } from '../model/scope.js';
import type { View } from '../model/view.js';
import { open } from './open.js';

export function checkIteratorResult(result: unknown): void {
  if (Object(result) !== result) refuse('next', 'an iterator result', result);
}

/**
 * Prepares an iterator for a compiled loop, which writes `iterator.next()` so that V8 can inline the call. That looks
 * up `next` for every item, while `for…of` looks it up once. So an iterator that might replace its own `next` gets a
 * wrapper, which keeps the first.
 */
export function stableIterator(iterator: Iterator<unknown>): Iterator<unknown> {
  const tag = (iterator as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  const isBuiltIn = tag === 'Generator' || tag === 'Set Iterator' || tag === 'Map Iterator' || tag === 'Array Iterator';
  if (isBuiltIn || tag === 'Seq Iterator') return iterator;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its own `this`
  const { next } = iterator;
  return { next: () => next.call(iterator), return: () => iterator.return?.() as IteratorResult<unknown> };
}

export function iteratorCursor(iterator: Iterator<unknown>, scope: Scope): Cursor {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- read once, as for…of does
  const { next } = iterator;
  let isOpen = true;
  scope.onClose(() => isOpen && iterator.return?.());
  return () => {
    if (!isOpen) return END;
    // As in for…of, an iterator whose next() throws has finished and is not closed.
    isOpen = false;
    const result = next.call(iterator);
    checkIteratorResult(result);
    if (result.done) return END;
    const item: unknown = result.value;
    isOpen = true;
    return item;
  };
}

export function refuseReentry(method: string): never {
  throw errorOf(TypeError, `${method}: this iterator is already running; its own source or callback may not call it`);
}

/** What all our synchronous iterators inherit. */
const ITERATOR_METHODS = {
  // This is `Iterator.prototype`, with `Symbol.iterator`, the helpers and `Symbol.dispose`. Not every runtime names it.
  __proto__: Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object,

  /** A tag tells Vue and its like not to make the iterator's state reactive. */
  get [Symbol.toStringTag](): string {
    return 'Seq Iterator';
  },
};

/** Gives a class all that the runtime's own iterators have. With `extends`, each `new` would pay for a `super` call. */
export function makeStandard<Args extends unknown[]>(target: new (...args: Args) => Iterator<never>) {
  Object.setPrototypeOf(target.prototype, ITERATOR_METHODS);
  return target as new (...args: Args) => IterableIterator<never>;
}

/** The iterator of a view that runs on cursors. */
export const ViewIterator = makeStandard(
  class ViewIterator implements Iterator<never> {
    /** See `PluginAccess#open`. */
    declare readonly closesLate?: boolean;
    private readonly cursor: Cursor;
    private phase: 'ready' | 'running' | 'done' = 'ready';

    constructor(
      view: View,
      private readonly scope = new Scope(),
    ) {
      try {
        this.cursor = open(view, this.scope);
      } catch (error) {
        this.scope.abandon();
        throw error;
      }
    }

    next(): IteratorResult<never> {
      if (this.phase === 'running') refuseReentry('next');
      if (this.phase === 'done') return { value: undefined, done: true };
      this.phase = 'running';
      let value: unknown;
      try {
        value = this.cursor();
      } catch (error) {
        this.phase = 'done';
        this.scope.fail(error);
      }
      this.phase = 'ready';
      const done = isEnd(value);
      if (done) value = this.closesLate ? undefined : this.return().value;
      // With a single `return` for items and the end, V8's escape analysis can remove this object inside a for…of.
      return { value, done } as IteratorResult<never>;
    }

    return(value?: unknown): IteratorResult<never> {
      if (this.phase === 'running') refuseReentry('return');
      this.phase = 'running';
      try {
        this.scope.close();
      } finally {
        this.phase = 'done';
      }
      return { value, done: true };
    }
  },
);
