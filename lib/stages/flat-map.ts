import { callback } from '../engine/checks.js';
import { flatten, IF_ARRAY, isNested } from '../engine/flatten.js';
import { define, type Callback, type Kind } from '../engine/kind.js';
import { forLoop } from '../engine/source.js';
import { stageFrom, type Operator } from '../engine/stage.js';
import { View } from '../engine/view.js';
import type { Flat, ItemCallback, Stage } from '../types.js';
import { mapCursor } from './map.js';

/** Many parts are surely much work, while a few may be any amount. */
function size({ input }: View): number {
  const parts = input.itemCount();
  return parts < 1000 ? NaN : parts;
}

function itemsOf(part: unknown): Iterable<unknown> {
  return isNested(part) ? forLoop(part) : [part];
}

function defineFlatMap(arrayLoop: string): Kind<undefined> {
  return define({
    size,
    open: ({ input, fn }, scope) => flatten(mapCursor(input.open(scope), fn), scope),
    code: { use: itemsOf, step: `y = $fn(x, $index); ${arrayLoop} for (x of $use(y)) { $next }` },
  });
}

const FLAT_MAP = defineFlatMap(IF_ARRAY);
/** The array loop repeats the rest of the pipeline, so with one in each the code would grow exponentially. */
const LATER_FLAT_MAP = defineFlatMap('');

function flattening(name: string, transform?: Callback): Operator {
  return stageFrom(name, (input) => {
    const isLater = input.origin.kind === FLAT_MAP || input.origin.kind === LATER_FLAT_MAP;
    return new View(isLater ? LATER_FLAT_MAP : FLAT_MAP, name, input, transform);
  });
}

/**
 * Gives the items of each iterable that `transform` returns. A string or a non-iterable stays one item.
 *
 * @example
 * pipe(['a b', 'c'], flatMap((text) => text.split(' ')), toArray()); // => ['a', 'b', 'c']
 * @memory nothing
 */
export function flatMap<T, U>(transform: ItemCallback<T, U>): Stage<T, Flat<U>> {
  return flattening('flatMap', callback('flatMap', transform));
}

/**
 * Opens one level of iterables. A string or a non-iterable stays one item.
 *
 * @example
 * pipe([[1, 2], new Set([3]), 'ab'], flat(), toArray()); // => [1, 2, 3, 'ab']
 * @memory nothing
 */
export function flat(): <T>(source: Iterable<T>) => Iterable<Flat<T>> {
  return flattening('flat');
}
