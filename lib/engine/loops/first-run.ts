import { argsOf } from '../model/inspect.js';
import { inputOf, shapeOf, View } from '../model/view.js';

// Decides whether to compile a pipeline that has had little work so far. In a script its first run is the only one.

/** From this many times `hot` items, a single run repays its loop. */
const HUGE = 10;

/**
 * Often the work cannot be known: the source is a generator, or a stage may stop early. A program with many small
 * pipelines would lose by compiling each of those. So it has a budget of such loops, which refills with time.
 */
const FULL_BUDGET = 4;
const MILLISECONDS_PER_LOOP = 25;

export const budget = { left: FULL_BUDGET, lastAt: 0 };

function takeFromBudget(): boolean {
  const now = Date.now();
  budget.left = Math.min(budget.left + Math.abs(now - budget.lastAt) / MILLISECONDS_PER_LOOP, FULL_BUDGET);
  budget.lastAt = now;
  if (budget.left < 1) return false;
  budget.left--;
  return true;
}

/** `size` is that of the source, or NaN. `hot` is the work after which a pipeline that keeps running is compiled. */
export function isWorthCompiling(last: View, size: number, hot: number, isNew: boolean): boolean {
  if (hot === 0) return true;
  const huge = hot * HUGE;
  if (size < huge) return false;

  let isCertain = size >= huge;
  for (let view = last; inputOf(view); view = inputOf(view)) {
    const { implementation, input } = shapeOf(view);
    // One that reads by position, as `last` does, may read only a few items.
    const { result, positions, relay } = implementation;
    if (input!.indexed && !relay && (result ?? positions)) isCertain = false;
    if (!implementation.stops) continue;
    const mayStopSoon = (implementation.limit?.(...argsOf(view)) ?? 0) < huge;
    // A count on an indexed input is exactly the work. After a `filter`, even one item may take long to find.
    if (mayStopSoon && implementation.limit && input!.indexed) return false;
    if (mayStopSoon) isCertain = false;
  }
  return isCertain || (isNew && takeFromBudget());
}
