import { END, isEnd, type Cursor } from '../model/cursor.js';
import { Scope } from '../model/scope.js';

/**
 * Gives up to `limit` arrays, each with the next item of every column. A column that has ended is padded with `fill`.
 * If `fill` is `END`, the rows end with the shortest column.
 */
export function rows(columns: readonly Cursor[], scope: Scope, fill: unknown, limit = Infinity): Cursor {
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
