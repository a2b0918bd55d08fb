// The library checks each call before it evaluates the arguments of the next. That order shows only where a later
// argument may have an effect. The pipeline is cut into segments there, and each but the last gets a function that
// makes the checks so far and passes the arguments on:
//
//   seq(xs).filter(f).take(size()).toArray()   becomes   fused(checked(xs, f), size())
import { argumentsIn, isInert, partsOf, type Argument, type Pipeline } from '../reading/pipeline.js';
import { Checks } from './checks.js';
import type { Output } from './output.js';

/** The user's expressions that are written between the brackets of one call. */
export interface Segment {
  readonly name: string;
  readonly args: readonly Argument[];
  /** The parameters that receive the arguments of all earlier segments, and then its own. */
  readonly parameters: readonly string[];
  /** The arrows that are made only once, each with the variable of the module that holds it. */
  readonly reused: ReadonlyMap<Argument, string>;
}

/**
 * V8 checks a new closure at every call in a loop, but one that it has always seen only once. So a segment's function
 * remembers the first. Doing that in the user's function would give the arrow the variable's name, and React Compiler
 * gives up on a hook that assigns to a variable of the module.
 */
export function emitRemembering({ reused }: Segment): string {
  return [...reused].map(([{ name }, variable]) => `${variable} ??= ${name};`).join(' ');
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
    // Unlike an array pattern, an object pattern needs no iterator.
    const pattern = `{ ${earlier.map((name, at) => `${at}: ${name}`).join(', ')} }`;
    const parameters = place > 0 ? [pattern, ...names] : names;
    earlier.push(...names);
    const reused = new Map(args.filter((arg) => arg.isReusable).map((arg) => [arg, output.variable()]));
    if (place === ends.length - 1) return { name: lastName, args, parameters, reused };

    const segment = { name: output.fresh('checked'), args, parameters, reused };
    const { code } = new Checks(output, false).add(pipeline, end);
    output.declare(segment.name, parameters, `${emitRemembering(segment)} ${code} return [${earlier.join(', ')}];`);
    return segment;
  });
}
