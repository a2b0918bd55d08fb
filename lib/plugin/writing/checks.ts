// Writes the checks that the library makes while it builds a pipeline, in the library's order.
import { isPlainArray } from '../../engine/built-ins.js';
import { viewOf } from '../../engine/define/containers.js';
import { operationBehind } from '../../engine/define/define.js';
import { FINITE_SEQUENCE } from '../../engine/define/sequence-params.js';
import { isUsualArray } from '../../engine/loops/expressions.js';
import { finite, refuseEndless } from '../../engine/model/endless.js';
import { isCallback } from '../../engine/model/form.js';
import { View } from '../../engine/model/view.js';
import { checkedSource, isOrdinaryIterable, plainSeqOf } from '../../fused.js';
import { partsOf, type Operand, type Pipeline, type Slot, type Step } from '../reading/pipeline.js';
import { isArrayFlag, refusing, resolve, type Argument } from './arguments.js';
import { endlessnessOf } from './endless.js';
import type { LibraryText } from './library.js';
import { literalOf } from './literals.js';
import { isExported, type Output } from './output.js';
import type { SitePlan } from './planner.js';

/** Leaves the pipeline to the library. */
export const GIVE_UP = 'break fused;';

export interface Setting {
  readonly output: Output;
  readonly library: LibraryText;
  readonly plans: ReadonlyMap<Operand, SitePlan>;
  /** False if a view has to go to the library. Where it is true, only a `Seq` is left to its own methods. */
  readonly readsAnySource: boolean;
  /** The outermost pipeline. */
  readonly whole: Pipeline;
}

export class Checks {
  readonly statements: string[] = [];
  /** Those that the statements declare. */
  readonly variables: string[] = [];

  /** The `Seq` that the whole pipeline starts from, if the statements give up on meeting one. */
  seq: string | undefined;

  constructor(private readonly setting: Setting) {}

  /** All that happens once the arguments of `pipeline`'s parts from `start` up to `end` have been evaluated. */
  ofParts(pipeline: Pipeline, start = 0, end = pipeline.steps.length + 1): this {
    const { isChain, source, steps } = pipeline;
    for (let place = start; place < end; place++) {
      this.built(place === 0 ? source : steps[place - 1]!);
      if (isChain) this.applied(pipeline, place);
    }
    if (!isChain && end > steps.length) for (let place = 0; place < end; place++) this.applied(pipeline, place);
    return this;
  }

  private built(operand: Operand): void {
    if (operand.type === 'pipeline') return void this.ofParts(operand);
    for (const part of partsOf(operand)) this.built(part);
    if (operand.type !== 'step') return;
    for (const arg of resolve(operand).args) this.argument(operand, arg);
    this.verify(operand);
    this.sameForm(operand);
  }

  /** What a part does on meeting its input. */
  private applied(pipeline: Pipeline, place: number): void {
    const { isChain, source, steps } = pipeline;
    if (place === 0) {
      if (source.type === 'slot') this.source(source, isChain ? 'seq' : steps[0]!.name, isChain);
      return;
    }
    const step = steps[place - 1]!;
    const { shape, input } = this.setting.plans.get(step)!;
    const mustEnd = shape.form.gathers || (shape.step.isTerminal && !shape.form.stops);
    if (mustEnd) this.finite(input!, { ...pipeline, steps: steps.slice(0, place - 1) }, step.name);
  }

  private declare(variable: string, value: string): void {
    this.variables.push(variable);
    this.statements.push(`const ${variable} = ${value};`);
  }

  private source(source: Slot, operation: string, isChain: boolean): void {
    const { output, readsAnySource, whole } = this.setting;
    const [{ use }, { name }, isArray] = [output, source, isArrayFlag(source)];
    this.declare(isArray, `${isUsualArray(name)} || ${use(isPlainArray)}(${name})`);
    if (!readsAnySource) {
      return void this.statements.push(`if (!${isArray} && !${use(isOrdinaryIterable)}(${name})) { ${GIVE_UP} }`);
    }
    let ofSeq = isChain ? `if (${name} instanceof ${use(View)}) { ${GIVE_UP} }` : '';
    if (source === whole.source) {
      // The library makes one loop of a view and the steps after it, which is faster than to iterate over the view.
      this.seq = isChain ? name : `${use(plainSeqOf)}(${name})`;
      ofSeq ||= `if (${this.seq}) { ${GIVE_UP} }`;
    }
    this.statements.push(`if (!${isArray}) { ${ofSeq} ${name} = ${use(checkedSource)}("${operation}", ${name}); }`);
  }

  private argument({ name }: Step, { param, operands, code, unchecked, isGuess }: Argument): void {
    const { output, plans } = this.setting;
    for (const operand of param.role === 'sequence' ? operands : []) {
      if (operand.type === 'slot') this.source(operand, name, false);
      if (param === FINITE_SEQUENCE) this.finite(plans.get(operand)!, operand, name);
    }
    if (unchecked === undefined) return;
    const check = isExported(param.check) ? output.use(param.check) : `${output.use(param)}.check`;
    this.declare(code, `${check}("${name}", ${unchecked})`);
    if (isGuess && isCallback(param)) this.statements.push(`if (${code} === undefined) { ${GIVE_UP} }`);
  }

  private operation({ fn }: Step): string {
    const { use } = this.setting.output;
    return `${use(operationBehind)}(${use(fn)})`;
  }

  private verify(step: Step): void {
    const { args } = resolve(step);
    const { verify } = step.operation.definition;
    if (!verify) return;
    // A callback that is not there at run time makes the checks give up, so its stand-in tells as much as it would.
    if (args.every(({ param, unchecked }) => unchecked === undefined || isCallback(param))) {
      return refusing(() => verify(...args.map(({ standIn }) => standIn)));
    }
    this.statements.push(`${this.operation(step)}.definition.verify(${args.map(({ code }) => code).join(', ')});`);
  }

  /** Gives up unless the real arguments choose the form that their stand-ins did. */
  private sameForm(step: Step): void {
    const { kind, args } = resolve(step);
    const isGuessed = ({ isGuess, param }: Argument) => isGuess && !isCallback(param);
    if (!args.some(isGuessed) || kind.form === step.operation.definition) return;
    const { output } = this.setting;
    const { choose } = step.operation.definition;
    const kept = (hint: string, code: string) => `(${output.variable(step.id + hint)} ??= ${code})`;
    const chooser = isExported(choose)
      ? output.use(choose)
      : kept('choose', `${this.operation(step)}.definition.choose`);
    const actual = args.map(({ code }) => code);
    const guessed = args.map((arg) => (isGuessed(arg) ? literalOf(arg.standIn) : arg.code));
    const form = kept('form', `${chooser}(${guessed.join(', ')})`);
    this.statements.push(`if (${chooser}(${actual.join(', ')}) !== ${form}) { ${GIVE_UP} }`);
  }

  private finite(plan: SitePlan, sequence: Operand, name: string): void {
    const { output, library, readsAnySource } = this.setting;
    const { use } = output;
    const endless = endlessnessOf(plan, readsAnySource, use);
    if (!endless) return;
    const refusal = endless.isExact
      ? `${use(refuseEndless)}("${name}")`
      : `${use(finite)}(${use(viewOf)}(${library.of(sequence)}, "${name}"), "${name}")`;
    this.statements.push(`if (${endless.test}) { ${refusal}; }`);
  }
}
