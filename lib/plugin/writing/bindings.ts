// Works out how a loop gets each argument of a call. An argument's value can choose between variants of an operation,
// as the sign does in `at(-1)`. So this also finds the variants that a call may have at run time.
import { flowOverItems, overItems } from '../../aggregates/aggregate.js';
import { asGiven } from '../../engine/define/params.js';
import type { OperationCall } from '../../engine/define/steps.js';
import type { Variant } from '../../engine/model/definition.js';
import { isCallback } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { shapeOf, type View } from '../../engine/model/view.js';
import { attempt, decline, Declined } from '../decline.js';
import {
  allIn,
  argumentsIn,
  endsInTerminal,
  functionsAfter,
  type Argument,
  type Call,
  type Flow,
  type Operand,
} from '../reading/pipeline.js';
import { literalOf } from './literals.js';

/** What a call gives to one parameter of its operation. */
export interface Binding {
  readonly param: Parameter;
  readonly operands: readonly Operand[];
  /** A JavaScript expression for the argument's value, once the parameter's `check` has accepted it. */
  readonly code: string;
  /**
   * Set if the argument can be checked only at run time: the expression to check. `code` then names the variable for
   * the result.
   */
  readonly unchecked?: string;
  /**
   * Checked values that stand for the real one at build time. There is one for each variant that the real value may
   * choose, the likeliest first.
   */
  readonly placeholders: readonly unknown[];
}

/**
 * The case that a loop is being written for: a placeholder for each binding, and a shape for each source. A binding
 * that is not listed has its first placeholder, and a source that is not listed is an array.
 */
export type Assumptions = ReadonlyMap<Binding | Argument, unknown>;

const LARGE = 2 ** 40;
/**
 * Stand-ins for a number that is not known at build time. Every variant that a number can choose is chosen by one of
 * them.
 */
const SAMPLE_NUMBERS = [LARGE, 2, 1, 0, -1, -LARGE, Infinity, -Infinity];

function anyFunction(): void {}

/**
 * Runs one of the library's checks at build time. If it throws, the pipeline stays unfused, and so throws when the
 * program reaches it.
 */
export function decliningOnError<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    return decline(`it will throw "${(error as Error).message}"`);
  }
}

/**
 * Every list of values to try for some arguments. A literal keeps its value, and any other argument takes each sample
 * in turn.
 */
function samplesFor([first, ...rest]: readonly Argument[], param: Parameter): unknown[][] {
  if (!first) return [[]];
  // The first of two bounds, as in `sliced(from, to)`, is usually the smaller. So a small number is its likeliest
  // sample.
  const numbers = rest.length > 0 ? [2, ...SAMPLE_NUMBERS] : SAMPLE_NUMBERS;
  const values = first.literal ? [first.literal.value] : (param.samples ?? numbers);
  return values.flatMap((value) => samplesFor(rest, param).map((others) => [value, ...others]));
}

function validSamples(check: (values: unknown[]) => unknown, given: readonly Argument[], param: Parameter): unknown[] {
  const valid = samplesFor(given, param).flatMap((values) => {
    const checked = attempt(() => decliningOnError(() => check(values)));
    return checked instanceof Declined ? [] : [checked];
  });
  return valid.length > 0 ? valid : decline('its loop depends on an argument that is not written in place');
}

/**
 * A stand-in for the aggregate that is passed to `grouped` or `summary`, on which the library's checks can run at build
 * time.
 */
function terminalPlaceholder(operand: Operand, assumed: Assumptions): unknown {
  if (operand.type === 'terminals') {
    return Object.fromEntries(operand.entries.map(([key, terminal]) => [key, terminalPlaceholder(terminal, assumed)]));
  }
  if (operand.type === 'argument' && operand.arity !== undefined) return anyFunction;
  if (operand.type === 'flow') return flowPlaceholder(operand, assumed);
  if (operand.type !== 'call') return decline('a terminal for grouped or summary is not written in place');
  const view = operand.operation.role === 'terminal' && overItems(placeholderCall(operand, assumed));
  return view || decline(`${operand.name} cannot take its items one at a time`);
}

function placeholderCall(call: Call, assumed: Assumptions): OperationCall {
  return { operation: call.operation, arg: packed(placeholdersOf(call, assumed)) };
}

