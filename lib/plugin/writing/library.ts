// Writes the code that runs a pipeline on the library after all, for when its source turns out to be a `Seq`. The
// library compiles that `Seq` and the later calls into one loop, which beats iterating over it. It also calls the
// methods that a subclass overrides.
import { flow, pipe } from '../../pipe.js';
import { partsOf, type Argument, type Call, type Operand } from '../reading/pipeline.js';
import { literalOf } from './literals.js';
import type { Output } from './output.js';

/** The variable that holds the library's functions by name. */
export const LIBRARY = 'library';

/**
 * A rewritten `flatMap` callback returns an array of arguments in place of a pipeline. This gives a name for each item
 * of that array.
 */
export type ParametersOf = (callback: Argument) => readonly string[];

export function emitLibraryCall(operand: Operand, parametersOf: ParametersOf, output: Output): string {
  const emit = (part: Operand) => emitLibraryCall(part, parametersOf, output);
  const emitCall = ({ name, args }: Call) => `${name}(${args.map(emit).join(', ')})`;

  switch (operand.type) {
    case 'argument': {
      // The library needs the callback as the user wrote it, so wrap a rewritten one in a function that undoes the
      // rewriting.
      const { name, inner, leading = [] } = operand;
      if (inner) return `(...given) => ((${parametersOf(operand).join(', ')}) => ${emit(inner)})(...${name}(...given))`;
      return leading.length > 0 ? `(...given) => ${name}(${leading.join(', ')}, ...given)` : name;
    }
    case 'call':
      return `${LIBRARY}.${emitCall(operand)}`;
    case 'terminals':
      return `{ ${operand.entries.map(([key, value]) => `${literalOf(key)}: ${emit(value)}`).join(', ')} }`;
    case 'following':
      return operand.args.map(emit).join(', ');
    case 'flow':
      return `${output.use(flow)}(${partsOf(operand).map(emit).join(', ')})`;
    case 'pipeline': {
      const { isChain, source, calls } = operand;
      if (!isChain) return `${LIBRARY}.pipe(${[source, ...calls].map(emit).join(', ')})`;
      const start = source.type === 'call' ? `Seq.${emitCall(source)}` : `seq(${emit(source)})`;
      return [LIBRARY, start, ...calls.map(emitCall)].join('.');
    }
  }
}

/** The free functions that a pipe is made of. Undefined if there is a chain in it, which would need all of `Seq`. */
export function functionsIn(operand: Operand): object[] | undefined {
  if (operand.type === 'pipeline' && operand.isChain) return;
  const parts = operand.type === 'argument' && operand.inner ? [operand.inner] : partsOf(operand);
  const nested = parts.map(functionsIn);
  if (nested.includes(undefined)) return;
  return [operand.type === 'call' ? operand.fn : pipe, ...(nested.flat() as object[])];
}
