// Works out which form of its operation a step has, and how the loop gets each of its arguments.
import { asGiven } from '../../engine/define/params.js';
import { isCallback, type Kind, type Parameter } from '../../engine/model/form.js';
import { overItems } from '../../terminals/aggregates.js';
import { decline } from '../decline.js';
import { slotsIn, type Operand, type Slot, type Step } from '../reading/pipeline.js';
import { literalOf } from './literals.js';

export interface Argument {
  readonly param: Parameter;
  readonly operands: readonly Operand[];
  /** A checked value that is like the real one in all that chooses a form. */
  readonly standIn: unknown;
  /** The code of the checked value. */
  readonly code: string;
  /** If the check has to run: the code of what it is given. Then `code` names the variable for its result. */
  readonly unchecked?: string;
  /** True if the real value may call for another form than the stand-in does. */
  readonly isGuess?: boolean;
}

export interface Resolved {
  readonly kind: Kind;
  readonly args: readonly Argument[];
}

/** The variable that tells whether a source is read as an array. */
export const isArrayFlag = (source: Slot) => `${source.name}_isArray`;

/** What a view holds of its arguments. */
export const packed = <Value>(args: readonly Value[]) => (args.length > 1 ? args : args[0]);

function anyFunction(): void {}

/** Numbers that are not in the text are taken to be large, and to ascend as the bounds of a slice do. */
const LIKELY_NUMBER = 1000;

/** A bad argument is left for the library to refuse, when and if the program gets there. */
export function refusing<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    return decline(`it will throw "${(error as Error).message}"`);
  }
}

function guessed(check: (values: unknown[]) => unknown, slots: readonly Slot[]): unknown {
  try {
    return check(slots.map(({ literal }, place) => (literal ? literal.value : LIKELY_NUMBER + place)));
  } catch {
    return refusing(() => check([]));
  }
}

/** What `grouped` or `summary` is given in place of an operand. */
function terminalStandIn(operand: Operand): unknown {
  if (operand.type === 'terminals') {
    return Object.fromEntries(operand.entries.map(([key, terminal]) => [key, terminalStandIn(terminal)]));
  }
  if (operand.type === 'slot' && operand.arity !== undefined) return anyFunction;
  if (operand.type !== 'step') return decline('a terminal for grouped or summary is not written in place');
  const { args } = resolve(operand);
  const arg = packed(args.map(({ standIn }) => standIn));
  const view = !args.some(({ param }) => param.role === 'sequence') && overItems({ operation: operand.operation, arg });
  return view || decline(`${operand.name} cannot take its items one at a time`);
}

function argumentOf({ id, name, operation, args }: Step, param: Parameter, place: number): Argument {
  const operands = args.slice(place, param.isRest ? undefined : place + 1);
  const check = (values: unknown[]) => param.check(name, (param.isRest ? values : values[0]) as never);
  const given = { param, operands };
  if (param.role === 'sequence') return { ...given, standIn: undefined, code: 'undefined' };
  if (param.role === 'terminal') {
    const standIns = operands.map(terminalStandIn);
    const standIn = refusing(() => check(standIns));
    return { ...given, standIn, code: literalOf(standIn)! };
  }

  const slots = operands.flatMap(slotsIn);
  const names = slots.map((slot) => slot.name);
  const code = param.isRest ? `[${names.join(', ')}]` : (names[0] ?? 'undefined');
  const atRunTime = { ...given, unchecked: code, code: `${id}_checked${place}` };
  // No form is chosen by a value that is only passed on.
  if (param.check === asGiven) return { ...given, standIn: check(slots), code };
  if (slots.every((slot) => slot.literal)) {
    const standIn = refusing(() => check(slots.map((slot) => slot.literal!.value)));
    const literal = literalOf(standIn);
    return literal ? { ...given, standIn, code: literal } : { ...atRunTime, standIn };
  }
  if (isCallback(param)) {
    const isFunction = slots[0]!.arity !== undefined;
    if (isFunction && slots[0]!.isOnlyCalled) return { ...given, standIn: anyFunction, code };
    return { ...atRunTime, standIn: anyFunction, isGuess: !!param.isOptional && !isFunction };
  }
  if (!operation.definition.choose) return { ...atRunTime, standIn: undefined };
  return { ...atRunTime, standIn: guessed(check, slots), isGuess: true };
}

const resolved = new WeakMap<Step, Resolved>();

export function resolve(step: Step): Resolved {
  if (!resolved.has(step)) {
    const { definition, kindFor } = step.operation;
    const args = (definition.params ?? []).map((param, place) => argumentOf(step, param, place));
    resolved.set(step, { kind: kindFor(packed(args.map(({ standIn }) => standIn))), args });
  }
  return resolved.get(step)!;
}
