import { byPosition, open, positionCursor, positionsOf } from '../../engine/cursors/open.js';
import { rows } from '../../engine/cursors/rows.js';
import { stage } from '../../engine/define/define.js';
import { SEQUENCES } from '../../engine/define/sequence-params.js';
import { eachPosition, inputsIn, loopByPosition, pull, puller, until } from '../../engine/loops/nesting.js';
import type { LoopCode, PositionsCode, Writer } from '../../engine/model/code.js';
import { END, isEnd, Positions, type Cursor } from '../../engine/model/cursor.js';
import type { Extent, Opening, Place } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { shapeOf } from '../../engine/model/view.js';
import type { ItemOf } from '../../types.js';

export function areAllEndless(inputs: readonly Extent[]): boolean {
  return inputs.every((input) => input.isEndless);
}

function positions({ input, others }: Place): Positions {
  // A plain loop, because the extra frames of `Array#map` would overflow the stack in a chain of 2,000 zips.
  const columns: Positions[] = [];
  for (const column of [input, ...others]) columns.push(positionsOf(column));
  // Each row starts as a copy of this, which can hold any item. V8 would convert a `new Array` for its second item.
  const blankRow: unknown[] = Array.from(columns, () => undefined);
  const shortest = columns.reduce((least, { length }) => Math.min(least, length), Infinity);
  return new Positions(shortest, (position) => {
    const row = blankRow.slice();
    for (let column = 0; column < columns.length; column++) {
      const item = columns[column]!.at(position);
      if (isEnd(item)) return END;
      row[column] = item;
    }
    return row;
  });
}

function cursor(opening: Opening): Cursor {
  const { view, input, others, scope } = opening;
  if (shapeOf(view).indexed) return byPosition(opening);
  // If a column's length is known, stop there without reading one more item from the others.
  let limit = Infinity;
  const columns: Cursor[] = [];
  for (const column of [input, ...others]) {
    const known = shapeOf(column).indexed && positionsOf(column);
    if (known) limit = Math.min(limit, known.length);
    columns.push(known ? positionCursor(known) : open(column, scope));
  }
  return rows(columns, scope, END, limit);
}

function emitPositions(writer: Writer): PositionsCode {
  const columns = inputsIn(writer).map((plan) => writer.positions(plan));
  return {
    length: writer.state('length', `Math.min(${columns.map(({ length }) => length).join(', ')})`),
    at(position, emitRest) {
      const rest = (row: string[]): string =>
        columns[row.length]?.at(position, (item) => rest([...row, item])) ?? emitRest(`[${row.join(', ')}]`);
      return rest([]);
    },
  };
}

/** The first column drives the loop, and each of the others is pulled from. */
function emitLoop(writer: Writer): LoopCode {
  if (writer.plan.shape.indexed) return loopByPosition(writer);
  const { state, local } = writer;
  const lengths: string[] = [];
  const [first, ...others] = inputsIn(writer).map((plan) => {
    if (!plan.shape.indexed) return writer.read(plan);
    const known = writer.positions(plan);
    lengths.push(known.length);
    return eachPosition(writer, known);
  });
  const zipped: LoopCode = (emitRest) => {
    const stop = local('stop');
    const row = others.map(() => local('item'));
    const pulls = others.map((each, at) => `let ${row[at]}; ${pull(writer, each, row[at]!, `break ${stop};`)}`);
    return `${stop}: { ${first!((item) => `${pulls.join(' ')} ${emitRest(`[${[item, ...row].join(', ')}]`)}`)} }`;
  };
  if (lengths.length === 0) return zipped;
  const limit = state('limit', `Math.min(${lengths.join(', ')})`);
  const given = state('given', '0');
  return until(writer, `${given} >= ${limit}`, (emitRest) => zipped((row) => `${given}++; ${emitRest(row)}`));
}

/**
 * Tuples of the items at the same place in each sequence, until the shortest ends.
 *
 * @example
 * pipe([1, 2, 3], zip('ab'), toArray()); // => [[1, 'a'], [2, 'b']]
 * @memory nothing
 */
export const zip: <Others extends Iterable<unknown>[]>(
  ...others: Others
) => <T>(source: Iterable<T>) => Iterable<[T, ...{ [K in keyof Others]: ItemOf<Others[K]> }]> = stage({
  name: 'zip',
  params: [SEQUENCES],
  endless: areAllEndless,
  cursor,
  positions,
  emitLoop,
  emitPositions,
});

/**
 * As `zip`, but until the longest ends, with `undefined` for the sequences that have run out.
 *
 * @example
 * pipe([1, 2], zipLongest('a'), toArray()); // => [[1, 'a'], [2, undefined]]
 * @memory nothing
 */
export const zipLongest: <Others extends Iterable<unknown>[]>(
  ...others: Others
) => <T>(source: Iterable<T>) => Iterable<[T | undefined, ...{ [K in keyof Others]: ItemOf<Others[K]> | undefined }]> =
  stage({
    name: 'zipLongest',
    params: [SEQUENCES],
    size: unknownSize,
    endless: 'ifAnyInputIs',
    cursor({ input, others, scope }) {
      const columns: Cursor[] = [];
      for (const column of [input, ...others]) columns.push(open(column, scope));
      return rows(columns, scope, undefined);
    },
    emitLoop(writer) {
      const columns = inputsIn(writer).map((plan) => puller(writer, plan));
      return (emitRest) => {
        const row = columns.map(() => writer.local('item'));
        return `for (;;) {
        ${columns.map(({ pullInto }, at) => `let ${row[at]}; ${pullInto(row[at]!)}`).join(' ')}
        if (${columns.map(({ hasEnded }) => hasEnded).join(' && ')}) { break; }
        ${emitRest(`[${row.join(', ')}]`)}
      }`;
      };
    },
  });
