import { operationBehind, terminal } from '../engine/define/define.js';
import { mayCompile } from '../engine/loops/cache.js';
import { readableLoop } from '../engine/loops/compile.js';
import type { Parameter } from '../engine/model/definition.js';
import { isEndless } from '../engine/model/endless.js';
import { implementationOf, othersOf, placeOf } from '../engine/model/inspect.js';
import { MAX_FUSED } from '../engine/model/shape.js';
import { inputOf, shapeOf, type View } from '../engine/model/view.js';
import { flag, optionsOf } from '../engine/options.js';
import type { ExplainOptions, Terminal } from '../types.js';
import { toArray } from './to-array.js';

export const EXPLAIN_OPTIONS: Parameter<{ readonly code: boolean }> = {
  check: (name, options) => ({ code: flag(name, 'code', optionsOf(name, options, ['code']).code) ?? false }),
};

/** A line for each stage. The lines of a second input are indented, above the stage that reads it. */
function linesOf(last: View, compiles: boolean): string[] {
  const lines: string[] = [];
  for (let view = last; view; view = inputOf(view)) {
    const shape = shapeOf(view);
    const isFused = compiles && shape.isFusable;
    const facts = `${shape.indexed ? ', indexed' : ''}${isEndless(view) ? ', endless' : ''}`;
    const { memory = 'nothing' } = implementationOf(view);
    const held = typeof memory === 'string' ? memory : memory(placeOf(view));
    lines.push(`${shape.variant.name}: holds ${held}, ${isFused ? 'compiled' : 'cursor'}${facts}`);
    if (shape.size > MAX_FUSED) continue;
    const pipelines = othersOf(view).filter((other) => inputOf(other) && !shapeOf(other).variant.isTerminal);
    for (const other of pipelines.reverse())
      lines.push(
        ...linesOf(other, compiles)
          .map((line) => `  ${line}`)
          .reverse(),
      );
  }
  return lines.reverse();
}

/**
 * Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a compiled loop,
 * given enough work. `code: true` adds the loop that `toArray` would run. It reads nothing. The wording is for people
 * and may change.
 *
 * @example
 * pipe([2, 1], sorted(), explain()); // => 'array: holds nothing, compiled, indexed\nsorted: holds all items, compiled'
 * pipe([2, 1], map((n) => -n), explain({ code: true })).includes('while ('); // => true
 * @memory nothing
 */
export const explain: (options?: ExplainOptions) => Terminal<unknown, string> = terminal({
  name: 'explain',
  params: [EXPLAIN_OPTIONS],
  stops: true,
  describes: true,
  result:
    ({ input }, { code }) =>
    () => {
      const whole = operationBehind(toArray).extend(input, undefined);
      const compiles = mayCompile(shapeOf(whole));
      const description = linesOf(input, compiles).join('\n');
      return code && compiles ? `${description}\n\n${readableLoop(whole)}` : description;
    },
});
