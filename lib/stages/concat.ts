import { combine, inputsOf, viewsOf, type WithOthers } from '../engine/combine.js';
import type { Positions } from '../engine/cursor.js';
import { flatten } from '../engine/flatten.js';
import { define, unknownSize, type Kind } from '../engine/kind.js';
import { ARRAY, iteratorCursor } from '../engine/source.js';
import { stageFrom } from '../engine/stage.js';
import type { View } from '../engine/view.js';
import { partitionPoint } from '../keys/partition-point.js';
import type { ItemOf } from '../types.js';

/** Unrolls concats of concats without recursion, so that a loop may pile up any number of them. */
function* partsOf(view: View): Generator<View> {
  const pending = [view];
  for (let part; (part = pending.pop());) {
    if (part.is(CONCAT)) for (const inner of inputsOf(part).reverse()) pending.push(inner);
    else yield part;
  }
}

/** Arrays come bare, because a compiled loop reads them fastest that way. */
function* iterablesOf(view: View): Generator<unknown> {
  for (const part of partsOf(view)) yield part.is(ARRAY) ? part.arg : part;
}

function positions(view: View): Positions {
  const parts = Array.from(partsOf(view), (part) => part.positions());
  let length = 0;
  const ends = parts.map((part) => (length += part.length));
  return {
    length,
    at(position) {
      const part = partitionPoint(ends.length, (each) => ends[each]! <= position);
      return parts[part]!.at(position - (ends[part - 1] ?? 0));
    },
  };
}

const CONCAT: Kind<WithOthers> = define<WithOthers>({
  startsLoop: true,
  size: unknownSize,
  positions,
  open: (view, scope) => flatten(iteratorCursor(iterablesOf(view), scope), scope),
  code: { use: iterablesOf, step: 'for (const $part of $use($view)) for (x of $part) { $next }' },
});

/**
 * The items, followed by those of each of the others.
 *
 * @example
 * pipe([1], concat([2, 3], new Set([4])), toArray()); // => [1, 2, 3, 4]
 * @memory nothing
 */
export function concat<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>> {
  const arg = { others: viewsOf(others, 'concat') };
  return stageFrom('concat', (input) => {
    const view = combine(CONCAT, 'concat', input, arg, 'some');
    const depthOver = (part: View) => (part.kind === CONCAT ? part.depth : part.depth + 1);
    view.depth = arg.others.reduce((depth, other) => Math.max(depth, depthOver(other)), depthOver(input));
    return view;
  });
}
