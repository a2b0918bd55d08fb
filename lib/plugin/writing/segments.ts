// The library checks each call before it evaluates the arguments of the next. That order shows only where a later
// argument may have an effect. The pipeline is cut into segments there, and each but the last gets a function that
// makes the checks so far and passes the arguments on:
//
//   seq(xs).filter(f).take(size()).toArray()   becomes   fused(checked(xs, f), size())
import { argumentsIn, isInert, partsOf, type Argument, type Pipeline } from '../reading/pipeline.js';
import { Checks } from './checks.js';
import type { Output } from './output.js';

/** The name of a parameter, or the names of the items if it receives an array. */
export type Parameter = string | readonly string[];

/** Unlike an array pattern, an object pattern needs no iterator. */
export function patternOf(parameter: Parameter): string {
  return typeof parameter === 'string' ? parameter : `{ ${parameter.map((name, at) => `${at}: ${name}`).join(', ')} }`;
}

/** The code that gives a parameter's value again. */
export function valueOf(parameter: Parameter): string {
  return typeof parameter === 'string' ? parameter : `[${parameter.join(', ')}]`;
}

/** The user's expressions that are written between the brackets of one call. */
export interface Segment {
  readonly name: string;
  readonly args: readonly Argument[];
  /** The parameters that receive the arguments of all earlier segments, and then its own. */
  readonly parameters: readonly Parameter[];
  /** The arrows that are made only once, each with the variable of the module that holds it. */
  readonly reused: ReadonlyMap<Argument, string>;
}

export function declareSegment(segment: Segment, body: string, output: Output): void {
  // V8 checks a new closure at every call in a loop, but one that it has always seen only once. So the first is
  // remembered. Doing that in the user's function would give the arrow the variable's name, and React Compiler gives up
  // on a hook that assigns to a variable of the module.
  const remembering = [...segment.reused].map(([{ name }, variable]) => `${variable} ??= ${name};`);
  output.declare(segment.name, segment.parameters.map(patternOf), [...remembering, body].join(' '));
}

/** Where each segment ends, as a count of the pipeline's parts. */
function endsOf(pipeline: Pipeline): number[] {
  const parts = partsOf(pipeline);
  // A pipe does nothing with its source until all its steps are made.
  const firstChecked = pipeline.isChain || pipeline.source.type !== 'argument' ? 0 : 1;
  return [...[...parts.keys()].filter((place) => place > firstChecked && !isInert(parts[place]!)), parts.length];
}

/**
 * Declares the function of each segment but the last, which is named `lastName`. Leaves out the arguments `hoisted`.
 */
export function declareSegments(
  pipeline: Pipeline,
  lastName: string,
  hoisted: readonly Argument[],
  output: Output,
): Segment[] {
  const ends = endsOf(pipeline);
  const earlier: string[] = [];
  return ends.map((end, place) => {
    const parts = partsOf(pipeline).slice(ends[place - 1], end);
    const args = parts.flatMap(argumentsIn).filter((arg) => !hoisted.includes(arg));
    const names = args.map(({ name }) => name);
    const parameters = place > 0 ? [[...earlier], ...names] : names;
    earlier.push(...names);
    const reused = new Map(args.filter((arg) => arg.isReusable).map((arg) => [arg, output.variable()]));
    if (place === ends.length - 1) return { name: lastName, args, parameters, reused };

    const segment = { name: output.fresh('checked'), args, parameters, reused };
    const { code } = new Checks(output, false).add(pipeline, end);
    declareSegment(segment, `${code} return ${valueOf(earlier)};`, output);
    return segment;
  });
}
