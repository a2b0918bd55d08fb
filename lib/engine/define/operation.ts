import { ignore } from '../checks.js';
import { finite } from '../model/endless.js';
import { unpack, viewsIn, type Form, type Kind, type Parameter } from '../model/form.js';
import { Shape } from '../model/shape.js';
import { shapeOf, View } from '../model/view.js';

export type Checked<Params extends readonly Parameter[]> = {
  -readonly [Place in keyof Params]: Params[Place] extends Parameter<infer Value> ? Value : never;
};

/** All that is written about an operation, but for its doc comment and its types. */
export interface Definition<Params extends readonly Parameter[] = readonly Parameter[]> extends Form<Checked<Params>> {
  readonly name: string;
  readonly params?: Params;
  /** Refuses arguments that are good one by one, but not together. */
  verify?(this: void, ...args: Checked<Params>): void;
  /** Another form for these arguments, in place of the one in this definition. */
  choose?(this: void, ...args: Checked<Params>): Form<Checked<Params>> | undefined;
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

function checkerOf({ name, params = [], verify }: Definition): Operation['check'] {
  const [first, second] = params.map((param) => param.check as Check) as [Check, Check];
  if (params.length === 0) return ignore;
  if (params.length === 1 && params[0]!.isRest) return (...values) => first(name, values);
  if (params.length === 1 && !verify) return (value) => first(name, value);
  if (params.length === 2 && !verify && !params[1]!.isRest) return (a, b) => [first(name, a), second(name, b)];
  return (...values) => {
    const args = params.map(({ check, isRest }, at) => (check as Check)(name, isRest ? values.slice(at) : values[at]));
    verify?.(...args);
    return params.length > 1 ? args : args[0];
  };
}

let kindCount = 0;

function kindFinderOf(role: Role, definition: Definition): Operation['kindFor'] {
  const { name, params = [], choose } = definition;
  const isTerminal = role === 'terminal';
  const newKind = (form: Form, absent: number): Kind => ({ id: kindCount++, name, form, isTerminal, params, absent });
  const usual = newKind(definition, 0);
  if (!choose && !params.some((param) => param.isOptional)) return () => usual;

  const kinds = [usual];
  return (arg) => {
    const args = unpack(params, arg);
    const form = choose?.(...args) ?? definition;
    let absent = 0;
    for (let at = 0; at < params.length; at++) if (args[at] === undefined && params[at]!.isOptional) absent |= 1 << at;
    for (const kind of kinds) if (kind.form === form && kind.absent === absent) return kind;
    return kinds[kinds.push(newKind(form, absent)) - 1]!;
  };
}

function extenderOf(role: Role, definition: Definition, kindFor: Operation['kindFor']): Operation['extend'] {
  const { name, params = [], choose, gathers } = definition;
  if (role === 'source') {
    const shapes: Shape[] = [];
    return (_, arg) => {
      const kind = kindFor(arg);
      return new View((shapes[choose ? kind.id : 0] ??= new Shape(kind)), undefined, arg);
    };
  }
  const hasOthers = params.some((param) => param.views);
  if (!hasOthers && !choose && !gathers) {
    return (input, arg) => new View(shapeOf(input!).after(kindFor(arg)), input, arg);
  }
  return (input, arg) => {
    let shape = shapeOf(input!).after(kindFor(arg));
    if (hasOthers) shape = shape.beside(viewsIn(params, arg).map(shapeOf));
    if (shape.mayBeEndless && shape.form.gathers) finite(input!, name);
    return new View(shape, input, arg);
  };
}

/* @__NO_SIDE_EFFECTS__ */
export function operationOf<const Params extends readonly Parameter[] = []>(
  role: Role,
  typed: Definition<Params>,
): Operation {
  const definition = typed as unknown as Definition;
  const kindFor = kindFinderOf(role, definition);
  return { role, definition, check: checkerOf(definition), kindFor, extend: extenderOf(role, definition, kindFor) };
}
