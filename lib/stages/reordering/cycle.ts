import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { TIMES } from '../../engine/define/params.js';
import { append } from '../../engine/loops/expressions.js';
import { pull } from '../../engine/loops/flow.js';
import type { LoopCode, Plan, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Extent } from '../../engine/model/definition.js';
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

/** `replay` for a loop. `each` is one round, and `rewind` makes ready for another. */
export function replayLoop(writer: Writer, plan?: Plan): { each: LoopCode; rewind: string; isEmpty: string } {
  const { read, state, local } = writer;
  const input = read(plan);
  const [kept, position, hasEnded] = [state('kept', '[]'), state('position', '0'), state('hasEnded', 'false')];
  return {
    rewind: `${position} = 0;`,
    isEmpty: `${kept}.length === 0`,
    each(next) {
      const [round, item] = [local('round'), local('item')];
      return `${round}: for (;;) {
        let ${item};
        if (${position} < ${kept}.length) { ${item} = ${kept}[${position}++]; }
        else if (${hasEnded}) { break; }
        else { ${pull(writer, input, item, `${hasEnded} = true; break ${round};`)} ${append(kept, item)} ${position}++; }
        ${next(item)}
      }`;
    },
  };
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
    return (next) => `while (${rounds} < ${times}) { ${each(next)} if (${isEmpty}) { break; } ${rounds}++; ${rewind} }`;
  },
});
