// Makes the plan of a pipeline from its source text, as engine/loops/plans.ts does from a shape.
import { EVALUATE } from '../../aggregates/deferred.js';
import { ARRAY } from '../../engine/define/containers.js';
import { callOf, Names } from '../../engine/loops/names.js';
import { loopsOf } from '../../engine/loops/shape-loops.js';
import { SCRATCH } from '../../engine/loops/writer.js';
import type { CallCode, Inner, Plan } from '../../engine/model/code.js';
import { definitionOf, isCallback, othersOf } from '../../engine/model/inspect.js';
import { MAX_FUSED, Shape } from '../../engine/model/shape.js';
import { inputOf, shapeOf, View } from '../../engine/model/view.js';
import { decline } from '../decline.js';
import { functionsAfter, type Argument, type Call, type Operand } from '../reading/pipeline.js';
import { bindingsOf, placeholdersOf, variantOf, type Assumptions } from './bindings.js';

/**
 * How an outer loop gets at the pipeline that a `flatMap` callback returns. The callback is rewritten to return that
 * pipeline's arguments in an array, and the outer loop passes those to a generated function, `check`. If the inner
 * sources are arrays, `check` returns an object with the checked `variables`, and the outer loop runs the inner
 * pipeline inline. Otherwise `check` returns an iterable.
 */
export interface Handover {
  /**
   * The name of the generated function. The object that it returns has that function as its `check` property, by which
   * the loop tells it from an iterable.
   */
  readonly check: string;
  /** The parameters of `check` for the items of the callback's array. Those for the hoisted arguments follow them. */
  readonly parameters: readonly string[];
  readonly variables: readonly string[];
  /** True if `check` never returns an iterable. */
  readonly isCertain: boolean;
}

export interface PlanContext {
  readonly names: Names;
  readonly assumed: Assumptions;
  readonly handoverOf: (callback: Argument) => Handover;
  /** Gives the code of the iterator of a sequence that a callback has returned. */
  readonly iteratorOf: Inner['iteratorOf'];
  /**
   * True if the loop needs its own copy of each argument, as an iterator does. False if it can read the parameters of
   * the function that it is in.
   */
  readonly copiesArguments: boolean;
}

export class Planner {
  /** Statements that give the plan's arguments their values. */
  readonly bindings: string[] = [];

  constructor(private readonly context: PlanContext) {}

  plan(operand: Operand): Plan {
    if (operand.type === 'pipeline') {
      return operand.calls.reduce((input, call) => this.call(call, input), this.plan(operand.source));
    }
    if (operand.type !== 'argument') return this.call(operand as Call);
    const shape = (this.context.assumed.get(operand) as Shape | undefined) ?? ARRAY;
    return { shape, others: [], args: [this.bind(operand.name)] };
  }

  call(call: Call, input?: Plan, variant = variantOf(call, this.context.assumed)): Plan {
    const others = this.othersOf(call);
    const otherShapes = others.map((other) => other.shape);
    const shape = new Shape(variant, input?.shape, otherShapes);
    if (!loopsOf(shape).isFusable) decline(`${call.name} has no loop form`);
    if (shape.size > MAX_FUSED) decline(`it has more than ${MAX_FUSED} operations`);
    return { shape, input, others, args: this.argsOf(call), inner: () => this.innerOf(call) };
  }

  private bind(code: string): string {
    if (!this.context.copiesArguments && /^\w+$/.test(code)) return code;
    const variable = this.context.names.variable('given');
    this.bindings.push(`${variable} = ${code};`);
    return variable;
  }

  private callback(argument: Argument, code: string): CallCode {
    const { arity = Infinity, leading = [] } = argument;
    const captured = leading.map((variable) => this.bind(variable));
    const whole = callOf(this.bind(code), captured.length + arity);
    if (argument.inner) return this.handingOver(argument, whole);
    if (captured.length === 0) return whole;
    const call = (...args: Parameters<CallCode>) => whole(...captured, ...args);
    return Object.assign(call, { value: `${whole.value}.bind(undefined, ${captured.join(', ')})` });
  }

