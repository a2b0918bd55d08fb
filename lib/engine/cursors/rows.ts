import { END, isEnd, type Cursor } from '../model/cursor.js';
import { Scope } from '../model/scope.js';

/** Up to `limit` rows with an item from each column. With `END` for `fill`, the shortest column ends them. */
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
