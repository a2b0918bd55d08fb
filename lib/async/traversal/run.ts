import { answerOf } from '../../engine/cursors/drain.js';
import type { Cursor } from '../../engine/model/cursor.js';
import { finite } from '../../engine/model/endless.js';
import { formOf } from '../../engine/model/form.js';
import { shapeOf, type View } from '../../engine/model/view.js';
import { directRunOf, runDirectly } from './direct.js';
import { begin } from '../ownership/ownership.js';
import { adoptInner } from '../reading/source.js';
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
      if (!formOf(terminal).describes) begin(terminal, scope);
      attempt = answerOf(finite(terminal, shapeOf(terminal).step.name), scope);
    }
    return attempt();
  });
}
