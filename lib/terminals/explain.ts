import { AT_ONCE } from '../aggregates/aggregate.js';
import { operationBehind, terminal } from '../engine/define/define.js';
import { STEPS, type Step } from '../engine/define/steps.js';
import { mayCompile } from '../engine/loops/cache.js';
import { readableLoop } from '../engine/loops/compile.js';
import { loopsOf } from '../engine/loops/shape-loops.js';
import { isEndless } from '../engine/model/endless.js';
import { chainOf, definitionOf, implementationOf, limitOf, othersOf, placeOf } from '../engine/model/inspect.js';
import type { Parameter } from '../engine/model/parameter.js';
import { MAX_FUSED } from '../engine/model/shape.js';
import { argOf, inputOf, shapeOf, type View } from '../engine/model/view.js';
import { flag, optionsOf } from '../engine/options.js';
import type { ExplainOptions, Terminal } from '../types.js';
import { toArray } from './to-array.js';

export const EXPLAIN_OPTIONS: Parameter<{ readonly code: boolean }, ExplainOptions | undefined> = {
  check: (name, options) => ({ code: flag(name, 'code', optionsOf(name, options, ['code']).code) ?? false }),
};

/** For each flow in an aggregate, a line that says which way it runs. */
function flowLines(aggregate: View): string[] {
  const chain = chainOf(aggregate).reverse().slice(1);
  const inner = chain.flatMap((view) => othersOf(view).flatMap(flowLines));
  if (definitionOf(aggregate) === AT_ONCE.definition && (argOf(aggregate) as Step)[STEPS])
    return ['flow: gets the array of all its items'];
  const names = chain.map((view) => shapeOf(view).variant.name).filter(Boolean);
  return chain.length > 1 ? [`flow of ${names.join(', ')}: runs as the items come`, ...inner] : inner;
}

function linesOfArgument(other: View, compiles: boolean): string[] {
  if (shapeOf(other).variant.isTerminal) return flowLines(other);
  return inputOf(other) ? linesOf(other, compiles) : [];
}

/** A line for each stage. Those of its second inputs and flows are indented, above it. */
function linesOf(last: View, compiles: boolean): string[] {
  return chainOf(last)
    .reverse()
    .flatMap((view, place, chain) => {
      const reader = chain[place + 1];
      const shape = shapeOf(view);
      const isFused = compiles && loopsOf(shape).isFusable;
      const facts = `${shape.indexed ? ', indexed' : ''}${isEndless(view) ? ', endless' : ''}`;
      const { memory = 'nothing' } = implementationOf(view);
      const held = typeof memory === 'string' ? memory : memory(placeOf(view), reader ? limitOf(reader) : Infinity);
      // Nested concats can share parts, and listing those could take exponential time.
      const others = othersOf(view).filter((other) => shape.size <= MAX_FUSED || shapeOf(other).variant.isTerminal);
      const above = others.flatMap((other) => linesOfArgument(other, compiles)).map((line) => `  ${line}`);
      return [...above, `${shape.variant.name}: holds ${held}, ${isFused ? 'compiled' : 'cursor'}${facts}`];
    });
}

/**
 * Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a compiled loop,
 * given enough work. For each flow that is an aggregate, it says whether that runs as the items come. `code: true`
 * adds the loop that `toArray` would run. It reads nothing. The wording is for people and may change.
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
