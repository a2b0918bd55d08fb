// The sort in an async traversal. Its work is synchronous, so it stops now and then to let the event loop turn.
import { OPENED_BY } from '../../async/reading/source-kinds.js';
import { ignore, type Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import { finite } from '../../engine/model/endless.js';
import type { Opening } from '../../engine/model/implementation.js';
import { definitionOf, sourceOf } from '../../engine/model/inspect.js';
import type { Scope } from '../../engine/model/scope.js';
import { overdueTurn } from '../event-loop.js';
import { ExternalSort, type DiskSorting } from './external-sort.js';
import { RECORDS_IN_A_PIECE, type Work } from './work.js';

/** Reads all the input, closes it, and sorts. It also stops whenever the traversal has to wait. */
function* sortAll(sort: ExternalSort, by: Callback | undefined, next: Cursor, inputScope: Scope): Work<Cursor> {
  let index = 0;
  for (let item = next(); !isEnd(item) || inputScope.waiting; item = next()) {
    if (isEnd(item)) {
      yield;
      continue;
    }
    if (sort.isFull) yield* sort.makeRoom();
    sort.add(item, by ? by(item, index) : item);
    if (++index % RECORDS_IN_A_PIECE === 0) yield;
  }
  inputScope.close();
  yield;
  return yield* sort.finish();
}

export function sortingInTurns({ input, scope, name }: Opening, sorting: DiskSorting): Cursor {
  const isInOwnTraversal = definitionOf(sourceOf(input)) === OPENED_BY.definition;
  const sort = new ExternalSort(sorting, 'inbox' in scope || isInOwnTraversal);
  scope.onClose(() => sort.return());
  const inputScope = scope.child();
  const work = sortAll(sort, sorting.by, open(finite(input, name), inputScope), inputScope);
  let sorted: Cursor | undefined;
  let given = 0;

  function waitsForTurn(): boolean {
    const turn = overdueTurn();
    if (turn) scope.wait(turn, ignore, name);
    return turn !== undefined;
  }

  return () => {
    while (!sorted) {
      const step = work.next();
      if (step.done) sorted = step.value;
      else if (scope.waiting || waitsForTurn()) return END;
    }
    return ++given % RECORDS_IN_A_PIECE === 0 && waitsForTurn() ? END : sorted();
  };
}
