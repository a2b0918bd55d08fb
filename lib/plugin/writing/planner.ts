// Makes the plan of a pipeline from its text, as engine/loops/plans.ts does from a shape.
import { callOf, type Names } from '../../engine/loops/names.js';
import { SCRATCH } from '../../engine/loops/writer.js';
import { isCallback } from '../../engine/model/form.js';
import type { Call, Inner, Plan } from '../../engine/model/loop-form.js';
import { ARRAY } from '../../engine/define/containers.js';
import { MAX_FUSED, Shape } from '../../engine/model/shape.js';
import { shapeOf, type View } from '../../engine/model/view.js';
import { withoutOverrides } from '../../fused.js';
import { decline } from '../decline.js';
import type { Operand, Slot, Step } from '../reading/pipeline.js';
import { resolve, type Argument } from './arguments.js';

/** A plan that knows which part of the text it stands for. */
export interface SitePlan extends Plan {
  readonly origin: Slot | Step;
  readonly input?: SitePlan | undefined;
  readonly others: readonly SitePlan[];
}

/** How the rewritten callback of a `flatMap` gives its pipeline to the outer loop. It returns an array of values. */
export interface Handover {
  /** The function that takes `count` of those and then the lifted slots, and gives an object of `variables`. */
  readonly check: string;
  readonly count: number;
  readonly variables: readonly string[];
  /** The function that builds the pipeline after all. It is also the object's `rebuild`, which tells it apart. */
  readonly rebuild: string;
  /** False if `check` may give a pipeline that the library has built. */
  readonly isCertain: boolean;
}

export interface Setting {
  readonly names: Names;
  /** The shape that each of the user's sources is taken to have. */
  readonly sourceShape: (source: Slot) => Shape;
  readonly handoverOf: (expander: Slot) => Handover;
}

export class Planner {
  /** Statements that give the plan's arguments their values. */
  readonly bindings: string[] = [];
  readonly plans = new Map<Operand, SitePlan>();

  constructor(private readonly setting: Setting) {}

  plan(operand: Operand): SitePlan {
    let plan: SitePlan;
    if (operand.type === 'pipeline') {
      plan = operand.steps.reduce((input, step) => this.step(step, input), this.plan(operand.source));
    } else if (operand.type === 'slot') {
      plan = { origin: operand, shape: this.setting.sourceShape(operand), others: [], args: [this.bind(operand.name)] };
    } else plan = this.step(operand as Step);
    this.plans.set(operand, plan);
    return plan;
  }

  step(step: Step, input?: SitePlan): SitePlan {
    const { kind, args } = resolve(step);
    const others = this.others(args);
    const shape = new Shape(
      kind,
      input?.shape,
      others.map((other) => other.shape),
    );
    if (!shape.hasLoopForm) decline(`${step.name} has no loop form`);
    if (shape.size > MAX_FUSED) decline(`it has more than ${MAX_FUSED} operations`);
    const plan = { origin: step, shape, input, others, args: this.args(step), inner: () => this.inner(step) };
    this.plans.set(step, plan);
    return plan;
  }

  private bind(code: string): string {
    const variable = this.setting.names.variable('given');
    this.bindings.push(`${variable} = ${code};`);
    return variable;
  }

  private call(slot: Slot, code: string): Call {
    const { arity = Infinity, leading = [] } = slot;
    const bound = leading.map((variable) => this.bind(variable));
    const whole = callOf(this.bind(code), bound.length + arity);
    if (slot.inner) return this.handingOver(slot, whole);
    if (bound.length === 0) return whole;
    const call = (...args: Parameters<Call>) => whole(...bound, ...args);
    return Object.assign(call, { value: `${whole.value}.bind(undefined, ${bound.join(', ')})` });
  }

  private handingOver(expander: Slot, callback: Call): Call {
    const { check, count } = this.setting.handoverOf(expander);
    const returned = Array.from({ length: count }, (_, place) => `${SCRATCH}[${place}]`);
    const given = [...returned, ...(expander.lifting?.slots ?? []).map(({ name }) => this.bind(name))];
    const call = (...args: Parameters<Call>) => `(${SCRATCH} = ${callback(...args)}, ${check}(${given.join(', ')}))`;
    return Object.assign(call, { value: callback.value });
  }

  private args(step: Step): Plan['args'] {
    const { kind, args } = resolve(step);
    return args.map(({ param, operands, code }, place) => {
      if (kind.absent & (1 << place)) return undefined;
      if (param.role === 'sequence') return code;
      return isCallback(param) ? this.call(operands[0] as Slot, code) : this.bind(code);
    });
  }

  private others(args: readonly Argument[]): SitePlan[] {
    return args.flatMap(({ param, operands, standIn }) => {
      if (param.role === 'sequence') {
        if (operands.length === 0 && !param.isRest) decline('a second sequence is missing');
        return operands.map((operand) => this.plan(operand));
      }
      if (param.role !== 'terminal') return [];
      const [given] = operands;
      // An object puts keys such as "1" first, and its terminals come in that order.
      const terminals = given?.type === 'terminals' ? Object.values(Object.fromEntries(given.entries)) : operands;
      return param.views!(standIn).map((view, place) => this.aggregate(view, terminals[place] as Slot | Step));
    });
  }

  /** The plan of a terminal in `grouped` or `summary`. It has no origin where it is the default. */
  private aggregate(view: View, origin: Slot | Step): SitePlan {
    const shape = shapeOf(view);
    if (!shape.hasLoopForm) decline(`${shape.step.name} has no loop form`);
    if (origin?.type === 'step')
      return { origin, shape, others: this.others(resolve(origin).args), args: this.args(origin) };
    return { origin, shape, others: [], args: origin ? [this.call(origin, origin.name)] : [] };
  }

  private inner({ args: [callback] }: Step): Inner {
    const { names, handoverOf } = this.setting;
    const iteratorOf = (value: string) => `${names.helper(withoutOverrides)}(${value})[Symbol.iterator]()`;
    if (callback?.type !== 'slot' || !callback.inner) return { iteratorOf };

    const { rebuild, variables, isCertain } = handoverOf(callback);
    const planner = new Planner({ ...this.setting, sourceShape: () => ARRAY });
    const plan = planner.plan(callback.inner);
    const matches = isCertain ? undefined : (value: string) => `${value}?.rebuild === ${rebuild}`;
    const bind = (value: string) => `{ const { ${variables.join(', ')} } = ${value}; ${planner.bindings.join(' ')} }`;
    return { iteratorOf, expected: { plan, matches, bind } };
  }
}
