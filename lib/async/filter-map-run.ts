import { callback, isThenable } from '../engine/checks.js';
import { END, isEnd, type Cursor } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { stage, type Operator } from '../engine/stage.js';
import type { View } from '../engine/view.js';
import { KEEPS, runOf, type Step } from '../stages/filter-map-run.js';
import { Outcome } from './gate.js';
import { traversalOf } from './traversal.js';

/**
 * Walks a run of filters and maps, and can pause at any step. With a gate for each, these most common
 * stages would cost more than the source's own promises.
 */
function open(last: View, scope: Scope): Cursor {
  const { source, first } = runOf(last);
  const traversal = traversalOf(scope);
  const next = source.open(scope);
  const outcome = new Outcome(undefined);
  let paused: { step: Step; item: unknown } | undefined;

  /** The item that comes out of the steps from `step` on, or `END` if it is dropped or has to wait. */
  function pass(item: unknown, step: Step | undefined): unknown {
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

export const AWAITING_STEP = define<typeof KEEPS | undefined>({ open });

export function awaitingFilter(predicate: unknown): Operator {
  return stage('filter', AWAITING_STEP, callback('filter', predicate), KEEPS);
}

export function awaitingMap(transform: unknown): Operator {
  return stage('map', AWAITING_STEP, callback('map', transform));
}
