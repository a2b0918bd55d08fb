import { combine, inputsOf, viewsOf, type WithOthers } from '../engine/combine.js';
import { END, isEnd, type Cursor, type Positions } from '../engine/cursor.js';
import { flatten, IF_ARRAY } from '../engine/flatten.js';
import { define, type Kind } from '../engine/kind.js';
import { ARRAY, viewOf } from '../engine/source.js';
import { stageFrom } from '../engine/stage.js';
import type { View } from '../engine/view.js';
import { partitionPoint } from '../keys/partition-point.js';
import { undeferred } from '../sources/defer.js';
import type { ItemOf } from '../types.js';

/**
 * Unrolls nested concats and defers on demand, so that a loop or a recursion may pile up any number of them.
 * Arrays come bare, because they are read fastest that way.
 */
function partsOf(view: View): Cursor {
  const pending = [view];
  return () => {
    while (pending.length > 0) {
      const part = undeferred(pending.pop()!);
      if (!part.is(CONCAT)) return part.is(ARRAY) ? part.arg : part;
      for (const inner of inputsOf(part).reverse()) pending.push(inner);
    }
    return END;
  };
}

/** Parts may be shared, so a count through nested concats could take exponential time. */
function size(view: View<WithOthers>): number {
  return inputsOf(view).reduce((total, part) => total + (part.origin.kind === CONCAT ? NaN : part.itemCount()), 0);
}

function positions(view: View): Positions {
  const parts: Positions[] = [];
  for (let next = partsOf(view), part; !isEnd((part = next()));) parts.push(viewOf(part, view.name).positions());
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
    size,
    positions,
    open: (view, scope) => flatten(partsOf(view), scope),
    code: {
      use: partsOf,
      step: `for (const $parts = $use($view); typeof (y = $parts()) === 'object'; ) { ${IF_ARRAY} for (x of y) { $next } }`,
    },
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
