import { integer } from '../engine/checks.js';
import { arrayCursor, END, isEnd, type Cursor } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import { finite, stageFrom } from '../engine/stage.js';
import { View } from '../engine/view.js';
import type { PassStage } from '../types.js';

const ROTATE = define<number>({
  holds: 'the first items',
  open({ input, arg: places }, scope) {
    const next = input.open(scope);
    const held: unknown[] = [];
    let passedAny = false;
    let nextHeld: Cursor | undefined;
    return () => {
      for (let item; !isEnd((item = next())); held.push(item)) {
        if ((passedAny = held.length === places)) return item;
      }
      if (scope.waiting) return END;
      // If no item has passed then all are held, and the length is known at last.
      nextHeld ??= arrayCursor(passedAny ? held : held.splice(places % held.length).concat(held));
      return nextHeld();
    };
  },
});

/**
 * Puts item `places mod length` first and moves those before it to the back.
 *
 * @example
 * pipe([1, 2, 3, 4], rotated(1), toArray()); // => [2, 3, 4, 1]
 * pipe([1, 2, 3, 4], rotated(-1), toArray()); // => [4, 1, 2, 3]
 * @memory `places` items; all items if it is negative
 */
export function rotated(places: number): PassStage {
  integer('rotated', places);
  return stageFrom(
    'rotated',
    (input) => new View(ROTATE, 'rotated', places < 0 ? finite(input, 'rotated') : input, undefined, places),
  );
}
