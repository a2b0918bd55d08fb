// Writes the checks that the library makes while it builds a pipeline, in the library's order.
import { calledStep, iterable } from '../../engine/checks.js';
import { FINITE_SEQUENCE } from '../../engine/define/sequence-params.js';
import { refuseEndless } from '../../engine/model/endless.js';
import { partsOf, type Argument, type Call, type Following, type Operand, type Pipeline } from '../reading/pipeline.js';
import { bindingsOf, decliningOnError, isHeld, placeholdersOf, variantOf } from './bindings.js';
import type { Assumptions, Binding } from './bindings.js';
import { branch, choiceOf, type Choice } from './choices.js';
import { chainOf, emitIsEndless, NEVER, type Chain } from './endless.js';
import { isExported, type Output } from './output.js';

export class Checks {
  private readonly statements: string[] = [];
  /** The variables that the statements declare, each with a checked argument. */
  readonly variables: string[] = [];
  /** For each argument, the code of the checks that the library would have made before that argument is evaluated. */
  readonly before = new Map<Argument, string>();
  /**
   * The code of all checks up to and including those of the functions after the terminal. Empty if those functions need
   * none.
   */
  throughFollowing = '';
  /** For each source that is checked, the operation that the error names if the source is not iterable. */
  readonly sourceTakers: string[] = [];
  /** The calls that refuse an endless input, each with the test for that. */
  readonly refusals: { readonly name: string; readonly isEndless: string }[] = [];
  /** The choices between variants whose arguments have been checked so far. Later checks may branch on them. */
  private readonly choices: Choice[] = [];

  /** `areArrays` is true where every source of the user's is known to be an array, and so needs no check. */
  constructor(
    private readonly output: Output,
    private readonly areArrays: boolean,
  ) {}

  get code(): string {
    return this.statements.join(' ');
  }

  /**
   * Adds the checks that the library makes while `operand` is evaluated. Parts that come from a variable were checked
   * at its definition.
   */
  add(operand: Operand): this {
    if (operand.type === 'argument') this.before.set(operand, this.code);
    partsOf(operand).forEach((part, place) => {
      this.add(part);
      // A method checks its input as soon as it is called. In a pipe, all steps are made first, and their inputs are
      // checked afterwards.
      if (operand.type === 'pipeline' && operand.isChain) this.addInput(operand, place);
    });
    if (operand.type === 'call') this.addCall(operand);
    if (operand.type === 'following') this.addFollowing(operand);
    if (operand.type === 'pipeline' && !operand.isChain) {
      for (let place = 0; place <= operand.calls.length; place++) this.addInput(operand, place);
    }
    return this;
  }

  private addCall(call: Call): void {
    for (const binding of bindingsOf(call)) {
      if (!call.kept) this.addSequences(call.name, binding);
      if (!call.kept || !isHeld(binding)) this.addBinding(call.name, binding);
      if (binding.unchecked !== undefined && binding.param.classify) this.choices.push(choiceOf(binding, this.output));
    }
    if (!call.kept) this.addVerify(call);
  }

  private addFollowing({ checker, args }: Following): void {
    const unknown = args.filter(({ arity, kept }) => arity === undefined && !kept);
    for (const { name } of unknown) this.statements.push(`${this.output.use(calledStep)}("${checker}", ${name});`);
    if (unknown.length > 0) this.throughFollowing = this.code;
  }

  private addInput({ isChain, source, calls, kept }: Pipeline, place: number): void {
    if (kept) return;
    const call = calls[place - 1];
    if (!call) return this.addSource(source, isChain ? 'seq' : calls[0]?.name);
    this.addFinite({ source, calls: calls.slice(0, place - 1) }, call.name, (assumed) => {
      const { implementation, isTerminal } = variantOf(call, assumed);
      return !!implementation.gathers || (isTerminal && !implementation.stops);
    });
  }

  private addSource(source: Operand, name: string | undefined): void {
    if (source.type !== 'argument' || this.areArrays) return;
    this.sourceTakers.push(name!);
    this.statements.push(`${this.output.use(iterable)}("${name}", ${source.name});`);
  }

  private addSequences(name: string, { param, operands }: Binding): void {
    for (const operand of param.role === 'sequence' ? operands : []) {
      this.addSource(operand, name);
      if (param === FINITE_SEQUENCE) this.addFinite(chainOf(operand), name, () => true);
    }
  }

  private addBinding(name: string, { param, code, unchecked }: Binding): void {
    if (unchecked === undefined) return;
    const { use } = this.output;
    const check = isExported(param.check) ? use(param.check) : `${use(param)}.check`;
    this.statements.push(`const ${code} = ${check}("${name}", ${unchecked});`);
    this.variables.push(code);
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
    if (statement) this.statements.push(statement);
  }
}
