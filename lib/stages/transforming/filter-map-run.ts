import { notPromise, type Callback } from '../../engine/checks.js';
import { itemAt, lengthOf } from '../../engine/cursors/arrays.js';
import { open } from '../../engine/cursors/open.js';
import { ARRAY } from '../../engine/define/containers.js';
import { isEnd, nothing, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/definition.js';
import { argsOf, definitionOf, implementationOf } from '../../engine/model/inspect.js';
import { argOf, inputOf, shapeOf, type View } from '../../engine/model/view.js';

export interface RunStage {
  readonly fn: Callback;
  readonly keeps: boolean;
  readonly next: RunStage | undefined;
  index: number;
}

/** The stages of the run of filters and maps that ends in `last`, and the view that feeds them. */
export function runOf(last: View): { source: View; first: RunStage | undefined } {
  const { cursor } = implementationOf(last);
  let first: RunStage | undefined;
  let source = last;
  for (; implementationOf(source).cursor === cursor; source = inputOf(source)) {
    first = { fn: argsOf(source)[0] as Callback, keeps: !!definitionOf(source).keepsItems, next: first, index: 0 };
  }
  return { source, first };
}

/**
 * One cursor for a whole run of filters and maps, and for an array just before it. A call between cursors
 * costs as much as a callback does, so this halves the time of the most common pipelines.
 */
export function openRun({ view, scope }: Opening): Cursor {
  const { source, first } = runOf(view);
  let items = shapeOf(source) === ARRAY ? (argOf(source) as unknown[]) : undefined;
  const nextItem = items ? nothing : open(source, scope);
  let position = 0;
  if (items) lengthOf(items);
  // The comparisons with true, false and undefined are explicit, because V8 is slower to test whether a value is falsy.
  return () => {
    for (;;) {
      let item: unknown;
      if (items !== undefined && position < items.length) {
        item = itemAt(items, position++);
      } else {
        items = undefined;
        if (isEnd((item = nextItem()))) return item;
      }
      let stage = first;
      for (; stage !== undefined; stage = stage.next) {
        const { fn } = stage;
        const result = fn(item, stage.index++);
        if (stage.keeps === false) item = result;
        else if (result !== true && (result === false || !notPromise(result, 'filter'))) break;
      }
      if (stage === undefined) return item;
    }
  };
}
