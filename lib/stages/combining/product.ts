import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { SEQUENCE } from '../../engine/define/sequence-params.js';
import { nested } from '../../engine/loops/nesting.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import type { Extent } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { replay, replayLoop } from '../reordering/cycle.js';
import type { ItemOfMix, Mixed } from '../../types.js';

export function isEndlessProduct([left, right]: readonly Extent[]): boolean {
  return (left!.isEndless && !right!.isEmpty) || (right!.isEndless && !left!.isEmpty);
}

/**
 * Every item paired with every item of `other`, which is read once.
 *
 * @example
 * pipe([1, 2], product('ab'), toArray()); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 * @memory all of `other`
 */
export const product: <U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
) => <T>(source: Iterable<T>) => Iterable<[T, U | ItemOfMix<Mix>]> = stage({
  name: 'product',
  params: [SEQUENCE],
  memory: 'the other sequence',
  size: unknownSize,
  readsEmptiness: true,
  endless: isEndlessProduct,
  cursor({ input, scope }, other) {
    const nextLeft = open(input, scope);
    const nextRight = replay(open(other, scope), scope);
    let left: unknown = END;
    let hasRights = false;
    return () => {
      for (;;) {
        if (isEnd(left)) left = nextLeft();
        if (isEnd(left)) break;
        const right = nextRight();
        if (!isEnd(right)) {
          hasRights = true;
          return [left, right];
        }
        if (scope.waiting || !hasRights) break;
        left = END;
      }
      return END;
    };
  },
  emitLoop(writer) {
    const lefts = writer.read();
    const { each, rewind, isEmpty } = replayLoop(writer, writer.plan.others[0]);
    const left = writer.state('left');
    const stop = writer.local('stop');
    const begin = (item: string) => `${left} = ${item}; ${rewind}`;
    return (emitRest) => {
      const pairs = () => `${each((right) => emitRest(`[${left}, ${right}]`))} if (${isEmpty}) { break ${stop}; }`;
      return `${stop}: { ${nested(writer, lefts, begin, pairs)} }`;
    };
  },
});
