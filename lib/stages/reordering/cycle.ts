import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { TIMES } from '../../engine/define/params.js';
import { branching } from '../../engine/loops/nesting.js';
import type { EmitRest, LoopCode, Plan, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Extent } from '../../engine/model/implementation.js';
import type { Scope } from '../../engine/model/scope.js';
import type { PassStage } from '../../types.js';

/** Reads `next` once and keeps its items. After each `END`, it starts again from the first item. */
export function replay(next: Cursor, scope: Scope): Cursor {
  const kept: unknown[] = [];
  let position = 0;
  return () => {
    if (position < kept.length) return kept[position++];
    const item = next();
    if (!isEnd(item)) position = kept.push(item);
    else if (!scope.waiting) position = 0;
    return item;
  };
}

/** How many items there is room for at first. */
const FIRST_ROOM = 1024;

/** V8 turns an array that is made longer than about this into a slow dictionary. */
const LONGEST_PRESIZED = 2 ** 24;

/**
 * Lengthens a full array towards the `expected` length, and gives its new length. V8 would grow it by half at a time,
 * and copy it each time. One step to the whole length would be wasted on a pipeline that stops early.
 */
export function makeRoom(kept: unknown[], expected: number): number {
  const room = Math.min(expected, kept.length * 32, LONGEST_PRESIZED);
  if (room > kept.length) kept.length = room;
  return room;
}

/** The code of the length of the array that a plan starts from, if the loop reads that array itself. */
function sourceLengthOf(plan: Plan): string | undefined {
  if (plan.input) return sourceLengthOf(plan.input);
  return plan.shape.implementation.readsArray ? `${String(plan.args[0])}.length` : undefined;
}

/** `replay` for a loop. `each` is one round, and `rewind` prepares the next. */
export function replayLoop(
  writer: Writer,
  plan = writer.plan.input!,
): { each: LoopCode; rewind: string; isEmpty: string } {
  const { read, state, local, use } = writer;
  const input = read(plan);
  const length = sourceLengthOf(plan);
  const kept = state('kept', length ? `new Array(Math.min(${length}, ${FIRST_ROOM}))` : '[]');
  const count = state('count', '0');
  const room = state('room', `${FIRST_ROOM}`);
  const position = state('position', '0');
  const isFirstRound = state('isFirstRound', 'true');
  const presize = length ? `if (${count} === ${room}) { ${room} = ${use(makeRoom)}(${kept}, ${length}); }` : '';

  function round(emitRest: EmitRest): string {
    const items = local('items');
    return `if (${isFirstRound}) {
        ${input((item) => `${presize} ${kept}[${count}++] = ${item}; ${emitRest(item)}`)}
        ${isFirstRound} = false; ${position} = ${count};
      }
      const ${items} = ${kept};
      while (${position} < ${count}) { ${emitRest(`${items}[${position}++]`)} }`;
  }
  return { each: branching(writer, round), rewind: `${position} = 0;`, isEmpty: `${count} === 0` };
}

export function isEndlessCycle([input]: readonly Extent[], times: number): boolean {
  return times === Infinity ? !input!.isEmpty : times > 0 && input!.isEndless;
}

/**
 * The sequence `times` times over, by default without end. Its source is read once. A cycle of nothing ends.
 *
 * @example
 * pipe([1, 2], cycle(), take(5), toArray()); // => [1, 2, 1, 2, 1]
 * @memory all items
 */
export const cycle: (times?: number) => PassStage = stage({
  name: 'cycle',
  keepsItems: 'input',
  params: [TIMES],
  memory: 'all items',
  size: (times: number) => (times === 0 ? 0 : NaN),
  canBeEndless: true,
  readsEmptiness: true,
  endless: isEndlessCycle,
  cursor({ input, scope }, times) {
    const next = replay(open(input, scope), scope);
    let rounds = 0;
    let hasItems = false;
    return () => {
      while (rounds < times) {
        const item = next();
        if (!isEnd(item)) hasItems = true;
        if (!isEnd(item) || scope.waiting) return item;
        rounds = hasItems ? rounds + 1 : times;
      }
      return END;
    };
  },
  emitLoop(writer, times) {
    const { each, rewind, isEmpty } = replayLoop(writer);
    const rounds = writer.state('rounds', '0');
    return (emitRest) =>
      `while (${rounds} < ${times}) { ${each(emitRest)} if (${isEmpty}) { break; } ${rounds}++; ${rewind} }`;
  },
});
