// Writes the checks that the library makes while it builds a pipeline, in the library's order.
import { iterable } from '../../engine/checks.js';
import { FINITE_SEQUENCE } from '../../engine/define/sequence-params.js';
import { refuseEndless } from '../../engine/model/endless.js';
import { partsOf, type Call, type Operand, type Pipeline } from '../reading/pipeline.js';
import { bindingsOf, decliningOnError, placeholdersOf, variantOf, type Assumptions, type Binding } from './bindings.js';
import { branch, choiceOf, type Choice } from './choices.js';
import { chainOf, emitIsEndless, NEVER, type Chain } from './endless.js';
import { isExported, type Output } from './output.js';

export class Checks {
  private readonly statements: string[] = [];
  /** The variables that the statements declare, each with a checked argument. */
  readonly variables: string[] = [];
  /** The calls that refuse an endless input, each with the test for that. */
  readonly refusals: { readonly name: string; readonly isEndless: string }[] = [];
  /** The choices whose tests can be made by now. */
  private readonly choices: Choice[] = [];

  /** `areArrays` is true where every source of the user's is known to be an array, and so needs no check. */
  constructor(
    private readonly output: Output,
    private readonly areArrays: boolean,
  ) {}

  get code(): string {
    return this.statements.join(' ');
  }

  /** Adds what happens once the first `count` parts of the pipeline are evaluated. The source is the first part. */
  add(pipeline: Pipeline, count = pipeline.calls.length + 1): this {
    const parts = partsOf(pipeline);
    // A method meets its input at once. The steps of a pipe meet theirs only when all have been made.
    parts.slice(0, count).forEach((part, place) => {
      this.addArguments(part);
      if (pipeline.isChain) this.addInput(pipeline, place);
    });
    if (!pipeline.isChain && count === parts.length) parts.forEach((_, place) => this.addInput(pipeline, place));
    return this;
  }

  private addArguments(operand: Operand): void {
    if (operand.type === 'pipeline') return void this.add(operand);
    for (const part of partsOf(operand)) this.addArguments(part);
    if (operand.type !== 'call') return;
    for (const binding of bindingsOf(operand)) this.addBinding(operand.name, binding);
    this.addVerify(operand);
  }

  private addInput({ isChain, source, calls }: Pipeline, place: number): void {
    const call = calls[place - 1];
    if (!call) return this.addSource(source, isChain ? 'seq' : calls[0]?.name);
    this.addFinite({ source, calls: calls.slice(0, place - 1) }, call.name, (assumed) => {
      const { implementation, isTerminal } = variantOf(call, assumed);
      return !!implementation.gathers || (isTerminal && !implementation.stops);
    });
  }

  private addSource(source: Operand, name: string | undefined): void {
    if (source.type !== 'argument' || this.areArrays) return;
    this.statements.push(`${this.output.use(iterable)}("${name}", ${source.name});`);
  }

  private addBinding(name: string, binding: Binding): void {
    const { param, operands, code, unchecked } = binding;
    for (const operand of param.role === 'sequence' ? operands : []) {
      this.addSource(operand, name);
      if (param === FINITE_SEQUENCE) this.addFinite(chainOf(operand), name, () => true);
    }
    if (unchecked === undefined) return;
    const { use } = this.output;
    const check = isExported(param.check) ? use(param.check) : `${use(param)}.check`;
    this.statements.push(`const ${code} = ${check}("${name}", ${unchecked});`);
    this.variables.push(code);
    if (param.classify) this.choices.push(choiceOf(binding, this.output));
  }

  private addVerify(call: Call): void {
    const { verify } = call.operation.definition;
    const bindings = bindingsOf(call);
    if (!verify) return;
    if (bindings.every(({ unchecked }) => unchecked === undefined)) {
      return decliningOnError(() => verify(call.name, ...placeholdersOf(call, new Map())));
    }
    this.statements.push(`${this.output.use(verify)}("${call.name}", ${bindings.map(({ code }) => code).join(', ')});`);
  }

  private addFinite(chain: Chain, name: string, mustEnd: (assumed: Assumptions) => boolean): void {
    const { output, areArrays } = this;
    const statement = branch(this.choices, (assumed) => {
      const isEndless = mustEnd(assumed) ? emitIsEndless(chain, { output, assumed, areArrays }) : NEVER;
      if (isEndless === NEVER) return '';
      this.refusals.push({ name, isEndless });
      return `if (${isEndless}) { ${output.use(refuseEndless)}("${name}"); }`;
    });
    this.statements.push(statement);
  }
}
