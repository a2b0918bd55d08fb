// Fuses each pipeline of a module. A variable that holds a pipeline or a step is fused too, if all its uses can be.
import type { Node } from 'oxc-parser';
import { attempt, decline, Declined } from './decline.js';
import type { Module } from './reading/module.js';
import { hasTerminal, inputsOf, makesStep, outlineOf, type Outline } from './reading/outline.js';
import { methodCallsIn, nodesIn } from './reading/pipeline.js';
import { PipelineReader } from './reading/reader.js';
import type { Variable } from './reading/variables.js';
import { writeDefinition } from './writing/definitions.js';
import { Output } from './writing/output.js';
import { SiteWriter } from './writing/site.js';

export interface Found {
  readonly node: Node;
  /** Why it was left as it is. */
  readonly reason: string | undefined;
}

/** One attempt to fuse a module. `left` has the variables that must not be fused, each with the reason. */
class Round {
  readonly output: Output;
  readonly found: Found[] = [];
  private readonly module: Module;
  /** Each variable whose definition this round has tried to rewrite, with the reason if that failed. */
  private readonly tried = new Map<Variable, string | undefined>();
  private readonly rewritten = new Set<Node>();
  /** The expressions that were rewritten as a part of each variable's definition. */
  private readonly rewrittenIn = new Map<Variable, readonly Node[]>();
  /** The arguments of the pipelines that are not fused. A pipeline among them gets no line of its own in the report. */
  private readonly unfusedInputs = new Set<Node>();

  constructor(
    module: Module,
    prefix: string,
    private readonly left: ReadonlyMap<Variable, string>,
  ) {
    const variableOf = (node: Node) => {
      const variable = module.variableOf(node);
      return variable && !left.has(variable) ? variable : undefined;
    };
    this.module = { ...module, variableOf };
    this.output = new Output(module, prefix);
  }

  run(): this {
    const { module, rewritten } = this;
    const owners = new Map<Node, Variable>(module.variables.map((variable) => [variable.value, variable]));
    const namesRead = module.variables.flatMap(({ uses }) => uses.filter(module.consumerOf));
    const seen = new Set<Node>();
    for (const node of [...module.calls, ...namesRead]) {
      if (seen.has(node) || rewritten.has(node)) continue;
      const outline = outlineOf(node, module);
      const owner = owners.get(node);
      if (owner && (outline ? !hasTerminal(outline) : makesStep(node, module))) this.addDefinition(owner, outline);
      else if (outline && this.hasWork(outline)) this.addFound(node, outline, this.fuse(outline));
      if (outline) for (const call of methodCallsIn(node)) seen.add(call);
    }
    return this;
  }

  /** The variables that must stay with the library after all, each with the reason. */
  failures(lineOf: (node: Node) => number): Map<Variable, string> {
    const failures = new Map<Variable, string>();
    const notFused = (use: Node, reason: string) => `is not fused on line ${lineOf(use)}: ${reason}`;
    const passedOn = (use: Node) => `is passed on, on line ${lineOf(use)}`;

    for (const [variable, reason] of this.tried) {
      const use = variable.uses.find((node) => !this.rewritten.has(node));
      if (reason) failures.set(variable, reason);
      else if (use) {
        const site = this.found.findLast(({ node }) => node.start <= use.start && use.end <= node.end);
        failures.set(variable, keptIn(variable, site?.reason ? notFused(use, site.reason) : passedOn(use)));
      }
    }

    // A definition that stays with the library needs real values in the variables that it uses, so those fail too.
    // This loop also visits the entries that it adds, which saves a round for each link in a chain of variables.
    const reported = new Set(this.found.map(({ node }) => node));
    for (const [failed, reason] of failures) {
      for (const use of this.rewrittenIn.get(failed) ?? []) {
        const variable = this.module.variableOf(use);
        if (!variable || failures.has(variable)) continue;
        failures.set(variable, keptIn(variable, reported.has(failed.value) ? notFused(use, reason) : passedOn(use)));
      }
    }
    return failures;
  }

  private addFound(node: Node, outline: Outline | undefined, reason: string | undefined): void {
    const isPartOfAnother = this.unfusedInputs.has(node) && !!outline && !hasTerminal(outline);
    if (!isPartOfAnother) this.found.push({ node, reason });
    if (reason && outline) for (const input of inputsOf(outline, this.module)) this.unfusedInputs.add(input);
  }

  /** False if a loop would have nothing to do, as for a bare `seq(items)`. */
  private hasWork({ node, source, calls }: Outline): boolean {
    return calls.length > 0 || (source.type !== 'given' && !!this.module.consumerOf(node));
  }

  private addDefinition(variable: Variable, outline: Outline | undefined): void {
    const node = variable.value;
    let reason = this.left.get(variable);
    if (!reason) {
      reason = this.rewrite(node, () => {
        const reader = new PipelineReader(this.module, { mergesNested: true, isDefinition: true });
        const definition = outline ? reader.pipeline(outline) : reader.flow(node);
        writeDefinition(node, definition, this.output);
        const nodes = nodesIn(definition);
        this.rewrittenIn.set(variable, nodes);
        return nodes;
      });
      this.tried.set(variable, reason);
    }
    if (!outline || this.hasWork(outline)) this.addFound(node, outline, reason);
  }

  private fuse(outline: Outline): string | undefined {
    const attemptWith = (mergesNested: boolean) =>
      this.rewrite(outline.node, () => {
        const pipeline = new PipelineReader(this.module, { mergesNested, isDefinition: false }).pipeline(outline);
        const consumer = hasTerminal(outline) ? 'terminal' : this.module.consumerOf(outline.node);
        if (!consumer) decline('it does not end in a terminal, a for…of or a spread');
        new SiteWriter(pipeline, this.output).write(consumer);
        return nodesIn(pipeline);
      });
    // If the first attempt fails, the cause may be a nested pipeline. The second treats that as any other iterable.
    return attemptWith(true) && attemptWith(false);
  }

  /**
   * Runs `write`, which rewrites `node` and returns the expressions that it has dealt with. If `write` declines, its
   * changes are undone and the reason is returned.
   */
  private rewrite(node: Node, write: () => Node[]): string | undefined {
    if (this.module.isInMacro(node)) return 'it is inside a macro that Vue moves out of the component';
    const nodes = attempt(() => this.output.transaction(node.start, write));
    if (nodes instanceof Declined) return nodes.message;
    for (const each of nodes) this.rewritten.add(each);
  }
}

const keptIn = ({ name }: Variable, fate: string) => `it is kept in ${name}, which ${fate}`;

/**
 * A fused variable holds an array of arguments in place of a real pipeline, which is sound only if every use of it is
 * fused. That is known only after trying. So the module is fused again without the variables that failed, until none
 * fails.
 */
export function fuseSites(
  module: Module,
  prefix: string,
  lineOf: (node: Node) => number,
): Pick<Round, 'found' | 'output'> {
  const left = new Map<Variable, string>();
  for (const variable of module.variables)
    if (variable.obstacle) left.set(variable, keptIn(variable, variable.obstacle));
  for (;;) {
    const round = new Round(module, prefix, left).run();
    const failures = round.failures(lineOf);
    if (failures.size === 0) return round;
    for (const [variable, reason] of failures) left.set(variable, reason);
  }
}
