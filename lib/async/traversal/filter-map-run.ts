import { isThenable } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/definition.js';
import { runOf, type RunStage } from '../../stages/transforming/filter-map-run.js';
import { Outcome } from './gate.js';
import { traversalOf } from './traversal.js';

/**
 * One cursor for a whole run of async filters and maps, which can pause at any of them. A gate for each would cost more
 * than the source's own promises.
 */
export function openAwaitingRun({ view, scope }: Opening): Cursor {
  const { source, first } = runOf(view);
  const traversal = traversalOf(scope);
  const next = open(source, scope);
  const outcome = new Outcome(undefined);
  let paused: { stage: RunStage; item: unknown } | undefined;

  /** The item that comes out of the steps from `stage` on, or `END` if it is dropped or has to wait. */
  function pass(item: unknown, stage: RunStage | undefined): unknown {
    for (; stage !== undefined; stage = stage.next) {
      traversal.throwIfStopped();
      const { fn } = stage;
      const result = fn(item, stage.index++);
      if (typeof result === 'object' && isThenable(result)) {
        paused = { stage, item };
        traversal.pause(result, outcome);
        return END;
      }
      if (stage.keeps === false) item = result;
      else if (!result) return END;
    }
    return item;
  }

  return () => {
    for (;;) {
      let item;
      if (paused === undefined) {
        item = next();
        if (isEnd(item)) return item;
        item = pass(item, first);
      } else {
        const { stage, item: held } = paused;
        paused = undefined;
        if (stage.keeps && !outcome.value) continue;
        item = pass(stage.keeps ? held : outcome.value, stage.next);
      }
      if (!isEnd(item) || paused !== undefined) return item;
    }
  };
}
