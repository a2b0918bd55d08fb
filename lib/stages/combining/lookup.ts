// For stages that keep all of another sequence in memory. They read it when their first item comes, so never if their
// input is empty.
import { ignore } from '../../engine/checks.js';
import { drain } from '../../engine/cursors/drain.js';
import { open } from '../../engine/cursors/open.js';
import { whole } from '../../engine/loops/nesting.js';
import type { LoopCode, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Receiver } from '../../engine/model/feed.js';
import type { Opening } from '../../engine/model/implementation.js';
import type { View } from '../../engine/model/view.js';

/** The items of the input, the first of which comes only after `accept` has had all of `other`. */
export function afterReading(opening: Opening, other: View, accept: Receiver): Cursor {
  const { input, scope } = opening;
  const next = open(input, scope);
  const readOther = drain(other, opening, () => ({ accept, finish: ignore }));
  let first: unknown = END;
  let hasOther = false;
  return () => {
    if (hasOther) return next();
    if (isEnd(first)) first = next();
    if (isEnd(first)) return END;
    readOther();
    hasOther = !scope.waiting;
    return hasOther ? first : END;
  };
}

/** `afterReading` for a loop. `add` gives the code for each item of the other sequence. */
export function loopAfterReading(writer: Writer, add: (item: string) => string): LoopCode {
  const input = writer.read();
  const other = whole(writer, writer.plan.others[0]!);
  const isFirst = writer.state('isFirst', 'true');
  return (emitRest) => input((item) => `if (${isFirst}) { ${isFirst} = false; ${other(add)} } ${emitRest(item)}`);
}
