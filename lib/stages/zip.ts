import { combine, inputsOf, viewsOf, type WithOthers } from '../engine/combine.js';
import { END, isEnd, positionCursor, type Cursor, type Positions } from '../engine/cursor.js';
import { define, unknownSize } from '../engine/kind.js';
import { writeLoop } from '../engine/positional.js';
import type { Scope } from '../engine/scope.js';
import { ARRAY } from '../engine/source.js';
import { stageFrom } from '../engine/stage.js';
import type { View } from '../engine/view.js';
import type { ItemOf } from '../types.js';

function positions(view: View<WithOthers>): Positions {
  // Loops, as the frames of `map` would overflow the stack in a chain of 2,000 zips.
  const columns: Positions[] = [];
  for (const column of inputsOf(view)) columns.push(column.positions());
  return {
    length: Math.min(...columns.map((column) => column.length)),
    at(position) {
      const row = new Array<unknown>(columns.length);
      for (let column = 0; column < columns.length; column++) {
        if (isEnd((row[column] = columns[column]!.at(position)))) return END;
      }
      return row;
    },
  };
}

/** Up to `limit` rows with an item from each column. With `END` for `fill`, the shortest column ends them. */
function rows(columns: readonly Cursor[], scope: Scope, fill: unknown, limit = Infinity): Cursor {
  let row: unknown[] = [];
  let hasItem = false;
  return () => {
    while (limit > 0 && row.length < columns.length) {
      const item = columns[row.length]!();
      if (scope.waiting) return END;
      if (!isEnd(item)) hasItem = true;
      else if (isEnd(fill)) limit = 0;
      row.push(isEnd(item) ? fill : item);
    }
    if (limit <= 0 || !hasItem) return END;
    const full = row;
    row = [];
    hasItem = false;
    limit--;
    return full;
  };
}

function open(view: View<WithOthers>, scope: Scope): Cursor {
  if (view.indexed) return positionCursor(positions(view));
  // Where a column's length is known, the others need not be read for a row that cannot be filled.
  let limit = Infinity;
  const columns: Cursor[] = [];
  for (const column of inputsOf(view)) {
    const known = column.indexed && column.positions();
    if (known) limit = Math.min(limit, known.length);
    columns.push(known ? positionCursor(known) : column.open(scope));
  }
  return rows(columns, scope, END, limit);
}

const ZIP = define<WithOthers>({ stops: true, positions, open });

/** An indexed view beside one array: the common case, which compiles to a plain indexed loop. */
const ZIP_ARRAY = define<WithOthers>({
  positions,
  open,
  span: (length, { others: [other] }) => ({ start: 0, step: 1, length: Math.min(length, other!.itemCount()) }),
  code: {
    use: isEnd,
    writeLoop,
    setup: 'const $other = $arg.others[0].arg;',
    step: '$next',
    read: 'if ($i < $other.length) { x = [x, $other[$i]]; $next }',
  },
});

const ZIP_LONGEST = define<WithOthers & { fill: unknown }>({
  size: unknownSize,
  open(view, scope) {
    const columns: Cursor[] = [];
    for (const column of inputsOf(view)) columns.push(column.open(scope));
    return rows(columns, scope, view.arg.fill);
  },
});

export function zipPadded(name: string, input: View, others: readonly View[], fill?: unknown): View {
  return combine(ZIP_LONGEST, name, input, { others, fill }, 'some');
}

/**
 * Tuples of the items at the same place in each sequence, until the shortest ends.
 *
 * @example
 * pipe([1, 2, 3], zip('ab'), toArray()); // => [[1, 'a'], [2, 'b']]
 * @memory nothing
 */
export function zip<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<[T, ...{ [K in keyof Others]: ItemOf<Others[K]> }]> {
  const arg = { others: viewsOf(others, 'zip') };
  const isOneArray = others.length === 1 && arg.others[0]!.kind === ARRAY;
  return stageFrom('zip', (input) =>
    combine(isOneArray && input.indexed ? ZIP_ARRAY : ZIP, 'zip', input, arg, 'every'),
  );
}

/**
 * As `zip`, but until the longest ends, with `undefined` for the sequences that have run out.
 *
 * @example
 * pipe([1, 2], zipLongest('a'), toArray()); // => [[1, 'a'], [2, undefined]]
 * @memory nothing
 */
export function zipLongest<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<[T | undefined, ...{ [K in keyof Others]: ItemOf<Others[K]> | undefined }]> {
  const views = viewsOf(others, 'zipLongest');
  return stageFrom('zipLongest', (input) => zipPadded('zipLongest', input, views));
}
