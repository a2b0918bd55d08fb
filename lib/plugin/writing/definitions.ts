// Rewrites the definition of a variable that keeps a pipeline or a step. It makes the library's checks, and gives an
// array of the arguments. Each use is a site, with a loop of its own:
//
//   const open = seq(xs).filter(f);   becomes   const open = kept(xs, f);
//   open.sum();                                 fused(open);
import type { Node } from 'oxc-parser';
import { isCallback } from '../../engine/model/inspect.js';
import { keptArgument, keptSource } from '../../fused/kept.js';
import { argumentsIn, sourcesIn, type Argument, type Flow, type Pipeline } from '../reading/pipeline.js';
import { bindingsOf, callsIn, heldFor } from './bindings.js';
import { Checks } from './checks.js';
import { callEdits } from './edits.js';
import type { Output } from './output.js';
import { declareSegment, declareSegments } from './segments.js';

/** The code of the value that the variable stores for one argument of its definition. */
function emitHeld(arg: Argument, definition: Pipeline | Flow, { use }: Output): string {
  if (sourcesIn(definition).includes(arg)) return `${use(keptSource)}(${arg.name})`;
  const bindings = callsIn(definition).flatMap(bindingsOf);
  const checked = bindings.find(({ param, unchecked }) => unchecked === arg.name && !isCallback(param));
  return checked ? `${use(keptArgument)}(${arg.name}, ${checked.code})` : arg.name;
}

export function writeDefinition(node: Node, definition: Pipeline | Flow, output: Output): void {
  const segments = declareSegments(definition, output.fresh('kept'), [], output);
  const args = argumentsIn(definition).map((arg) => (arg.kept ? arg.name : emitHeld(arg, definition, output)));
  const held = [...args, ...heldFor(callsIn(definition))];
  const { code } = new Checks(output, false).add(definition);
  declareSegment(segments.at(-1)!, `${code} return [${held.join(', ')}];`, output);
  output.edits.push(...callEdits(node, segments));
}
