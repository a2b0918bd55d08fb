import { END, isEnd } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';

const INTERSPERSE = define<unknown>({
  holds: 'one item',
  open({ input, arg: separator }, scope) {
    const next = input.open(scope);
    let started = false;
    let held: unknown = END;
    return () => {
      if (started && isEnd(held)) return isEnd((held = next())) ? END : separator;
      const item = started ? held : next();
      started = !isEnd(item);
      held = END;
      return item;
    };
  },
});

/**
 * Puts `separator` between neighbouring items.
 *
 * @example
 * pipe(['a', 'b', 'c'], interspersed('-'), toArray()); // => ['a', '-', 'b', '-', 'c']
 * @memory one item
 */
export function interspersed<U>(separator: U): <T>(source: Iterable<T>) => Iterable<T | U> {
  return stage<unknown>('interspersed', INTERSPERSE, undefined, separator);
}
