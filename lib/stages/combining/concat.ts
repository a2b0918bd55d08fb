import { flattened, partsIn } from '../../engine/cursors/flatten.js';
import { positionsOf } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { SEQUENCES } from '../../engine/define/sequence-params.js';
import { inputsIn, inTurn, part } from '../../engine/loops/nesting.js';
import type { LoopCode, PositionsCode, Writer } from '../../engine/model/code.js';
import { Positions } from '../../engine/model/cursor.js';
import type { Place } from '../../engine/model/implementation.js';
import { implementationOf, othersOf, sizeOf } from '../../engine/model/inspect.js';
import { MAX_FUSED } from '../../engine/model/shape.js';
import { inputOf, shapeOf, type View } from '../../engine/model/view.js';
import { partitionPoint } from '../../keys/ordering/partition-point.js';
import type { ItemOf } from '../../types.js';

/** Parts may be shared, so a count through nested concats could take exponential time. */
function size(_: unknown, view: View): number {
  const sizeOfPart = (part: View) => (shapeOf(part).size > MAX_FUSED ? NaN : sizeOf(part));
  return othersOf(view).reduce((total, part) => total + sizeOfPart(part), sizeOfPart(inputOf(view)));
}

/**
 * Lists the parts of nested concats without recursion, since `all = all.concat(page)` in a loop can nest any number.
 */
function positions({ view }: Place): Positions {
  const parts: Positions[] = [];
  const pending = [view];
  while (pending.length > 0) {
    const part = pending.pop()!;
    if (!implementationOf(part).isConcat) parts.push(positionsOf(part));
    else for (const inner of [inputOf(part), ...othersOf(part)].reverse()) pending.push(inner);
  }
  const ends: number[] = [];
  for (const { length } of parts) ends.push((ends.at(-1) ?? 0) + length);
  return new Positions(ends.at(-1)!, (position) => {
    const part = partitionPoint(ends.length, (each) => ends[each]! <= position);
    return parts[part]!.at(position - (ends[part - 1] ?? 0));
  });
}

function emitPositions(writer: Writer): PositionsCode {
  const parts = inputsIn(writer).map((plan) => writer.positions(plan));
  return {
    length: writer.state('length', parts.map(({ length }) => length).join(' + ')),
    at(position, emitRest) {
      const found = writer.local('found');
      const got = writer.local('got');
      const item = writer.local('item');
      const at = writer.local('at');
      const tries = parts.map(
        (
          part,
        ) => `if (${at} < ${part.length}) { ${part.at(at, (value) => `${item} = ${value}; break ${got};`)} break ${found}; }
          ${at} -= ${part.length};`,
      );
      return `${found}: { let ${item}, ${at} = ${position}; ${got}: { ${tries.join(' ')} } ${emitRest(item)} }`;
    },
  };
}

/** Each input in turn. It is opened when it is reached, and closed before the next. */
export function concatLoop(writer: Writer): LoopCode {
  return inTurn(writer, ...inputsIn(writer).map((plan) => part(writer, plan)));
}

/**
 * The items, followed by those of each of the others.
 *
 * @example
 * pipe([1], concat([2, 3], new Set([4])), toArray()); // => [1, 2, 3, 4]
 * @memory nothing
 */
export const concat: <Others extends Iterable<unknown>[]>(
  ...others: Others
) => <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>> = stage({
  name: 'concat',
  keepsItems: 'all',
  params: [SEQUENCES],
  size,
  isConcat: true,
  endless: 'ifAnyInputIs',
  cursor: flattened,
  parts: ({ input, others }) => partsIn([input, ...others]),
  positions,
  emitLoop: concatLoop,
  emitPositions,
});
