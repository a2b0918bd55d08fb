import { argsOf } from '../model/inspect.js';
import { inputOf, shapeOf, View } from '../model/view.js';

// Decides whether to compile a pipeline that has not run before. In a script that run is the only one.

/** From this many times `hot` items, a single run repays its loop. */
const HUGE = 10;

/**
 * Often the work cannot be known: the source is a generator, or a stage may stop early. Compiling is then a gamble,
 * which a program with many small pipelines would lose each time. So gambles are rationed, by a token bucket.
 */
const MOST_GAMBLES = 4;
const MILLISECONDS_PER_GAMBLE = 25;

export const gambles = { left: MOST_GAMBLES, lastAt: 0 };

function mayGamble(): boolean {
  const now = Date.now();
  gambles.left = Math.min(gambles.left + Math.abs(now - gambles.lastAt) / MILLISECONDS_PER_GAMBLE, MOST_GAMBLES);
  gambles.lastAt = now;
  if (gambles.left < 1) return false;
  gambles.left--;
  return true;
}

/** `size` is that of the source, or NaN. `hot` is the work after which a pipeline that keeps running is compiled. */
export function isWorthCompiling(last: View, size: number, hot: number): boolean {
  const huge = hot * HUGE;
  if (size < huge) return false;

  let isCertain = size >= huge;
  for (let view = last; inputOf(view); view = inputOf(view)) {
    const { implementation, input } = shapeOf(view);
    if (!implementation.stops) continue;
    const mayStopSoon = (implementation.limit?.(...argsOf(view)) ?? 0) < huge;
    // A count on an indexed input is exactly the work. After a `filter`, even one item may take long to find.
    if (mayStopSoon && implementation.limit && input!.indexed) return false;
    if (mayStopSoon) isCertain = false;
  }
  return isCertain || mayGamble();
}
