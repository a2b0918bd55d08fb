import { refuse, tagOf } from './checks.js';
import { arrayCursor, END, type Cursor } from './cursor.js';
import { define } from './kind.js';
import type { Scope } from './scope.js';
import { View, VIEW } from './view.js';

export const ARRAY = define<ArrayLike<unknown>>({
  startsLoop: true,
  open: ({ arg }) => arrayCursor(arg),
  size: ({ arg }) => arg.length,
  positions: ({ arg }) => ({
    length: arg.length,
    at: (position) => (position < arg.length ? arg[position] : END),
  }),
  code: {
    step: 'for (; $i < $arg.length; $i++) { x = $arg[$i]; $next }',
    read: 'if ($i < $arg.length) { x = $arg[$i]; $next }',
  },
});

/** A Set, Map or string tells its size. */
type Sized = Iterable<unknown> & { readonly size?: number; readonly length?: number };

export const ITERABLE = define<Sized>({
  startsLoop: true,
  open: ({ arg }, scope) => iteratorCursor(arg[Symbol.iterator](), scope),
  size: ({ arg }) => arg.size ?? arg.length ?? NaN,
  /** Only for an indexed view that another copy of this library made. */
  positions({ arg }) {
    const foreign = arg as View;
    const { length, at } = foreign.positions();
    const translate = (item: unknown) => (item === foreign.end ? END : item);
    return { length, at: (position) => translate(at(position)) };
  },
  code: { use: forLoop, step: 'for (x of $use($arg)) { $next }' },
});

export function refuseSecondRead(name: string, defer = 'Seq.defer'): never {
  throw new TypeError(
    `${name}: this one-shot source was already read; use cached() to keep its items, or ${defer} to make it anew`,
  );
}

/** Remembers the iterator of the latest traversal. */
export interface LastRead {
  lastIterator: unknown;
}

/** A source that hands out the same iterator twice would look empty the second time. */
class OneShotGuard implements Iterable<unknown> {
  declare private readonly name: string;
  declare private readonly source: Iterable<unknown>;
  declare private readonly lastRead: LastRead;

  constructor(name: string, source: Iterable<unknown>, lastRead: LastRead = { lastIterator: undefined }) {
    this.name = name;
    this.source = source;
    this.lastRead = lastRead;
  }

  [Symbol.iterator](): Iterator<unknown> {
    const iterator = this.source[Symbol.iterator]();
    if (iterator === this.lastRead.lastIterator) refuseSecondRead(this.name);
    return (this.lastRead.lastIterator = iterator);
  }
}

export function iteratorCursor(iterator: Iterator<unknown>, scope: Scope): Cursor {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- as in for…of, it is looked up once
  const { next } = iterator;
  let open = true;
  scope.onClose(() => open && iterator.return?.());
  return () => {
    if (!open) return END;
    // As in for…of, an iterator whose next() throws has finished and is not closed.
    open = false;
    const step = next.call(iterator);
    if (Object(step) !== step) refuse('next', 'an iterator result', step);
    if (step.done) return END;
    const item: unknown = step.value;
    open = true;
    return item;
  };
}

/** The language's own iterators, and this library's, give an object from `return()` if they have one at all. */
function hasStandardIterator(source: Iterable<unknown>): boolean {
  const iterate = source[Symbol.iterator];
  return (
    iterate === Array.prototype.values ||
    iterate === Set.prototype.values ||
    iterate === Map.prototype.entries ||
    typeof source === 'string' ||
    source instanceof View
  );
}

/** `source`, fit for the for…of of a compiled loop. That refuses a `return()` that gives no object; cursors do not. */
export function forLoop(source: Iterable<unknown>): Iterable<unknown> {
  if (hasStandardIterator(source)) return source;
  const iterator = source[Symbol.iterator]();
  const isGenerator = tagOf(iterator) === 'Generator' && !Object.hasOwn(iterator, 'return');
  return { [Symbol.iterator]: () => (isGenerator ? iterator : lenient(iterator)) };
}

function lenient(iterator: Iterator<unknown>): Iterator<unknown> {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- as in for…of, it is looked up once
  const { next } = iterator;
  return {
    next: () => next.call(iterator),
    return() {
      iterator.return?.();
      return { value: undefined, done: true };
    },
  };
}

type Candidate = Partial<Iterable<unknown> & AsyncIterable<unknown> & PromiseLike<unknown>> & { [VIEW]?: View };

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Candidate | undefined)?.[Symbol.iterator] === 'function';
}

export function iterable(name: string, value: unknown): Iterable<unknown> {
  if (isIterable(value)) return value;
  const candidate = value as Candidate | undefined;
  const isAsync = candidate?.[Symbol.asyncIterator] ?? candidate?.then;
  return refuse(name, `an iterable${isAsync ? ' (for async sources, see asyncSeq in seqfuse/async)' : ''}`, value);
}

/** False for a subclass with an iterator of its own. */
export function isPlainArray(value: unknown): value is ArrayLike<unknown> {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return false;
  const iterate = (value as Candidate)[Symbol.iterator];
  return iterate === Array.prototype.values || iterate === Uint8Array.prototype.values || isForeignValues(iterate);
}

/** The built-in `values` of another realm. */
function isForeignValues(method: unknown): boolean {
  return (
    typeof method === 'function' &&
    /^function values\(\) {\s*\[native code]/.test(Function.prototype.toString.call(method))
  );
}

/** The view of anything that a user passes as a sequence. */
export function viewOf(source: unknown, name: string): View {
  return source instanceof View ? source : wrap(source, name);
}

export function wrap(source: unknown, name: string, label = 'iterable', lastRead?: LastRead): View {
  if (isPlainArray(source)) return new View(ARRAY, 'array', undefined, undefined, source);
  const inner = (source as Candidate | undefined)?.[VIEW];
  return inner instanceof View ? inner : iterableView(label, iterable(name, source), inner, lastRead);
}

/** `foreign` is the view behind `source`, if another copy of this library made it. */
export function iterableView(name: string, source: Iterable<unknown>, foreign?: View, lastRead?: LastRead): View {
  const isReusable = typeof source === 'string' || source instanceof Set || source instanceof Map;
  const arg = foreign ?? (isReusable ? source : new OneShotGuard(name, source, lastRead));
  const view = new View(ITERABLE, name, undefined, undefined, arg);
  view.indexed = !!foreign?.indexed;
  view.endless = foreign?.endless;
  return view;
}
