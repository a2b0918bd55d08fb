import { argsOf } from '../model/inspect.js';
import { inputOf, shapeOf, View } from '../model/view.js';

// Decides whether to compile a pipeline that has had little work so far. In a script its first run is the only one.

/** A run that reads `HUGE` times `settings.hot` items repays its loop by itself. */
const HUGE = 10;

/**
 * Often a run's work cannot be known beforehand: the source is a generator, or a stage may stop early. Compiling every
 * such pipeline would slow a program that has many small ones. So only `FULL_BUDGET` of them are compiled in a row, and
 * one more for each `MILLISECONDS_PER_LOOP` that passes.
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
    // An operation that reads by position, as `last` does, may read only a few items.
    const { result, positions, relay } = implementation;
    if (input!.indexed && !relay && (result ?? positions)) isCertain = false;
    if (!implementation.stops) continue;
    const mayStopSoon = (implementation.limit?.(...argsOf(view)) ?? 0) < huge;
    // On an indexed input, a small count such as `take(5)` means little work for certain. After a `filter` it does not,
    // because even one item may take long to find.
    if (mayStopSoon && implementation.limit && input!.indexed) return false;
    if (mayStopSoon) isCertain = false;
  }
  return isCertain || (isNew && takeFromBudget());
}