function flowPlaceholder(flow: Flow, assumed: Assumptions): View {
  const following = functionsAfter(flow).map(({ arity }) =>
    // A function that is not written in place might be one of the library's steps, which may refuse to run in a group.
    arity === undefined ? decline('a function after the terminal of a group is not written in place') : anyFunction,
  );
  const calls = flow.calls.map((call) => placeholderCall(call, assumed));
  const view = endsInTerminal(flow) && decliningOnError(() => flowOverItems({ calls, following }));
  return view && !shapeOf(view).mayBeEndless ? view : decline('a flow cannot take its items one at a time');
}

function checkedTerminals(
  name: string,
  param: Parameter,
  [operand]: readonly Operand[],
  assumed: Assumptions,
): unknown {
  const given = operand && terminalPlaceholder(operand, assumed);
  return decliningOnError(() => param.check(name, given as never));
}

function bindingOf({ id, name, operation, args }: Call, param: Parameter, place: number): Binding {
  const operands = args.slice(place, param.isRest ? undefined : place + 1);
  const bound = (code: string, ...placeholders: unknown[]): Binding => ({ param, operands, code, placeholders });
  if (param.role === 'sequence') return bound('undefined', undefined);
  if (param.role === 'terminal')
    return bound(literalOf(checkedTerminals(name, param, operands, new Map()))!, undefined);

  const check = (values: unknown[]) => param.check(name, (param.isRest ? values : values[0]) as never);
  const given = operands.flatMap(argumentsIn);
  const code = param.isRest ? `[${given.map((each) => each.name).join(', ')}]` : (given[0]?.name ?? 'undefined');
  const checkedLater = (...placeholders: unknown[]) => ({
    ...bound(`${id}_checked${place}`, ...placeholders),
    unchecked: code,
  });

  if (param.check === asGiven) return bound(code, check(given));
  if (given.every(({ literal }) => literal)) {
    const checked = decliningOnError(() => check(given.map(({ literal }) => literal!.value)));
    const literal = literalOf(checked);
    return literal ? bound(literal, checked) : checkedLater(checked);
  }
  if (isCallback(param)) {
    const { arity, isOnlyCalled } = given[0]!;
    if (arity !== undefined && isOnlyCalled) return bound(code, anyFunction);
    return param.isOptional && arity === undefined ? checkedLater(anyFunction, undefined) : checkedLater(anyFunction);
  }
  if (!operation.definition.choose) return checkedLater(undefined);
  // Keep one sample for each label that `classify` gives. Without `classify` only the first is kept. That is a large
  // number, which chooses the default implementation, and the default is right for any number.
  const samples = validSamples(check, given, param);
  const labels = samples.map((sample) => param.classify?.(sample));
  return checkedLater(...samples.filter((_, at) => labels.indexOf(labels[at]) === at));
}

const known = new WeakMap<Call, Binding[]>();

export function bindingsOf(call: Call): readonly Binding[] {
  const { params = [] } = call.operation.definition;
  if (!known.has(call))
    known.set(
      call,
      params.map((param, place) => bindingOf(call, param, place)),
    );
  return known.get(call)!;
}

/**
 * True for an argument that is checked at run time. If its call is kept in a variable, that holds the checked value
 * too.
 */
export const isHeld = ({ unchecked, operands }: Binding) => unchecked !== undefined && operands.length > 0;

/** The names of the checked values that a variable holds for `calls`. */
export function heldFor(calls: readonly Call[]): string[] {
  return calls.flatMap((call) => bindingsOf(call).filter(isHeld)).map(({ code }) => code);
}

export const callsIn = (operand: Operand) => allIn(operand).filter((part) => part.type === 'call');

/**
 * The parameters of a pipeline's generated function: the user's arguments, then the checked values that come from
 * variables.
 */
export function givenTo(operand: Operand): string[] {
  const keptCalls = callsIn(operand).filter(({ kept }) => kept);
  return [...argumentsIn(operand).map(({ name }) => name), ...heldFor(keptCalls)];
}

export function placeholdersOf(call: Call, assumed: Assumptions): unknown[] {
  return bindingsOf(call).map((binding) => {
    const { param, operands, placeholders } = binding;
    if (param.role === 'terminal') return checkedTerminals(call.name, param, operands, assumed);
    return assumed.has(binding) ? assumed.get(binding) : placeholders[0];
  });
}

/** The arguments as a view holds them: one as it is, and several in an array. */
function packed(args: readonly unknown[]): unknown {
  return args.length > 1 ? args : args[0];
}

export function variantOf(call: Call, assumed: Assumptions): Variant {
  return call.operation.variantFor(packed(placeholdersOf(call, assumed)));
}
