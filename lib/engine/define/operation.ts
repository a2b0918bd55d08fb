import type {
  Definition,
  SourceDefinition,
  StageDefinition,
  TerminalDefinition,
  Variant,
} from '../model/definition.js';
import { finite } from '../model/endless.js';
import type { Implementation } from '../model/implementation.js';
import { isCallback, unpack, viewsIn } from '../model/inspect.js';
import type { Parameter } from '../model/parameter.js';
import { Shape } from '../model/shape.js';
import { shapeOf, View } from '../model/view.js';
import { refuseSurplus } from './surplus.js';

export type Role = 'source' | 'stage' | 'terminal';

/**
 * A definition, with the functions that both its free function and its method call. Each of those is a closure over
 * this one definition, so V8 can inline it as if the method were written by hand.
 */
export interface Operation {
  readonly role: Role;
  readonly definition: Definition;
  /**
   * Checks a call's arguments. Gives the checked argument, or an array of them if the operation has several parameters.
   */
  readonly check: (...args: unknown[]) => unknown;
  readonly variantFor: (arg: unknown) => Variant;
  /** Makes the view of this operation. `input` is undefined for a source. */
  readonly extend: (input: View | undefined, arg: unknown) => View;
}

type Check = (name: string, value: unknown) => unknown;

/** How many arguments an operation takes at most. */
export function argumentLimitOf({ params = [] }: Definition): number {
  return params.reduce((limit, { isRest, most = Infinity }) => limit + (isRest ? most : 1), 0);
}

/**
 * Makes the `check` of an operation. One and two parameters have their own versions, which V8 can inline without making
 * an array.
 */
function checkerOf(definition: Definition): Operation['check'] {
  const { name, params = [], verify, keyedBy } = definition;
  const [first, second] = params.map((param) => param.check as Check) as [Check, Check];
  const limit = argumentLimitOf(definition);
  const advice = {
    forFunction: keyedBy && `to go by a key, use ${keyedBy}`,
    forSequence: params[0]?.role === 'sequence' ? `for another sequence, make a second call of ${name}` : undefined,
  };

  function checkSurplus(surplus: unknown): void {
    if (surplus !== undefined) refuseSurplus(name, surplus, advice);
  }

  function checkAny(...values: unknown[]): unknown {
    const args = params.map(({ check, isRest }, at) => (check as Check)(name, isRest ? values.slice(at) : values[at]));
    verify?.(name, ...args);
    checkSurplus(values[limit]);
    return params.length > 1 ? args : args[0];
  }

  function checkRest(...values: unknown[]): unknown {
    if (values.length > limit) checkSurplus(values[limit]);
    return first(name, values);
  }

  function checkOne(value: unknown, surplus: unknown): unknown {
    const arg = first(name, value);
    checkSurplus(surplus);
    return arg;
  }

  function checkTwo(a: unknown, b: unknown, surplus: unknown): unknown {
    const args = [first(name, a), second(name, b)];
    verify?.(name, args[0], args[1]);
    if (typeof b !== 'number' || !params[1]!.ignoresIndex) checkSurplus(surplus);
    return args;
  }

  if (params.length === 0) return checkSurplus;
  if (params.length === 2 && !params[1]!.isRest) return checkTwo;
  if (verify || params.length > 1) return checkAny;
  return params[0]!.isRest ? checkRest : checkOne;
}

let variantCount = 0;

function variantOf(role: Role, definition: Definition, implementation: Implementation, absent: number): Variant {
  const { name, params = [] } = definition;
  const callbacks = [...params.keys()].filter((at) => isCallback(params[at]!) && !(absent & (1 << at)));
  const othersAt = params.findIndex((param) => param.otherInputs);
  return {
    id: variantCount++,
    name,
    definition,
    implementation,
    isTerminal: role === 'terminal',
    params,
    absent,
    callbacks,
    verdictAt: callbacks.find((at) => params[at]!.callback!.gives === 'verdict') ?? -1,
    othersAt,
    otherInputs: params[othersAt]?.otherInputs,
    isPlain: !implementation.gathers && othersAt < 0,
  };
}

/** A copy of `variant` that runs another implementation. */
export function variantWith(variant: Variant, implementation: Implementation): Variant {
  return { ...variant, id: variantCount++, implementation };
}

function variantFinderOf(role: Role, definition: Definition): Operation['variantFor'] {
  const { params = [], choose } = definition;
  const usual = variantOf(role, definition, definition, 0);
  if (!choose && !params.some((param) => param.isOptional)) return () => usual;

  const variants = [usual];
  return (arg) => {
    const args = unpack(params, arg);
    const implementation = choose?.(...args) ?? definition;
    let absent = 0;
    for (let at = 0; at < params.length; at++) if (args[at] === undefined && params[at]!.isOptional) absent |= 1 << at;
    for (const variant of variants)
      if (variant.implementation === implementation && variant.absent === absent) return variant;
    variants.push(variantOf(role, definition, implementation, absent));
    return variants.at(-1)!;
  };
}

function shapeWithOthers(input: View, variant: Variant, arg: unknown): Shape {
  let shape = shapeOf(input).after(variant);
  if (variant.otherInputs) shape = variant.otherInputs.shapeWith(shape, viewsIn(variant, arg));
  if (shape.mayBeEndless && variant.implementation.gathers) finite(input, variant.name);
  return shape;
}

/** The view of a stage or terminal after `input`. */
export function attach(input: View, variant: Variant, arg: unknown): View {
  return new View(variant.isPlain ? shapeOf(input).after(variant) : shapeWithOthers(input, variant, arg), input, arg);
}

function extenderOf(role: Role, variantFor: Operation['variantFor']): Operation['extend'] {
  if (role !== 'source') return (input, arg) => attach(input!, variantFor(arg), arg);
  // A source has only one variant, so its shape is made once.
  const shape = new Shape(variantFor([]));
  return (_, arg) => new View(shape, undefined, arg);
}

interface Definitions<Params extends readonly Parameter[]> {
  source: SourceDefinition<Params>;
  stage: StageDefinition<Params>;
  terminal: TerminalDefinition<Params>;
}

export function operationOf<Kind extends Role, const Params extends readonly Parameter[] = []>(
  role: Kind,
  typed: Definitions<Params>[Kind] & { readonly params?: Params },
): Operation {
  const definition = typed as Definition;
  const variantFor = variantFinderOf(role, definition);
  return { role, definition, check: checkerOf(definition), variantFor, extend: extenderOf(role, variantFor) };
}

/**
 * An operation with a name and no implementation. A free function that only calls other operations needs one, so that
 * `Seq` gets a method for it.
 */
export function nameOnly(role: Role, name: string): Operation {
  return operationOf(role, { name } as never);
}
