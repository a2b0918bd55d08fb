import { drain } from '../../engine/cursors/drain.js';
import type { Feeder } from '../../engine/cursors/feeder.js';
import { openingOf } from '../../engine/cursors/open.js';
import type { Cursor } from '../../engine/model/cursor.js';
import { finite } from '../../engine/model/endless.js';
import type { Sink } from '../../engine/model/feed.js';
import { callWithArgs, definitionOf, implementationOf, limitOf } from '../../engine/model/inspect.js';
import type { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import { begin } from '../ownership/ownership.js';
import { adoptInner } from '../reading/source.js';
import { Traversal, traversalOf } from './traversal.js';

/**
 * Opens the pipeline that ends in `terminal`. The returned cursor gives the terminal's result, once a call of it gets
 * through without pausing the traversal.
 */
function resultOf(terminal: View, scope: Scope): Cursor {
  const { result, sink } = implementationOf(terminal);
  const opening = openingOf(terminal, scope);
  if (!definitionOf(terminal).describes) begin(terminal, scope);
  finite(terminal, opening.name);
  if (result) return callWithArgs(result, opening, terminal);

  function start(feeder: Feeder): Sink {
    const traversal = traversalOf(scope);
    // Let an async source push its items straight to the feeder, unless a `cached()` view is waiting for this
    // traversal. Pushed items are handled outside `withWaitingCaches`, so a cache that reads itself would go unnoticed.
    if (!traversal.waitingCaches) traversal.terminalFeeder = feeder;
    return callWithArgs(sink!, feeder, terminal);
  }
  return drain(opening.input, opening, start, limitOf(terminal));
}

/** Runs the pipeline that ends in `terminal`. It never throws: even an error while opening rejects the promise. */
export function runAsync(terminal: View, traversal = new Traversal(adoptInner)): Promise<unknown> {
  const { scope } = traversal;
  let attempt: Cursor | undefined;
  return traversal.run(() => {
    attempt ??= resultOf(terminal, scope);
    const result = attempt();
    if (!scope.waiting) scope.close();
    return result;
  });
}
