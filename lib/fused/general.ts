import { iterable, type Callback } from '../engine/checks.js';
import { refuseEndless } from '../engine/model/endless.js';
import { openSource } from './iterators.js';
import { isEndlessSource, libraryOf } from './sources.js';

/**
 * Does for a simple site what its own `general` function would do, with a source that is no array.
 *
 * @param inLibrary Makes the site's calls in the library that it is given.
 * @param first The name in the error if the source is not iterable.
 * @param mustEnd The name in the error if the source is endless. Empty if it may be.
 */
export function general(
  fused: Callback,
  inLibrary: Callback,
  first: string,
  mustEnd: string,
  source: unknown,
  ...args: unknown[]
): unknown {
  const library = libraryOf(source);
  if (library) return inLibrary(library, source, ...args);
  const items = iterable(first, source);
  if (mustEnd && isEndlessSource(items)) refuseEndless(mustEnd);

  const iterator = openSource(items);
  try {
    return fused(iterator, source, ...args);
  } catch (error) {
    try {
      iterator.return?.();
    } catch {
      // An error from closing must not hide the error that led to it.
    }
    throw error;
  }
}
