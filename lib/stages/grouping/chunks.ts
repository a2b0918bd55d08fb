import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { KEY, SIZE } from '../../engine/define/params.js';
import { append } from '../../engine/loops/expressions.js';
import { inTurn } from '../../engine/loops/nesting.js';
import type { EmitRest, LoopCode, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/implementation.js';
import type { ItemCallback } from '../../types.js';
import { ifRunStarts, runStarter } from '../repeats/runs.js';

/** `add` takes each item, and returns a chunk when one is complete. `rest` gives the unfinished chunk at the end. */
export function chunkCursor(
  { input, scope }: Opening,
  add: (item: unknown, index: number) => unknown,
  rest: () => unknown[],
): Cursor {
  const next = open(input, scope);
  let index = 0;
  let hasEnded = false;
  return () => {
    for (let item = next(); !isEnd(item); item = next()) {
      const complete = add(item, index++);
      if (complete) return complete;
    }
    if (scope.waiting || hasEnded) return END;
    hasEnded = true;
    return rest().length > 0 ? rest() : END;
  };
}

/**
 * `add` writes the code for one item. It gets the variable of the current chunk, and `give(fresh)`, which writes code
 * that passes that chunk on and starts the chunk `fresh`.
 */
export function chunkLoop(
  writer: Writer,
  add: (item: string, chunk: string, give: (fresh: string) => string) => string,
): LoopCode {
  const input = writer.read();
  const chunk = writer.state('chunk', '[]');
  const complete = writer.local('complete');
  const giving = (emitRest: EmitRest) => (fresh: string) =>
    `const ${complete} = ${chunk}; ${chunk} = ${fresh}; if (${complete}.length > 0) { ${emitRest(complete)} }`;
  return inTurn(
    writer,
    (emitRest) => input((item) => add(item, chunk, giving(emitRest))),
    (emitRest) => `{ ${giving(emitRest)('[]')} }`,
  );
}

/**
 * Cuts the sequence into arrays of `size` items. The last may be shorter.
 *
 * @param size A whole number from 1 up.
 * @example
 * pipe([1, 2, 3], chunks(2), toArray()); // => [[1, 2], [3]]
 * @memory one chunk
 */
export const chunks: (size: number) => <T>(source: Iterable<T>) => Iterable<T[]> = stage({
  name: 'chunks',
  params: [SIZE],
  memory: 'one chunk',
  cursor(opening, size) {
    let chunk: unknown[] = [];
    function add(item: unknown): unknown {
      if (chunk.push(item) < size) return;
      const complete = chunk;
      chunk = [];
      return complete;
    }
    return chunkCursor(opening, add, () => chunk);
  },
  emitLoop: (writer, size) =>
    chunkLoop(
      writer,
      (item, chunk, give) => `${append(chunk, item)} if (${chunk}.length === ${size}) { ${give('[]')} }`,
    ),
});

/**
 * Cuts the sequence into runs of equal keys. Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe([1, 3, 2, 5], chunksBy((n) => n % 2), toArray()); // => [[1, 3], [2], [5]]
 * @memory one chunk
 */
export const chunksBy: <T>(key: ItemCallback<T>) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<S[]> =
  stage({
    name: 'chunksBy',
    params: [KEY],
    memory: 'one chunk',
    cursor(opening, keyOf) {
      const startsRun = runStarter(keyOf);
      let run: unknown[] = [];
      function add(item: unknown, index: number): unknown {
        if (!startsRun(item, index)) return void run.push(item);
        const complete = run;
        run = [item];
        return index > 0 && complete;
      }
      return chunkCursor(opening, add, () => run);
    },
    emitLoop: (writer, keyOf) =>
      chunkLoop(
        writer,
        (item, run, give) => `${ifRunStarts(writer, keyOf, item, give(`[${item}]`))} else { ${append(run, item)} }`,
      ),
  });
