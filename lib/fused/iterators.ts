// Lets the plugin's loop for arrays read any other iterable too, so that a site needs no second loop. To keep that loop
// short, it gets only iterators that need no care: they give proper results, and closing one that has finished does
// nothing.
import { checkIteratorResult } from '../engine/cursors/iterators.js';
import { iteratorOfSource } from './sources.js';

/** Makes any iterator such a one. It reads and closes just as `iteratorCursor` does. */
class CheckedIterator implements Iterator<unknown> {
  private readonly advance: Iterator<unknown>['next'];
  protected isOpen = true;

  constructor(protected readonly iterator: Iterator<unknown>) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- read once, as for…of does
    this.advance = iterator.next;
  }

  next(): IteratorResult<unknown> {
    this.isOpen = false;
    const result = this.advance.call(this.iterator);
    if (typeof result !== 'object' || result === null) checkIteratorResult(result);
    const done = !!result.done;
    const value: unknown = done ? undefined : result.value;
    this.isOpen = !done;
    return { value, done } as IteratorResult<unknown>;
  }

  return(): IteratorResult<unknown> {
    if (this.isOpen) {
      this.isOpen = false;
      this.iterator.return?.();
    }
    return { value: undefined, done: true };
  }
}

/** A generator needs no check of its results, and V8 is faster at a call of `next` that sees only generators. */
class CheckedGenerator extends CheckedIterator {
  override next(): IteratorResult<unknown> {
    this.isOpen = false;
    const result = this.iterator.next();
    this.isOpen = !result.done;
    return result;
  }
}

export function openSource(source: Iterable<unknown>): Iterator<unknown> {
  const iterator = iteratorOfSource(source, true);
  const tag = (iterator as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  if (tag === 'Set Iterator' || tag === 'Map Iterator' || tag === 'Seq Iterator') return iterator;
  return new (tag === 'Generator' ? CheckedGenerator : CheckedIterator)(iterator);
}
