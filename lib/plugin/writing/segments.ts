// The library checks each call before it evaluates the arguments of the next. That order shows only where a later
// argument may have an effect. The pipeline is cut into segments there, and each but the last gets a function that
// makes the checks so far and passes the arguments on:
//
//   seq(xs).filter(f).take(size()).toArray()   becomes   fused(checked(xs, f), size())
import type { Node } from 'oxc-parser';
import { argumentsIn, type Argument, type Kept, type Operand } from '../reading/pipeline.js';
import { callsIn, heldFor } from './bindings.js';
import { Checks } from './checks.js';
import type { Output } from './output.js';

/** The name of a parameter, or the names of the items if it receives an array. */
export type Parameter = string | readonly string[];

/** Unlike an array pattern, an object pattern needs no iterator. */
function patternOf(parameter: Parameter): string {
  return typeof parameter === 'string' ? parameter : `{ ${parameter.map((name, at) => `${at}: ${name}`).join(', ')} }`;
}

/** An expression of the user's that stays in the text, as an argument of a segment. */
export interface Slot {
  readonly start: number;
  readonly end: number;
  readonly parameter: Parameter;
  /** For an arrow that is made only once, the variable of the module that holds it. */
  readonly reusedFrom?: string | undefined;
}

/** The user's expressions that are written between the brackets of one call. */
export interface Segment {
  readonly name: string;
  readonly slots: readonly Slot[];
  /** The parameters that receive the arguments of all earlier segments, and then its own. */
  readonly parameters: readonly Parameter[];
}

export const emitParameters = (parameters: readonly Parameter[]) => parameters.map(patternOf);

export function declareSegment({ name, slots, parameters }: Segment, body: string, output: Output): void {
  // V8 checks a new closure at every call in a loop, but one that it has always seen only once. So the first is
  // remembered. Doing that in the user's function would give the arrow the variable's name, and React Compiler gives up
  // on a hook that assigns to a variable of the module.
  const remembering = slots.map(({ reusedFrom, parameter }) => reusedFrom && `${reusedFrom} ??= ${String(parameter)};`);
  output.declare(name, emitParameters(parameters), [...remembering, body].join(' '));
}

/** The items of a variable's array, in the order in which `definitions.ts` puts them there. */
function namesHeldBy(kept: Kept, whole: Operand): string[] {
  const args = argumentsIn(whole).filter((arg) => arg.kept === kept);
  return [...args.map(({ name }) => name), ...heldFor(callsIn(whole).filter((call) => call.kept === kept))];
}

/** An arrow now ends where the first argument that was hoisted out of it starts. */
export const endOf = ({ node, hoisting }: Argument) => hoisting?.moved[0]!.node.start ?? node.end;

/** A variable that holds no argument gets no slot, and its name is dropped. */
function slotsOf(args: readonly Argument[], whole: Operand, output: Output): Slot[] {
  const slots = new Map<Node, Slot>();
  for (const arg of args) {
    const { kept, name, isReusable } = arg;
    const { node } = kept ?? arg;
    if (slots.has(node)) continue;
    const slot = kept
      ? { start: node.start, end: node.end, parameter: namesHeldBy(kept, whole) }
      : { start: node.start, end: endOf(arg), parameter: name, reusedFrom: isReusable ? output.variable() : undefined };
    slots.set(node, slot);
  }
  return [...slots.values()];
}

/**
 * Declares the function of each segment but the last, which is named `lastName`. Leaves out the arguments `hoisted`.
 */
export function declareSegments(
  whole: Operand,
  lastName: string,
  hoisted: readonly Argument[],
  output: Output,
): Segment[] {
  const { before } = new Checks(output, false).add(whole);
  const segments: Segment[] = [];
  let args: Argument[] = [];
  let checksSoFar = '';

  function addSegment(name: string): Segment {
    const slots = slotsOf(args, whole, output);
    const earlier = segments.slice(-1).map(({ parameters }) => parameters.flat());
    const segment = { name, slots, parameters: [...earlier, ...slots.map(({ parameter }) => parameter)] };
    segments.push(segment);
    args = [];
    return segment;
  }

  // The order of the text is that of the parts, except in `step(items)`.
  const startOf = (arg: Argument) => (arg.kept ?? arg).node.start;
  const inText = argumentsIn(whole).filter((arg) => !hoisted.includes(arg));
  for (const arg of inText.sort((a, b) => startOf(a) - startOf(b))) {
    if (!arg.isInert && !arg.kept && before.get(arg) !== checksSoFar) {
      checksSoFar = before.get(arg)!;
      const segment = addSegment(output.fresh('checked'));
      declareSegment(segment, `${checksSoFar} return [${segment.parameters.flat().join(', ')}];`, output);
    }
    args.push(arg);
  }
  addSegment(lastName);
  return segments;
}
