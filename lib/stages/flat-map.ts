import { callback } from '../engine/checks.js';
import { flatten, isNested } from '../engine/flatten.js';
import { define, unknownSize } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { Flat, ItemCallback, Stage } from '../types.js';
import { mapCursor } from './map.js';

const FLAT_MAP = define({
  size: unknownSize,
  open: ({ input, fn }, scope) => flatten(mapCursor(input.open(scope), fn), scope),
  code: { use: isNested, step: 'x = $fn(x, $i++); for (x of $use(x) ? x : [x]) { $next }' },
});

/**
 * Gives the items of each iterable that `transform` returns. A string or a non-iterable stays one item.
 *
 * @example
 * pipe(['a b', 'c'], flatMap((text) => text.split(' ')), toArray()); // => ['a', 'b', 'c']
 * @memory nothing
 */
export function flatMap<T, U>(transform: ItemCallback<T, U>): Stage<T, Flat<U>> {
  return stage('flatMap', FLAT_MAP, callback('flatMap', transform));
}

/**
 * Opens one level of iterables. A string or a non-iterable stays one item.
 *
 * @example
 * pipe([[1, 2], new Set([3]), 'ab'], flat(), toArray()); // => [1, 2, 3, 'ab']
 * @memory nothing
 */
export function flat(): <T>(source: Iterable<T>) => Iterable<Flat<T>> {
  return stage('flat', FLAT_MAP);
}
