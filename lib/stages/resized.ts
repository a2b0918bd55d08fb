import { amount } from '../engine/checks.js';
import { END, isEnd } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import { stageFrom } from '../engine/stage.js';
import { View } from '../engine/view.js';

const RESIZE = define<{ length: number; fill: unknown }>({
  stops: true,
  size: ({ arg }) => arg.length,
  open({ input, arg: { length, fill } }, scope) {
    const next = input.open(scope);
    let given = 0;
    return () => {
      if (given === length) return END;
      const item = next();
      if (scope.waiting) return END;
      given++;
      return isEnd(item) ? fill : item;
    };
  },
});

/**
 * Exactly `length` items: the sequence cut short, or padded with `fill`.
 *
 * @example
 * pipe([1, 2], resized(4, 0), toArray()); // => [1, 2, 0, 0]
 * @memory nothing
 */
export function resized<U>(length: number, fill: U): <T>(source: Iterable<T>) => Iterable<T | U> {
  amount('resized', length);
  return stageFrom('resized', (input) => {
    const view = new View(RESIZE, 'resized', input, undefined, { length, fill });
    if (length === Infinity) view.endless = () => true;
    return view;
  });
}
