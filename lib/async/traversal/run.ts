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

/** Starts the traversal that ends in `terminal`. The cursor gives its result. */
function resultOf(terminal: View, scope: Scope): Cursor {
  const { result, sink } = implementationOf(terminal);
  const opening = openingOf(terminal, scope);
  if (!definitionOf(terminal).describes) begin(terminal, scope);
  finite(terminal, opening.name);
  if (result) return callWithArgs(result, opening, terminal);

  function start(feeder: Feeder): Sink {
    const traversal = traversalOf(scope);
    // Items that a source pushes would bypass `withWaitingCaches`.
    if (!traversal.waitingCaches) traversal.terminalFeeder = feeder;
    return callWithArgs(sink!, feeder, terminal);
  }
  return drain(opening.input, opening, start, limitOf(terminal));
}

/** Runs the pipeline that ends in `terminal`. Whatever goes wrong, it rejects. */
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
