import { isThenable } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/definition.js';
import { runOf, type RunStage } from '../../stages/transforming/filter-map-run.js';
import { Outcome } from './gate.js';
import { traversalOf } from './traversal.js';

/**
 * Walks a run of filters and maps, and can pause at any step. With a gate for each, these most common
 * stages would cost more than the source's own promises.
 */
export function openAwaitingRun({ view, scope }: Opening): Cursor {
  const { source, first } = runOf(view);
  const traversal = traversalOf(scope);
  const next = open(source, scope);
  const outcome = new Outcome(undefined);
  let paused: { step: RunStage; item: unknown } | undefined;

  /** The item that comes out of the steps from `step` on, or `END` if it is dropped or has to wait. */
  function pass(item: unknown, step: RunStage | undefined): unknown {
    for (; step !== undefined; step = step.next) {
      traversal.throwIfStopped();
      const { fn } = step;
      const result = fn(item, step.index++);
      if (typeof result === 'object' && isThenable(result)) {
        paused = { step, item };
        traversal.pause(result, outcome);
        return END;
      }
      if (step.keeps === false) item = result;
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
        const { step, item: held } = paused;
        paused = undefined;
        if (step.keeps && !outcome.value) continue;
        item = pass(step.keeps ? held : outcome.value, step.next);
      }
      if (!isEnd(item) || paused !== undefined) return item;
    }
  };
}
