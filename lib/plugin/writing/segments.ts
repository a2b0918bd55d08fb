// The library checks each call before JavaScript evaluates the arguments of the next. A single generated function would
// get all arguments first, and the difference shows if a later argument has an effect. So the pipeline is cut into
// segments before each such argument. Every segment but the last gets a function that makes the checks so far and
// passes its arguments on:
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

/** One generated function, with the user's expressions that are passed to it. */
export interface Segment {
  readonly name: string;
  readonly slots: readonly Slot[];
  /** The parameters that receive the arguments of all earlier segments, and then its own. */
  readonly parameters: readonly Parameter[];
}

export const emitParameters = (parameters: readonly Parameter[]) => parameters.map(patternOf);

export function declareSegment({ name, slots, parameters }: Segment, body: string, output: Output): void {
  // V8 inlines a callback without a check only if the call has always seen the same closure. So the first closure of a
  // reusable arrow is stored, and passed in every later run. It is stored here, and not in the user's function, for two
  // reasons: an assignment there would give the arrow the variable's name, and React Compiler skips a hook that assigns
  // to a top-level variable.
  const remembering = slots.map(({ reusedFrom, parameter }) => reusedFrom && `${reusedFrom} ??= ${String(parameter)};`);
  output.declare(name, emitParameters(parameters), [...remembering, body].join(' '));
}

/** The items of a variable's array, in the order in which `definitions.ts` puts them there. */
function namesHeldBy(kept: Kept, whole: Operand): string[] {
  const args = argumentsIn(whole).filter((arg) => arg.kept === kept);
  return [...args.map(({ name }) => name), ...heldFor(callsIn(whole).filter((call) => call.kept === kept))];
}

/**
 * Where an argument ends in the rewritten text. A `flatMap` callback ends where the first argument that was hoisted out
 * of it starts.
 */
export const endOf = ({ node, hoisting }: Argument) => hoisting?.moved[0]!.node.start ?? node.end;

/**
 * One slot for each expression that is written in place, and one for each use of a variable. A variable that holds no
 * argument gets no slot, so its name disappears from the call.
 */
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
 * Cuts a pipeline into segments, and declares the function of each but the last. The caller declares that one, as
 * `lastName`. The arguments in `hoisted` belong to an outer pipeline now, and are left out.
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

  // Sort by position in the text, because in `step(items)` the step is written before its source.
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
