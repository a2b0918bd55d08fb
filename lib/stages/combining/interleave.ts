import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { SEQUENCES } from '../../engine/define/sequence-params.js';
import { branching, inputsIn, puller } from '../../engine/loops/nesting.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { ItemOf } from '../../types.js';

/**
 * One item from each sequence in turn, until the longest ends.
 *
 * @example
 * pipe([1, 2, 3], interleave('a'), toArray()); // => [1, 'a', 2, 3]
 * @memory nothing
 */
export const interleave: <Others extends Iterable<unknown>[]>(
  ...others: Others
) => <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>> = stage({
  name: 'interleave',
  keepsItems: 'all',
  params: [SEQUENCES],
  size: unknownSize,
  endless: 'ifAnyInputIs',
  cursor({ input, others, scope }) {
    const running: Cursor[] = [];
    for (const each of [input, ...others]) running.push(open(each, scope));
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
  emitLoop(writer) {
    const inputs = inputsIn(writer).map((plan) => puller(writer, plan));
    const turn = writer.state('turn', '0');
    return branching(writer, (emitRest) => {
      const turns = inputs.map(({ pullInto, hasEnded }, place) => {
        const item = writer.local('item');
        return `if (${turn} === ${place}) {
          ${turn} = ${(place + 1) % inputs.length};
          let ${item}; ${pullInto(item)}
          if (!${hasEnded}) { ${emitRest(item)} }
        }`;
      });
      return `while (!(${inputs.map(({ hasEnded }) => hasEnded).join(' && ')})) { ${turns.join(' ')} }`;
    });
  },
});
