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
import { freeCall, functionNamed, outlineOf, roleOf, type NamedCall, type Outline } from './outline.js';
import {
  endsInTerminal,
  isInert,
  paramAt,
  partsOf,
  type Argument,
  type Call,
  type Operand,
  type Pipeline,
} from './pipeline.js';

/**
 * True if a nested pipeline or terminal can become part of the outer one without changing the order of effects and
 * checks.
 */
function canBeMerged(operand: Operand): boolean {
  const parts = partsOf(operand);
  const firstChecked = operand.type === 'pipeline' ? 0 : parts.findIndex(({ type }) => type !== 'argument');
  return firstChecked < 0 || parts.slice(firstChecked + 1).every(isInert);
}

export class PipelineReader {
  private count = 0;

  constructor(
    private readonly module: Module,
    private readonly mergesNested: boolean,
  ) {}

  read({ node, isChain, isMade, source, calls }: Outline): Pipeline {
    if (calls.length > MAX_FUSED) decline(`it has more than ${MAX_FUSED} operations`);
    if (!isMade && source.args.length !== 1) decline('seq is not given exactly one source');
    return {
      type: 'pipeline',
      node,
      isChain,
      source: isMade ? this.call(source, ['source']) : this.sequence(source.args[0]!),
      calls: calls.map((step, place) => this.call(step, place < calls.length - 1 ? ['stage'] : ['stage', 'terminal'])),
    };
  }

  private call({ name, args }: NamedCall, roles: readonly Role[]): Call {
    const fn = functionNamed(name);
    if (!name) decline('a step is not a direct call of an operation of the library');
    if (!fn) decline(`${name} is not an operation that the plugin can see into`);
    const operation = operationBehind(fn);
    if (!roles.includes(operation.role)) decline(`${name} is a ${operation.role}, in the place of a ${roles[0]}`);
    if (args.length > argumentLimitOf(operation.definition)) decline(`${name} is given more arguments than it takes`);

    const lastEffect = args.findLastIndex((arg) => !knowledgeOf(arg, this.module).isInert);
    const operands = args.map((arg, place): Operand => {
      const { role, check } = paramAt(operation.definition.params ?? [], place) ?? {};
      if (role === 'terminal') return this.terminal(arg);
      if (operation.definition.flattens === 'results' && place === 0) return this.expander(arg);
      if (check === callback || check === optionalCallback) return this.callback(arg);
      return role === 'sequence' && place >= lastEffect ? this.sequence(arg) : this.argument(arg);
    });
    return { type: 'call', id: `${name}_${this.count++}`, name, fn, operation, args: operands };
  }

  private argument(node: Node): Argument {
    if (node.type === 'SpreadElement') decline('its arguments are spread');
    return { type: 'argument', node, name: `arg_${this.count++}`, ...knowledgeOf(node, this.module) };
  }

  /** A callback that the library only calls. */
  private callback(node: Node): Argument {
    const isReusable = node.type === 'ArrowFunctionExpression' && this.module.isReusable(node);
    return { ...this.argument(node), isOnlyCalled: true, isReusable };
  }

  private expander(node: Node): Argument {
    const argument = this.callback(node);
    const inner = this.nested(returnedBy(node));
    const hoisting = inner && hoist(node, inner, this.module, () => `outer_${this.count++}`);
    return { ...argument, inner, hoisting, mayReturnSequence: mayReturnSequence(node, this.module) };
  }

  private sequence(node: Node): Argument | Pipeline {
    const pipeline = this.nested(node);
    return pipeline && canBeMerged(pipeline) ? pipeline : this.argument(node);
  }

  private nested(expression: Node | undefined): Pipeline | undefined {
    const node = expression && bare(expression);
    const outline = this.mergesNested && node?.type === 'CallExpression' && outlineOf(node, this.module);
    if (!outline || outline.node !== node) return;
    const pipeline = attempt(() => this.read(outline));
    return pipeline instanceof Declined || endsInTerminal(pipeline) ? undefined : pipeline;
  }

  /** The argument of `grouped` or `summary`. */
  private terminal(expression: Node): Operand {
    const node = bare(expression);
    const call = freeCall(node, this.module);
    let operand: Operand;
    if (node.type === 'ObjectExpression') operand = { type: 'terminals', entries: this.entries(node) };
    else if (roleOf(call.name) === 'terminal') operand = this.call(call, ['terminal']);
    else operand = this.argument(expression);
    return canBeMerged(operand)
      ? operand
      : decline('a terminal inside another has an argument that may have an effect');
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
      return [name, this.terminal(property.value)];
    });
  }
}
