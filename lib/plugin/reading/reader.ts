// Reads the arguments of a pipeline's calls, and the pipelines nested in them.
import type { Node, ObjectExpression } from 'oxc-parser';
import { callback, optionalCallback } from '../../engine/checks.js';
import { operationBehind } from '../../engine/define/define.js';
import { argumentLimitOf, type Role } from '../../engine/define/operation.js';
import { MAX_FUSED } from '../../engine/model/shape.js';
import { attempt, decline, Declined } from '../decline.js';
import { bare } from './expressions.js';
import { hoist } from './hoisting.js';
import { knowledgeOf, mayReturnSequence, returnedBy } from './knowledge.js';
import type { Module } from './module.js';
import {
  freeCall,
  functionNamed,
  hasTerminal,
  makesStep,
  MOST_CALLS,
  outlineOf,
  stepsOf,
  type NamedCall,
  type Outline,
  type Steps,
} from './outline.js';
import { paramAt, type Argument, type Call, type Flow, type Kept, type Operand, type Pipeline } from './pipeline.js';

/**
 * The terminals whose result is never a lazy iterable. After any other, `Seq#pipe` may have to wrap the result in a
 * `Seq`, which a loop cannot do.
 */
const NEVER_LAZY = /^(to(Array|Set|Map|Object)|count(By)?|sum(By)?|mean|join|groupBy|partition|summary|some|every)$/;

const TOO_LONG = `it has more than ${MAX_FUSED} operations`;

function lengthOf(source: Pipeline['source']): number {
  return source.type === 'pipeline' ? lengthOf(source.source) + source.calls.length : 0;
}

export interface ReadingOptions {
  /** True to fuse a pipeline that is an argument into the outer one's loop. False to treat it as any other iterable. */
  readonly mergesNested: boolean;
  /** True for the definition of a variable. Its callbacks serve several loops, so they are not rewritten. */
  readonly isDefinition: boolean;
}

export class PipelineReader {
  private count = 0;
  private callsRead = 0;
  /** Set while the definition of a variable is read in the place of its name. */
  private kept: Kept | undefined = undefined;

  constructor(
    private readonly module: Module,
    private readonly options: ReadingOptions,
  ) {}

  pipeline(outline: Outline): Pipeline {
    const { node, isChain, givesSeq, calls, following } = outline;
    if (calls.length > MAX_FUSED) decline(TOO_LONG);
    const mayGiveSeq = following.length > 0 || (hasTerminal(outline) && !NEVER_LAZY.test(calls.at(-1)!.name!));
    if (givesSeq && !isChain && mayGiveSeq) decline('its .pipe may have to make a Seq of the result');
    this.countCall();
    const source = this.source(outline);
    if (lengthOf(source) + calls.length > MAX_FUSED) decline(TOO_LONG);
    return { source, ...this.steps(outline), type: 'pipeline', node, isChain, kept: this.kept };
  }

  /** Reads a stage, a terminal or a `flow`. */
  flow(expression: Node): Flow {
    return this.steps(stepsOf([expression], 'flow', this.module));
  }

  private within<Result>(kept: Kept | undefined, read: () => Result): Result {
    const outer = this.kept;
    // If the definition of `b` uses `a`, then `b` holds the arguments of `a` too. So they all come from the outermost
    // variable.
    this.kept ??= kept;
    try {
      return read();
    } finally {
      this.kept = outer;
    }
  }

  private source({ source }: Outline): Pipeline['source'] {
    if (source.type === 'made') return this.call(source, ['source']);
    if (source.type === 'given') {
      return source.args.length === 1 ? this.sequence(source.args[0]!) : decline('it is not given exactly one source');
    }
    const value = this.module.variableOf(source.node)?.value;
    return this.within(value && { node: source.node }, () =>
      this.pipeline(outlineOf(value ?? source.node, this.module)!),
    );
  }

  private steps({ calls, following }: Steps): Flow {
    return {
      type: 'flow',
      calls: calls.map((call) => this.within(call.kept, () => this.call(call, ['stage', 'terminal']))),
      following: following.map(({ checker, nodes, kept }) => {
        const args = this.within(kept, () => nodes.map((node) => this.argument(node)));
        return { type: 'following', checker, args };
      }),
    };
  }

