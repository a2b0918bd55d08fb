import { combine, inputsOf, viewsOf, type WithOthers } from '../engine/combine.js';
import { END, isEnd, type Cursor } from '../engine/cursor.js';
import { define, unknownSize } from '../engine/kind.js';
import { stageFrom } from '../engine/stage.js';
import type { ItemOf } from '../types.js';

const INTERLEAVE = define<WithOthers>({
  size: unknownSize,
  open(view, scope) {
    const running: Cursor[] = [];
    for (const input of inputsOf(view)) running.push(input.open(scope));
    let turn = 0;
    return () => {
      while (running.length > 0) {
        turn %= running.length;
        const item = running[turn]!();
        if (!isEnd(item)) turn++;
        if (!isEnd(item) || scope.waiting) return item;
        running.splice(turn, 1);
      }
      return END;
    };
  },
});

/**
 * One item from each sequence in turn, until the longest ends.
 *
 * @example
 * pipe([1, 2, 3], interleave('a'), toArray()); // => [1, 'a', 2, 3]
 * @memory nothing
 */
export function interleave<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>> {
  const arg = { others: viewsOf(others, 'interleave') };
  return stageFrom('interleave', (input) => combine(INTERLEAVE, 'interleave', input, arg, 'some'));
}
