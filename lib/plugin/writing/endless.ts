// Writes the run-time test of whether a pipeline never ends, to match the library's `isEndless`. Whatever the source
// text already settles is left out of the test.
import type { Implementation } from '../../engine/model/implementation.js';
import { isCallback, unknownSize } from '../../engine/model/inspect.js';
import { isEmptySource, isEndlessSource } from '../../fused/sources.js';
import { decline } from '../decline.js';
import type { Argument, Call, Operand, Pipeline } from '../reading/pipeline.js';
import { bindingsOf, placeholdersOf, variantOf, type Assumptions } from './bindings.js';
import type { Output } from './output.js';

export const NEVER = 'false';

export interface EndlessContext {
  readonly output: Output;
  readonly assumed: Assumptions;
  /** True where every source of the user's is known to be an array, and so to end. */
  readonly areArrays: boolean;
}

/** A source, and the calls after it. */
export type Chain = Pick<Pipeline, 'source' | 'calls'>;

export function chainOf(operand: Operand): Chain {
  return operand.type === 'pipeline' ? operand : { source: operand as Argument | Call, calls: [] };
}

function codesOf(call: Call): string {
  return bindingsOf(call).map(({ code }) => code).join(', '); // prettier-ignore
}

/** True if the library assumes that this stage's output is empty exactly when its input is. */
function keepsEmptiness({ size, positions, forInput, emitItem }: Implementation): boolean {
  return !size && !forInput && (!positions || !!emitItem);
}

function emitIsEmpty({ source, calls }: Chain, context: EndlessContext): string {
  const { output, assumed, areArrays } = context;
  for (const call of calls.toReversed()) {
    const { implementation } = variantOf(call, assumed);
    if (implementation.size === unknownSize) return NEVER;
    // This stage may change whether the pipeline is empty. With other sources than arrays, the library normally takes
    // over. It cannot in a bundle without `Seq`, and there the emptiness of the source is the best answer available.
    if (areArrays && !keepsEmptiness(implementation)) decline('only the library can tell whether it is endless');
  }
  if (source.type === 'pipeline') return emitIsEmpty(source, context);
  if (source.type === 'argument') return `${output.use(isEmptySource)}(${source.name})`;
  const { size, params = [] } = source.operation.definition;
  return size ? `${output.use(size)}(${params.length > 1 ? `[${codesOf(source)}]` : codesOf(source)}) === 0` : NEVER;
}

function emitCallIsEndless(call: Call, input: Chain | undefined, context: EndlessContext): string {
  const { endless, stops, canBeEndless, readsEmptiness } = variantOf(call, context.assumed).implementation;
  if (endless === 'never' || (!endless && stops)) return NEVER;
  if (!endless) return input ? emitIsEndless(input, context) : NEVER;

  const bindings = bindingsOf(call);
  const others = bindings.flatMap(({ param, operands }) => (param.role === 'sequence' ? operands.map(chainOf) : []));
  const inputs = input ? [input, ...others] : [];
  const tests = inputs.map((each) => emitIsEndless(each, context));
  if (!canBeEndless && tests.every((test) => test === NEVER)) return NEVER;
  if (endless === 'ifAnyInputIs') return tests.filter((test) => test !== NEVER).join(' || ');

  // Literal arguments may show at build time that the call ends, as the 10 of `take(10)` does.
  const areLiteral = bindings.every(({ param, unchecked }) => unchecked === undefined || isCallback(param));
  const atWorst = tests.map((test) => ({ isEndless: test !== NEVER, isEmpty: false }));
  if (areLiteral && !endless(atWorst, ...placeholdersOf(call, context.assumed))) return NEVER;

  const emptiness = (each: Chain) => (readsEmptiness ? `, isEmpty: ${emitIsEmpty(each, context)}` : '');
  const extents = inputs.map((each, at) => `{ isEndless: ${tests[at]}${emptiness(each)} }`);
  return `${context.output.use(endless)}([${extents.join(', ')}], ${codesOf(call)})`;
}

/** An expression that is true if the chain never ends, or `NEVER` if it always does. */
export function emitIsEndless({ source, calls }: Chain, context: EndlessContext): string {
  const last = calls.at(-1);
  if (last) return emitCallIsEndless(last, { source, calls: calls.slice(0, -1) }, context);
  if (source.type === 'pipeline') return emitIsEndless(source, context);
  if (source.type === 'call') return emitCallIsEndless(source, undefined, context);
  return context.areArrays ? NEVER : `${context.output.use(isEndlessSource)}(${source.name})`;
}
