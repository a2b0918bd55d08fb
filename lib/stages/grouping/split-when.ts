import { stage } from '../../engine/define/define.js';
import { RELATION } from '../../engine/define/params.js';
import { append } from '../../engine/loops/expressions.js';
import type { Relation } from '../../types.js';
import { chunkCursor, chunkLoop } from './chunks.js';

/**
 * Cuts the sequence into arrays of neighbours, between each two items for which `predicate(previous, item)` is true.
 *
 * @example
 * pipe([1, 2, 4, 5, 9], splitWhen((a, b) => b - a > 1), toArray()); // => [[1, 2], [4, 5], [9]]
 * @memory one array
 */
export const splitWhen: <T>(
  predicate: Relation<T>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<S[]> = stage({
  name: 'splitWhen',
  params: [RELATION],
  memory: 'one chunk',

  cursor(opening, predicate) {
    let chunk: unknown[] = [];
    function add(item: unknown, index: number): unknown {
      const isCut = index > 0 && predicate(chunk.at(-1), item);
      if (!isCut) return void chunk.push(item);
      const complete = chunk;
      chunk = [item];
      return complete;
    }
    return chunkCursor(opening, add, () => chunk);
  },

  emitLoop: (writer, predicate) =>
    chunkLoop(writer, (item, chunk, give) => {
      const isCut = `${chunk}.length > 0 && ${predicate(`${chunk}[${chunk}.length - 1]`, item)}`;
      return `if (${isCut}) { ${give(`[${item}]`)} } else { ${append(chunk, item)} }`;
    }),
});
