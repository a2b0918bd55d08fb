import { answer } from '../engine/checks.js';
import { isEnd, nothing, type Cursor } from '../engine/cursor.js';
import type { Callback } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { ARRAY } from '../engine/source.js';
import type { View } from '../engine/view.js';

/** The argument that marks a filter among maps. */
export const KEEPS = 1;

export interface Step {
  readonly fn: Callback;
  readonly keeps: boolean;
  readonly next: Step | undefined;
  index: number;
}

/** The steps of the run that ends in `last`, and the view that feeds them. */
export function runOf(last: View): { source: View; first: Step | undefined } {
  let first: Step | undefined;
  let source = last;
  for (; source.kind.open === last.kind.open; source = source.input) {
    first = { fn: source.fn, keeps: source.arg === KEEPS, next: first, index: 0 };
  }
  return { source, first };
}

/**
 * One cursor for a whole run of filters and maps, and for an array just before it. A call between cursors
 * costs as much as a callback does, so this halves the time of the most common pipelines.
 */
export function openRun(last: View, scope: Scope): Cursor {
  const { source, first } = runOf(last);
  let items = source.is(ARRAY) ? source.arg : undefined;
  const nextItem = items ? nothing : source.open(scope);
  let position = 0;
  // Each strict comparison below spares V8 a test for every falsy type, on every item.
  return () => {
    for (;;) {
      let item: unknown;
      if (items !== undefined && position < items.length) {
        item = items[position++];
      } else {
        items = undefined;
        if (isEnd((item = nextItem()))) return item;
      }
      let step = first;
      for (; step !== undefined; step = step.next) {
        const { fn } = step;
        const result = fn(item, step.index++);
        if (step.keeps === false) item = result;
        else if (result !== true && (result === false || !answer(result, 'filter'))) break;
      }
      if (step === undefined) return item;
    }
  };
}