  private handingOver(argument: Argument, callback: CallCode): CallCode {
    const { check, parameters } = this.context.handoverOf(argument);
    const returned = parameters.map((_, place) => `${SCRATCH}[${place}]`);
    const given = [...returned, ...(argument.hoisting?.moved ?? []).map(({ name }) => this.bind(name))];
    const call = (...args: Parameters<CallCode>) =>
      `(${SCRATCH} = ${callback(...args)}, ${check}(${given.join(', ')}))`;
    return Object.assign(call, { value: callback.value });
  }

  private argsOf(call: Call): Plan['args'] {
    const { absent } = variantOf(call, this.context.assumed);
    return bindingsOf(call).map(({ param, operands, code }, place) => {
      if (absent & (1 << place)) return undefined;
      if (param.role === 'sequence') return code;
      return isCallback(param) ? this.callback(operands[0] as Argument, code) : this.bind(code);
    });
  }

  private othersOf(call: Call): Plan[] {
    return bindingsOf(call).flatMap(({ param, operands }, place) => {
      if (param.role === 'sequence') {
        if (operands.length === 0 && !param.isRest) decline('a second sequence is missing');
        return operands.map((operand) => this.plan(operand));
      }
      if (param.role !== 'terminal') return [];
      const [given] = operands;
      // An object puts keys such as "1" first, and `summary` runs its terminals in that order.
      const terminals = given?.type === 'terminals' ? Object.values(Object.fromEntries(given.entries)) : operands;
      const views = param.otherInputs!.viewsIn(placeholdersOf(call, this.context.assumed)[place]);
      return views.map((view, at) => this.aggregate(view, terminals[at]));
    });
  }

  /**
   * The plan of an aggregate inside `grouped` or `summary`. `written` is its source text, and is undefined if the user
   * gave none and gets the default.
   */
  private aggregate(view: View, written: Operand | undefined): Plan {
    if (written?.type === 'flow') return this.flow(view, written.calls, functionsAfter(written));
    const shape = shapeOf(view);
    if (written?.type === 'call') return { shape, others: this.othersOf(written), args: this.argsOf(written) };
    return { shape, others: [], args: written?.type === 'argument' ? [this.callback(written, written.name)] : [] };
  }

  /**
   * The plan of a flow that is an aggregate. The library turns each function after the terminal into another terminal,
   * which wraps all that comes before it.
   */
  private flow(view: View, calls: readonly Call[], functions: readonly Argument[]): Plan {
    const last = functions.at(-1);
    if (!last) return this.stepsOfFlow(view, calls);
    const before = this.flow(othersOf(view)[0]!, calls, functions.slice(0, -1));
    return { shape: shapeOf(view), others: [before], args: ['undefined', this.callback(last, last.name)] };
  }

  /**
   * The plan of a flow's stages and terminal. It follows `view`, which the library has built from `calls`, because the
   * library chooses the variants and may insert a stage of its own.
   */
  private stepsOfFlow(view: View, calls: readonly Call[]): Plan {
    const shape = shapeOf(view);
    if (!shape.input) return { shape, others: [], args: [] };
    const isWritten = definitionOf(view) !== EVALUATE.definition;
    const input = this.stepsOfFlow(inputOf(view), isWritten ? calls.slice(0, -1) : calls);
    return isWritten ? this.call(calls.at(-1)!, input, shape.variant) : { shape, input, others: [], args: [] };
  }

  private innerOf({ args: [callback] }: Call): Inner {
    const { iteratorOf, handoverOf } = this.context;
    if (callback?.type !== 'argument' || !callback.inner) return { iteratorOf };

    const { check, variables, isCertain } = handoverOf(callback);
    const planner = new Planner({ ...this.context, assumed: new Map(), copiesArguments: true });
    const plan = planner.plan(callback.inner);
    const matches = isCertain ? undefined : (value: string) => `${value}.check === ${check}`;
    const bind = (value: string) => `{ const { ${variables.join(', ')} } = ${value}; ${planner.bindings.join(' ')} }`;
    return { iteratorOf, expected: { plan, matches, bind } };
  }
}
