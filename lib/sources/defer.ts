import { callback, refuse } from '../engine/checks.js';
import { iterable, iterableView } from '../engine/source.js';
import type { View } from '../engine/view.js';

export function deferred(name: string, factory: () => unknown): View {
  return iterableView(name, { [Symbol.iterator]: () => iterable(name, factory())[Symbol.iterator]() });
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
