// Recognises the three ways to write a pipeline, without looking at any argument.
import type { CallExpression, Node } from 'oxc-parser';
import { operationBehind } from '../../engine/define/define.js';
import type { Role } from '../../engine/define/operation.js';
import { OPERATIONS } from '../../methods.generated.js';
import { bare, memberOf } from './expressions.js';
import type { Module } from './module.js';

/** A call of a method or free function. The name is missing where it is not the library's. */
export interface NamedCall {
  readonly name: string | undefined;
  readonly args: readonly Node[];
}

export interface Outline {
  readonly node: CallExpression;
  readonly isChain: boolean;
  /**
   * True if `source` is a source of the library, such as `range(n)`. False if it is `seq(items)` or `pipe(items, …)`.
   */
  readonly isMade: boolean;
  readonly source: NamedCall;
  readonly calls: readonly NamedCall[];
}

const FUNCTIONS = new Map<string | undefined, object>(
  OPERATIONS.map((fn) => [operationBehind(fn).definition.name, fn]),
);

export const functionNamed = (name: string | undefined) => FUNCTIONS.get(name);

export function roleOf(name: string | undefined): Role | undefined {
  const fn = functionNamed(name);
  return fn && operationBehind(fn).role;
}

export function freeCall(expression: Node, module: Module): NamedCall {
  const node = bare(expression);
  if (node.type !== 'CallExpression') return { name: undefined, args: [] };
  return { name: module.exportOf(node.callee), args: node.arguments };
}

/** The pipeline that is all in one call: `seq(…)`, `Seq.range(…)`, `range(…)` or `pipe(…)`. */
function startOf(node: CallExpression, module: Module): Outline | undefined {
  const call = freeCall(node, module);
  const { name, args } = call;
  if (name === 'seq') return { node, isChain: true, isMade: false, source: call, calls: [] };
  if (roleOf(name) === 'source') return { node, isChain: false, isMade: true, source: call, calls: [] };
  if (name === 'pipe' && args.length > 1) {
    const calls = args.slice(1).map((step) => freeCall(step, module));
    return { node, isChain: false, isMade: false, source: { name, args: args.slice(0, 1) }, calls };
  }
  const member = memberOf(node.callee);
  if (member && roleOf(member.name) === 'source' && module.exportOf(member.object) === 'Seq') {
    return { node, isChain: true, isMade: true, source: { name: member.name, args }, calls: [] };
  }
}

/**
 * The pipeline at the start of a chain of method calls, up to its first terminal. It adds the chain's calls to `seen`.
 */
export function outlineOf(last: CallExpression, module: Module, seen?: Set<Node>): Outline | undefined {
  const methods: (NamedCall & { node: CallExpression })[] = [];
  let start: Outline | undefined;
  for (let node: Node = last; !start;) {
    if (node.type !== 'CallExpression') return;
    seen?.add(node);
    if ((start = startOf(node, module))) break;
    const member = memberOf(node.callee);
    if (!member) return;
    methods.push({ node, name: member.name, args: node.arguments });
    node = member.object;
  }
  if (!start.isChain) return start;
  const terminal = methods.reverse().findIndex(({ name }) => roleOf(name) === 'terminal');
  const calls = terminal < 0 ? methods : methods.slice(0, terminal + 1);
  return { ...start, node: calls.at(-1)?.node ?? start.node, calls };
}