  private call({ name, args }: NamedCall, roles: readonly Role[]): Call {
    this.countCall();
    const fn = functionNamed(name);
    if (!name) decline('a step is not a direct call of an operation of the library');
    if (!fn) decline(`${name} is not an operation that the plugin can see into`);
    const operation = operationBehind(fn);
    if (!roles.includes(operation.role)) decline(`${name} is a ${operation.role}, in the place of a ${roles[0]}`);
    if (args.length > argumentLimitOf(operation.definition)) decline(`${name} is given more arguments than it takes`);

    const operands = args.map((arg, place): Operand => {
      const { role, check } = paramAt(operation.definition.params ?? [], place) ?? {};
      if (role === 'terminal') return this.aggregate(arg);
      if (operation.definition.flattens === 'results' && place === 0) return this.expander(arg);
      if (check === callback || check === optionalCallback) return this.callback(arg);
      return role === 'sequence' ? this.sequence(arg) : this.argument(arg);
    });
    return { type: 'call', id: `${name}_${this.count++}`, name, fn, operation, args: operands, kept: this.kept };
  }

  private countCall(): void {
    this.callsRead++;
    this.checkSize();
  }

  private checkSize(): void {
    if (this.callsRead > MOST_CALLS) decline(TOO_LONG);
  }

  private argument(node: Node): Argument {
    // `nested` catches a refusal and reads that pipeline as an argument. A refusal for size must reach the outer
    // pipeline too.
    this.checkSize();
    if (node.type === 'SpreadElement') decline('its arguments are spread');
    const name = `arg_${this.count++}`;
    return { type: 'argument', node, name, kept: this.kept, ...knowledgeOf(node, this.module) };
  }

  /** A callback that the library only calls. */
  private callback(node: Node): Argument {
    const isReusable = node.type === 'ArrowFunctionExpression' && this.module.isReusable(node);
    return { ...this.argument(node), isOnlyCalled: true, isReusable };
  }

  private expander(node: Node): Argument {
    const argument = this.callback(node);
    const inner = this.kept || this.options.isDefinition ? undefined : this.nested(returnedBy(node));
    this.checkSize();
    const hoisting = inner && hoist(node, inner, this.module, () => `outer_${this.count++}`);
    return { ...argument, inner, hoisting, mayReturnSequence: mayReturnSequence(node, this.module) };
  }

  private sequence(node: Node): Argument | Pipeline {
    return this.nested(node) ?? this.argument(node);
  }

  private nested(expression: Node | undefined): Pipeline | undefined {
    // Inside a definition, always merge. Each use finds the arguments by their places in the variable's array, so the
    // definition must give the same list wherever it is read.
    const merges = this.options.mergesNested || this.options.isDefinition || this.kept;
    const outline = merges && expression && outlineOf(bare(expression), this.module);
    if (!outline || hasTerminal(outline)) return;
    const pipeline = attempt(() => this.pipeline(outline));
    return pipeline instanceof Declined ? undefined : pipeline;
  }

  /** The argument of `grouped` or `summary`. */
  private aggregate(expression: Node): Operand {
    const node = bare(expression);
    if (node.type === 'ObjectExpression') return { type: 'terminals', entries: this.entries(node) };
    const value = this.module.variableOf(node)?.value ?? node;
    if (!makesStep(value, this.module)) return this.argument(expression);
    const flow = this.flow(node);
    return freeCall(value, this.module).name === 'flow' ? flow : flow.calls[0]!;
  }

  private entries({ properties }: ObjectExpression): [string, Operand][] {
    const keys = new Set(['__proto__']);
    return properties.map((property) => {
      const isPlain =
        property.type === 'Property' && property.kind === 'init' && !property.method && !property.computed;
      const name =
        isPlain && (property.key.type === 'Literal' ? property.key.value : (property.key as { name: string }).name);
      if (!isPlain || typeof name !== 'string' || keys.has(name)) decline('its terminals are not plainly named');
      keys.add(name);
      return [name, this.aggregate(property.value)];
    });
  }
}
