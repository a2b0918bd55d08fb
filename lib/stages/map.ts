import { callback } from '../engine/checks.js';
import { isEnd, type Cursor, type Positions } from '../engine/cursor.js';
import { define, type Callback } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { ItemCallback, Stage } from '../types.js';
import { openRun } from './filter-map-run.js';

export function mapCursor(next: Cursor, transform: ItemCallback<unknown>): Cursor {
  let index = 0;
  return () => {
    const item = next();
    return isEnd(item) ? item : transform(item, index++);
  };
}

export function mapPositions({ length, at }: Positions, transform: Callback): Positions {
  return {
    length,
    at(position) {
      const item = at(position);
      return isEnd(item) ? item : transform(item, position);
    },
  };
}

export const MAP = define({
  open: openRun,
  positions: ({ input, fn }) => mapPositions(input.positions(), fn),
  code: { step: 'x = $fn(x, $index); $next' },
});

/**
 * Gives `transform(item, index)` for each item. On an indexed view it runs only for the items asked for,
 * perhaps back to front, so keep it pure and put effects in `tap`.
 *
 * @example
 * pipe([1, 2, 3], map((n) => n * n), toArray()); // => [1, 4, 9]
 * @memory nothing
 */
export function map<T, U>(transform: ItemCallback<T, U>): Stage<T, U> {
  return stage('map', MAP, callback('map', transform));
}
