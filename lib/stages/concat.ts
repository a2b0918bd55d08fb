import { combine, inputsOf, viewsOf, type WithOthers } from '../engine/combine.js';
import { arrayCursor, type Positions } from '../engine/cursor.js';
import { flatten, IF_ARRAY } from '../engine/flatten.js';
import { define, unknownSize, type Kind } from '../engine/kind.js';
import { ARRAY } from '../engine/source.js';
import { stageFrom } from '../engine/stage.js';
import type { View } from '../engine/view.js';
import { partitionPoint } from '../keys/partition-point.js';
import type { ItemOf } from '../types.js';

/** Unrolls concats of concats without recursion, so that a loop may pile up any number of them. */
function partsOf(view: View): View[] {
  const parts: View[] = [];
  const pending = [view];
  for (let part; (part = pending.pop());) {
    if (part.is(CONCAT)) for (const inner of inputsOf(part)) pending.push(inner);
    else parts.push(part);
  }
  return parts.reverse();
}

/** Arrays come bare, because a compiled loop reads them fastest that way. */
function iterablesOf(view: View): unknown[] {
  return partsOf(view).map((part) => (part.is(ARRAY) ? part.arg : part));
}

function positions(view: View): Positions {
  const parts = partsOf(view).map((part) => part.positions());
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

function defineConcat(): Kind<WithOthers> {
  return define<WithOthers>({
    startsLoop: true,
    size: unknownSize,
    positions,
    open: (view, scope) => flatten(arrayCursor(iterablesOf(view)), scope),
    code: { use: iterablesOf, step: `for (y of $use($view)) { ${IF_ARRAY} for (x of y) { $next } }` },
  });
}

const CONCAT = defineConcat();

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
