import { amount } from '../engine/checks.js';
import { END, isEnd, type Cursor } from '../engine/cursor.js';
import { define, unknownSize } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { stageFrom } from '../engine/stage.js';
import { View } from '../engine/view.js';
import type { PassStage } from '../types.js';
import { slice } from './slicing.js';

/** Reads `next` once, and after each `END` starts again from what it has kept. */
export function replay(next: Cursor, scope: Scope): Cursor {
  const kept: unknown[] = [];
  let position = 0;
  return () => {
    if (position < kept.length) return kept[position++];
    const item = next();
    if (!isEnd(item)) position = kept.push(item);
    else if (!scope.waiting) position = 0;
    return item;
  };
}

const CYCLE = define<number>({
  holds: 'all items',
  size: unknownSize,
  open({ input, arg: times }, scope) {
    const next = replay(input.open(scope), scope);
    let rounds = 0;
    let hasItems = false;
    return () => {
      while (rounds < times) {
        const item = next();
        if (!isEnd(item)) hasItems = true;
        if (!isEnd(item) || scope.waiting) return item;
        rounds = hasItems ? rounds + 1 : times;
      }
      return END;
    };
  },
});

/** Whether a view is empty, as far as that can be told without reading it. */
export function isKnownEmpty(view: View): boolean {
  return (view.indexed ? view.positions().length : view.itemCount()) === 0;
}

/**
 * The sequence `times` times over, by default without end. Its source is read once. A cycle of nothing ends.
 *
 * @example
 * pipe([1, 2], cycle(), take(5), toArray()); // => [1, 2, 1, 2, 1]
 * @memory all items
 */
export function cycle(times = Infinity): PassStage {
  amount('cycle', times);
  return stageFrom('cycle', (input) => {
    if (times === 0) return slice('cycle', input, 0, 0);
    const view = new View(CYCLE, 'cycle', input, undefined, times);
    if (times === Infinity) view.endless = () => !isKnownEmpty(input);
    return view;
  });
}
