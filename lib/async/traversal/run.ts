import { resultOf } from '../../engine/cursors/drain.js';
import type { Cursor } from '../../engine/model/cursor.js';
import { finite } from '../../engine/model/endless.js';
import { definitionOf } from '../../engine/model/inspect.js';
import { shapeOf, type View } from '../../engine/model/view.js';
import { begin } from '../ownership/ownership.js';
import { adoptInner } from '../reading/source.js';
import { directRunOf, runDirectly } from './direct.js';
import { Traversal } from './traversal.js';

/** Runs the pipeline that ends in `terminal`. Whatever goes wrong, it rejects. */
export function runAsync(terminal: View): Promise<unknown> {
  const traversal = new Traversal(adoptInner);
  const { scope } = traversal;
  const run = directRunOf(terminal);
  if (run) return runDirectly(terminal, run, scope);

  let attempt: Cursor | undefined;
  return traversal.run(() => {
    if (!attempt) {
      if (!definitionOf(terminal).describes) begin(terminal, scope);
      attempt = resultOf(finite(terminal, shapeOf(terminal).variant.name), scope);
    }
    return attempt();
  });
}
