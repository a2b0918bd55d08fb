import { callback, refuse } from '../engine/checks.js';
import { define, unknownSize } from '../engine/kind.js';
import { ARRAY, forLoop, ITERABLE, wrap, type LastRead } from '../engine/source.js';
import { View } from '../engine/view.js';

interface Deferred extends LastRead {
  readonly factory: () => unknown;
}

export const DEFER = define<Deferred>({
  startsLoop: true,
  size: unknownSize,
  open: (view, scope) => undeferred(view).open(scope),
  code: { use: itemsOf, step: 'for (x of $use($view)) { $next }' },
});

/** Calls factories, without recursion, until the view is no `defer`. */
export function undeferred(start: View): View {
  let view = start;
  while (view.kind === DEFER) {
    const { name, arg } = view as View<Deferred>;
    const { factory } = arg;
    view = wrap(factory(), name, name, arg);
  }
  return view;
}

function itemsOf(view: View): Iterable<unknown> {
  const source = undeferred(view);
  return source.kind === ARRAY || source.kind === ITERABLE ? forLoop(source.arg as Iterable<unknown>) : source;
}

export function deferred(name: string, factory: () => unknown): View {
  return new View(DEFER, name, undefined, undefined, { factory, lastIterator: undefined });
}

/**
 * Calls `factory` for a new iterable at each traversal, which makes a generator reusable.
 *
 * @example
 * const letters = defer(function* () { yield 'a'; yield 'b'; });
 * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
 * @memory nothing
 */
export function defer<T>(factory: () => Iterable<T>): Iterable<T> {
  return deferred('defer', callback('defer', factory));
}

/**
 * The `[key, value]` pairs of an object's own enumerable string keys.
 *
 * @example
 * pipe(entries({ a: 1, b: 2 }), toArray()); // => [['a', 1], ['b', 2]]
 * @memory all pairs
 */
export function entries<T extends object>(object: T): Iterable<[string, T[Exclude<keyof T, symbol>]]> {
  if (Object(object) !== object) refuse('entries', 'an object', object);
  // Their contents are not keys, so they would look empty.
  if (object instanceof Map || object instanceof Set) refuse('entries', 'an object (seq reads a Map or Set)', object);
  return deferred('entries', () => Object.entries(object));
}
