import { finite } from '../model/endless.js';
import { isCallback, unpack, viewsIn, type Facts, type Form, type Kind, type Parameter } from '../model/form.js';
import { Shape } from '../model/shape.js';
import { shapeOf, View } from '../model/view.js';
import { refuseSurplus } from './surplus.js';

export type Checked<Params extends readonly Parameter[]> = {
  -readonly [Place in keyof Params]: Params[Place] extends Parameter<infer Value> ? Value : never;
};

/** All that is written about an operation, but for its doc comment and its types. */
export interface Definition<Params extends readonly Parameter[] = readonly Parameter[]>
  extends Form<Checked<Params>>, Facts {
  readonly name: string;
  readonly params?: Params;
  /** Refuses arguments that are good one by one, but not together. */
  verify?(this: void, ...args: Checked<Params>): void;
  /** Another form for these arguments, in place of the one in this definition, which must serve for any. */
  choose?(this: void, ...args: Checked<Params>): Form<Checked<Params>> | undefined;
  /** The operation that does the same by a key function, for the error when this one is given a function. */
  readonly keyedBy?: string;
  /** True for a stage whose free function makes its result disposable. The method then goes through that. */
  readonly isDisposable?: boolean;
  /**
   * On the async side, promises from the first callback are awaited. It gets `each` item, or the result so far and an
   * item (`fold`), or each item `untilFalse`.
   */
  readonly awaits?: 'each' | 'fold' | 'untilFalse';
}

export type Role = 'source' | 'stage' | 'terminal';

/**
 * A definition made ready for the front ends. Its functions are closures over constants, which V8 folds away when
 * it inlines a method: so building a pipeline costs no more than if each method were written out.
 */
export interface Operation {
  readonly role: Role;
  readonly definition: Definition;
  /** Checks a call's arguments, and gives what a view holds of them. */
  readonly check: (...args: unknown[]) => unknown;
  readonly kindFor: (arg: unknown) => Kind;
  /** The view of this operation after `input`, which a source has none of. */
  readonly extend: (input: View | undefined, arg: unknown) => View;
}

type Check = (name: string, value: unknown) => unknown;

/** How many arguments an operation takes at most. */
export function argumentLimitOf({ params = [] }: Definition): number {
  return params.reduce((limit, { isRest, most = Infinity }) => limit + (isRest ? most : 1), 0);
}

/** The usual numbers of parameters have a function each, which V8 can inline without making an array. */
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
    verify?.(...args);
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
    checkSurplus(surplus);
    return args;
  }

  if (params.length === 0) return checkSurplus;
  if (verify || params.length > 2 || params[1]?.isRest) return checkAny;
  if (params.length === 2) return checkTwo;
  return params[0]!.isRest ? checkRest : checkOne;
}

let kindCount = 0;

function kindOfForm(role: Role, definition: Definition, form: Form, absent: number): Kind {
  const { name, params = [] } = definition;
  const isGivenCallback = (at: number) => isCallback(params[at]!) && !(absent & (1 << at));
  return {
    id: kindCount++,
    name,
    facts: definition,
    form,
    isTerminal: role === 'terminal',
    params,
    absent,
    callbacks: [...params.keys()].filter(isGivenCallback),
    isPlain: !form.gathers && !params.some((param) => param.views),
  };
}

function kindFinderOf(role: Role, definition: Definition): Operation['kindFor'] {
  const { params = [], choose } = definition;
  const usual = kindOfForm(role, definition, definition, 0);
  if (!choose && !params.some((param) => param.isOptional)) return () => usual;

  const kinds = [usual];
  return (arg) => {
    const args = unpack(params, arg);
    const form = choose?.(...args) ?? definition;
    let absent = 0;
    for (let at = 0; at < params.length; at++) if (args[at] === undefined && params[at]!.isOptional) absent |= 1 << at;
    for (const kind of kinds) if (kind.form === form && kind.absent === absent) return kind;
    return kinds[kinds.push(kindOfForm(role, definition, form, absent)) - 1]!;
  };
}

function shapeWithOthers(input: View, kind: Kind, arg: unknown): Shape {
  let shape = shapeOf(input).after(kind);
  const others = viewsIn(kind.params, arg);
  if (others.length > 0) shape = shape.beside(others.map(shapeOf));
  if (shape.mayBeEndless && kind.form.gathers) finite(input, kind.name);
  return shape;
}

/** The view of a stage or terminal after `input`. */
export function attach(input: View, kind: Kind, arg: unknown): View {
  return new View(kind.isPlain ? shapeOf(input).after(kind) : shapeWithOthers(input, kind, arg), input, arg);
}

function extenderOf(role: Role, kindFor: Operation['kindFor']): Operation['extend'] {
  if (role !== 'source') return (input, arg) => attach(input!, kindFor(arg), arg);
  // A source has one form.
  const shape = new Shape(kindFor([]));
  return (_, arg) => new View(shape, undefined, arg);
}

/* @__NO_SIDE_EFFECTS__ */
export function operationOf<const Params extends readonly Parameter[] = []>(
  role: Role,
  typed: Definition<Params>,
): Operation {
  const definition = typed as unknown as Definition;
  const kindFor = kindFinderOf(role, definition);
  return { role, definition, check: checkerOf(definition), kindFor, extend: extenderOf(role, kindFor) };
}
