import { refuse } from './checks.js';
import { arrayCursor, END, type Cursor } from './cursor.js';
import { define, unknownSize } from './kind.js';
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

/** A Set, Map or string: it knows its size and can always be read again. */
const COLLECTION = define<Iterable<unknown> & { size?: number; length?: number }>({
  startsLoop: true,
  open: ({ arg }, scope) => iteratorCursor(arg[Symbol.iterator](), scope),
  size: ({ arg }) => arg.size ?? arg.length!,
  code: { step: 'for (x of $arg) { $next }' },
});

interface Claimable {
  readonly iterable: Iterable<unknown>;
  lastIterator?: Iterator<unknown>;
}

const ITERABLE = define<Claimable>({
  startsLoop: true,
  open: (view, scope) => iteratorCursor(claim(view), scope),
  size: unknownSize,
  code: { use: claim, step: 'for (x of { [Symbol.iterator]: () => $use($view) }) { $next }' },
});

/** A view made by another copy of this library. */
const FOREIGN = define<View>({
  open: ({ arg }, scope) => iteratorCursor(arg[Symbol.iterator](), scope),
  size: unknownSize,
  positions({ arg }) {
    const { length, at } = arg.positions();
    const translate = (item: unknown) => (item === arg.end ? END : item);
    return { length, at: (position) => translate(at(position)) };
  },
});

export function refuseSecondRead(name: string, defer = 'Seq.defer'): never {
  throw new TypeError(
    `${name}: this one-shot source was already read; use cached() to keep its items, or ${defer} to make it anew`,
  );
}

/** A source that hands out the same iterator twice would look empty the second time. */
function claim({ arg, name }: View<Claimable>): Iterator<unknown> {
  const iterator = arg.iterable[Symbol.iterator]();
  if (iterator === arg.lastIterator) refuseSecondRead(name);
  return (arg.lastIterator = iterator);
}

export function iteratorCursor(iterator: Iterator<unknown>, scope: Scope): Cursor {
  let open = true;
  scope.onClose(() => open && iterator.return?.());
  return () => {
    if (!open) return END;
    // As in for…of, an iterator whose next() throws has finished and is not closed.
    open = false;
    const step = iterator.next();
    if (Object(step) !== step) refuse('next', 'an iterator result', step);
    if (step.done) return END;
    const item: unknown = step.value;
    open = true;
    return item;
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

/** False for a subclass with an iterator of its own. The name covers typed arrays and other realms. */
export function isPlainArray(value: unknown): value is ArrayLike<unknown> {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return false;
  const iterate = (value as Candidate)[Symbol.iterator];
  return iterate === Array.prototype.values || iterate?.name === 'values';
}

/** The view of anything that a user passes as a sequence. */
export function viewOf(source: unknown, name: string): View {
  return source instanceof View ? source : wrap(source, name);
}

function wrap(source: unknown, name: string): View {
  if (isPlainArray(source)) return new View(ARRAY, 'array', undefined, undefined, source);
  const inner = (source as Candidate | undefined)?.[VIEW];
  if (inner instanceof View) return inner;
  return inner
    ? adopt(inner)
    : typeof source === 'string' || source instanceof Set || source instanceof Map
      ? new View(COLLECTION, 'collection', undefined, undefined, source)
      : iterableView('iterable', iterable(name, source));
}

export function iterableView(name: string, source: Iterable<unknown>): View {
  return new View(ITERABLE, name, undefined, undefined, { iterable: source });
}

function adopt(foreign: View): View {
  const view = new View(FOREIGN, 'iterable', undefined, undefined, foreign);
  view.indexed = foreign.indexed;
  view.endless = foreign.endless;
  return view;
}
