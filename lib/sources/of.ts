import { viewOf } from '../engine/source.js';

/**
 * The given items, as an indexed view.
 *
 * @example
 * pipe(of(1, 2), toArray()); // => [1, 2]
 * @memory the items
 */
export function of<T>(...items: T[]): Iterable<T> {
  return viewOf(items, 'of');
}
