import { stage } from '../../engine/define/define.js';
import { COUNT } from '../../engine/define/params.js';
import { picking, Span } from '../../engine/define/patterns.js';
import { until } from '../../engine/loops/nesting.js';
import type { Extent } from '../../engine/model/implementation.js';
import type { PassStage } from '../../types.js';

export function frontSpan(length: number, count: number): Span {
  return new Span(0, 1, Math.min(length, count));
}

export function endlessIfTakingAll([input]: readonly Extent[], count: number): boolean {
  return count === Infinity && input!.isEndless;
}

/**
 * The first `count` items. The one after them is never read.
 *
 * @param count A whole number from 0 up, or `Infinity`.
 * @example
 * pipe(range(Infinity), take(3), toArray()); // => [0, 1, 2]
 * @memory nothing
 */
export const take: (count: number) => PassStage = stage({
  name: 'take',
  keepsItems: 'input',
  params: [COUNT],
  stops: true,
  limit: (count) => count,
  endless: endlessIfTakingAll,
  // It keeps an indexed input indexed, but itself reads forward, and so sees changes to the source.
  ...picking(frontSpan),
  relay({ pass, feed }, count) {
    if (count === 0) feed.stop();
    return (item, index) => {
      if (index + 1 === count) feed.stop();
      pass(item, index);
    };
  },
  emitLoop(writer, count) {
    const input = writer.read(undefined, count);
    const taken = writer.state('taken', '0');
    return until(writer, `${taken} >= ${count}`, (emitRest) => input((item) => `${taken}++; ${emitRest(item)}`));
  },
});
