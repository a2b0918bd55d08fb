import { combine, viewsOf, type WithOthers } from '../engine/combine.js';
import { END, isEnd } from '../engine/cursor.js';
import { define, unknownSize } from '../engine/kind.js';
import { stageFrom } from '../engine/stage.js';
import { isKnownEmpty, replay } from './cycle.js';

const PRODUCT = define<WithOthers>({
  holds: 'the other sequence',
  size: unknownSize,
  open({ input, arg }, scope) {
    const nextLeft = input.open(scope);
    const nextRight = replay(arg.others[0]!.open(scope), scope);
    let left: unknown = END;
    let hasRights = false;
    return () => {
      while (!isEnd(left) || !isEnd((left = nextLeft()))) {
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
});

/**
 * Every item paired with every item of `other`, which is read once.
 *
 * @example
 * pipe([1, 2], product('ab'), toArray()); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 * @memory all of `other`
 */
export function product<U>(other: Iterable<U>): <T>(source: Iterable<T>) => Iterable<[T, U]> {
  const others = viewsOf([other], 'product');
  return stageFrom('product', (input) => {
    const view = combine(PRODUCT, 'product', input, { others }, 'some');
    if (view.endless) view.endless = () => ![input, ...others].some(isKnownEmpty);
    return view;
  });
}
