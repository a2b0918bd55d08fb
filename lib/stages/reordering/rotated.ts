import { arrayCursor } from '../../engine/cursors/arrays.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { OFFSET } from '../../engine/define/params.js';
import { append } from '../../engine/loops/expressions.js';
import { eachOfArray, inTurn } from '../../engine/loops/nesting.js';
import type { LoopCode } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { PullStage } from '../../engine/model/implementation.js';
import type { PassStage } from '../../types.js';

/**
 * The items to give at the end. If no item has been passed on, the input was no longer than `places`, so they are
 * rotated now.
 */
export function heldInOrder(held: unknown[], places: number, hasPassed: boolean): unknown[] {
  return hasPassed ? held : held.splice(places % held.length).concat(held);
}

const ROTATE: PullStage<[number]> = {
  memory: 'the first items',
  cursor({ input, scope }, places) {
    const next = open(input, scope);
    const held: unknown[] = [];
    let hasPassed = false;
    let nextHeld: Cursor | undefined;
    return () => {
      for (let item = next(); !isEnd(item); item = next()) {
        hasPassed = held.length === places;
        if (hasPassed) return item;
        held.push(item);
      }
      if (scope.waiting) return END;
      nextHeld ??= arrayCursor(heldInOrder(held, places, hasPassed));
      return nextHeld();
    };
  },
  emitLoop(writer, places) {
    const input = writer.read();
    const held = writer.state('held', '[]');
    const hasPassed = writer.state('hasPassed', 'false');
    const passing: LoopCode = (emitRest) =>
      input(
        (item) => `if (${held}.length === ${places}) { ${hasPassed} = true; ${emitRest(item)} }
          else { ${append(held, item)} }`,
      );
    return inTurn(writer, passing, eachOfArray(writer, `${writer.use(heldInOrder)}(${held}, ${places}, ${hasPassed})`));
  },
};

const ROTATE_BACK: PullStage<[number]> = { ...ROTATE, memory: 'all items', gathers: true };

/**
 * Puts item `places mod length` first and moves those before it to the back.
 *
 * @example
 * pipe([1, 2, 3, 4], rotated(1), toArray()); // => [2, 3, 4, 1]
 * pipe([1, 2, 3, 4], rotated(-1), toArray()); // => [4, 1, 2, 3]
 * @memory `places` items; all items if it is negative
 */
export const rotated: (places: number) => PassStage = stage({
  name: 'rotated',
  keepsItems: 'input',
  params: [OFFSET],
  choose: (places) => (places < 0 ? ROTATE_BACK : ROTATE),
});
