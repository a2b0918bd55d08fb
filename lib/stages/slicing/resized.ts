import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { COUNT, VALUE } from '../../engine/define/params.js';
import { inTurn, until } from '../../engine/loops/nesting.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import { givenLength, isEndlessLength } from '../../sources/generate.js';

/**
 * Exactly `length` items: the sequence cut short, or padded with `fill`.
 *
 * @example
 * pipe([1, 2], resized(4, 0), toArray()); // => [1, 2, 0, 0]
 * @memory nothing
 */
export const resized: <U>(length: number, fill: U) => <T>(source: Iterable<T>) => Iterable<T | U> = stage({
  name: 'resized',
  keepsItems: 'input',
  params: [COUNT, VALUE],
  stops: true,
  canBeEndless: true,
  endless: isEndlessLength,
  size: givenLength,
  cursor({ input, scope }, length, fill) {
    const next = open(input, scope);
    let given = 0;
    return () => {
      if (given === length) return END;
      const item = next();
      if (scope.waiting) return END;
      given++;
      return isEnd(item) ? fill : item;
    };
  },
  emitLoop(writer, length, fill) {
    const padded = inTurn(writer, writer.read(), (emitRest) => `for (;;) { ${emitRest(fill)} }`);
    const given = writer.state('given', '0');
    return until(writer, `${given} >= ${length}`, (emitRest) => padded((item) => `${given}++; ${emitRest(item)}`));
  },
});
