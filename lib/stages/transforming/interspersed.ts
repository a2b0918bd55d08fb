import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { VALUE } from '../../engine/define/params.js';
import { nested } from '../../engine/loops/nesting.js';
import { END, isEnd } from '../../engine/model/cursor.js';

/**
 * Puts `separator` between neighbouring items.
 *
 * @example
 * pipe(['a', 'b', 'c'], interspersed('-'), toArray()); // => ['a', '-', 'b', '-', 'c']
 * @memory one item
 */
export const interspersed: <U>(separator: U) => <T>(source: Iterable<T>) => Iterable<T | U> = stage({
  name: 'interspersed',
  keepsItems: 'input',
  params: [VALUE],
  memory: 'one item',
  cursor({ input, scope }, separator) {
    const next = open(input, scope);
    let isFirst = true;
    let held: unknown = END;
    return () => {
      const item = isEnd(held) ? next() : held;
      const needsSeparator = !isFirst && isEnd(held) && !isEnd(item);
      isFirst &&= isEnd(item);
      held = needsSeparator ? item : END;
      return needsSeparator ? separator : item;
    };
  },
  emitLoop(writer, separator) {
    const { read, state } = writer;
    const input = read();
    const held = state('held');
    const left = state('left');
    const perItem = state('perItem', '1');
    const begin = (item: string) => `${held} = ${item}; ${left} = ${perItem}; ${perItem} = 2;`;
    return (emitRest) =>
      nested(
        writer,
        input,
        begin,
        () => `while (${left} > 0) { ${emitRest(`--${left} > 0 ? ${separator} : ${held}`)} }`,
      );
  },
});
