// Recognises the ways to write a pipeline, without looking at any argument of an operation.
import type { CallExpression, Node } from 'oxc-parser';
import { operationBehind } from '../../engine/define/define.js';
import type { Role } from '../../engine/define/operation.js';
import { OPERATIONS } from '../../methods.generated.js';
import { bare, memberOf } from './expressions.js';
import { returnedBy } from './knowledge.js';
import type { Module } from './module.js';
import type { Kept } from './pipeline.js';

/** A call of a method or free function. The name is missing where it is not the library's. */
export interface NamedCall {
  readonly name: string | undefined;
  readonly args: readonly Node[];
}

/** The steps of a pipe or a flow, with nested flows and kept steps resolved. */
export interface Steps {
  /** Those up to the first terminal. */
  readonly calls: readonly (NamedCall & { readonly kept?: Kept | undefined })[];
  /** Those after it, in one list for each `flow` or `pipe` that has some. */
  readonly following: readonly { readonly checker: string; readonly nodes: Node[]; readonly kept: Kept | undefined }[];
}

export interface Outline extends Steps {
  readonly node: Node;
  /** True if its calls are methods. */
  readonly isChain: boolean;
  /** True if it gives a `Seq`, unless it ends in a terminal. */
  readonly givesSeq: boolean;
  readonly source:
    | { readonly type: 'given'; readonly args: readonly Node[] } // `seq(items)` or `pipe(items, …)`
    | ({ readonly type: 'made' } & NamedCall) // `range(n)`
    | { readonly type: 'pipeline'; readonly node: Node }; // the name of a kept one, or what comes before `.pipe`
}

/**
 * The most calls that are read for one pipeline, with all that is nested in it. Without a limit, variables that each
 * use the one before twice would double the work at every step.
 */
export const MOST_CALLS = 200;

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

/** True for a call that makes a step: a stage, a terminal or a `flow`. */
export function makesStep(expression: Node, module: Module): boolean {
  const { name } = freeCall(expression, module);
  return name === 'flow' || roleOf(name) === 'stage' || roleOf(name) === 'terminal';
}

export const hasTerminal = ({ calls }: Steps) => roleOf(calls.at(-1)?.name) === 'terminal';

/** `checker` is the function that is given `expressions`. They are inside the definition of `kept`, if that is set. */
export function stepsOf(expressions: readonly Node[], checker: string, module: Module, kept?: Kept): Steps {
  const calls: Steps['calls'][number][] = [];
  for (const [place, expression] of expressions.entries()) {
    const step = stepOf(bare(expression), module, kept);
    calls.push(...step.calls);
    // The reader declines so many, so the rest need not be listed.
    if (calls.length > MOST_CALLS) break;
    if (!hasTerminal(step)) continue;
    const nodes = expressions.slice(place + 1);
    return { calls, following: nodes.length > 0 ? [...step.following, { checker, nodes, kept }] : step.following };
  }
  return { calls, following: [] };
}

function stepOf(node: Node, module: Module, kept: Kept | undefined): Steps {
  const value = module.variableOf(node)?.value;
  if (value && makesStep(value, module)) return stepOf(value, module, kept ?? { node });
  const call = freeCall(node, module);
  const isFlow = call.name === 'flow' && call.args.length > 0;
  return isFlow ? stepsOf(call.args, 'flow', module, kept) : { calls: [{ ...call, kept }], following: [] };
}

const NO_STEPS: Steps = { calls: [], following: [] };

/** The pipeline that is all in one call: `seq(…)`, `Seq.range(…)`, `range(…)`, `pipe(…)`, or that of a kept step. */
function startOf(node: CallExpression, module: Module): Outline | undefined {
  const { name, args } = freeCall(node, module);
  const chain = { ...NO_STEPS, node, isChain: true, givesSeq: true };
  const pipe = { ...NO_STEPS, node, isChain: false, givesSeq: false };
  if (name === 'seq') return { ...chain, source: { type: 'given', args } };
  if (roleOf(name) === 'source') return { ...pipe, source: { type: 'made', name, args } };
  if (name === 'pipe' && args.length > 1) {
    return { ...pipe, source: { type: 'given', args: args.slice(0, 1) }, ...stepsOf(args.slice(1), name, module) };
  }
  const member = memberOf(node.callee);
  if (member && roleOf(member.name) === 'source' && module.exportOf(member.object) === 'Seq') {
    return { ...chain, source: { type: 'made', name: member.name, args } };
  }
  const callee = module.variableOf(bare(node.callee))?.value;
  if (callee && makesStep(callee, module)) {
    return { ...pipe, source: { type: 'given', args }, ...stepOf(bare(node.callee), module, undefined) };
  }
}

function methodCallOf(node: CallExpression, module: Module): Outline | undefined {
  const member = memberOf(node.callee);
  const before = member && outlineOf(member.object, module);
  if (!before?.givesSeq || hasTerminal(before)) return;
  const source = { type: 'pipeline', node: before.node } as const;
  const { name } = member!;
  if (name === 'pipe')
    return { node, isChain: false, givesSeq: true, source, ...stepsOf(node.arguments, name, module) };
  const call = { name, args: node.arguments };
  if (before.isChain) return { ...before, node, calls: [...before.calls, call] };
  return { node, isChain: true, givesSeq: true, source, calls: [call], following: [] };
}

function readOutline(node: Node, module: Module): Outline | undefined {
  if (node.type === 'CallExpression') return startOf(node, module) ?? methodCallOf(node, module);
  const value = module.variableOf(node)?.value;
  const kept = value && outlineOf(value, module);
  if (!kept || hasTerminal(kept)) return;
  return { ...NO_STEPS, node, isChain: false, givesSeq: kept.givesSeq, source: { type: 'pipeline', node } };
}

/** Each variable's outline needs those of the variables before it, so they are remembered. */
const outlines = new WeakMap<Module, Map<Node, Outline | undefined>>();

/** The pipeline that an expression is, if any. A call after its terminal is no part of it. */
export function outlineOf(node: Node, module: Module): Outline | undefined {
  if (!outlines.has(module)) outlines.set(module, new Map());
  const known = outlines.get(module)!;
  if (!known.has(node)) known.set(node, readOutline(node, module));
  return known.get(node);
}

/** The expressions that may be pipelines nested in this one: its arguments, and what an arrow of `flatMap` returns. */
export function inputsOf({ source, calls }: Outline, module: Module): Node[] {
  const given = calls.flatMap(({ name, args }) =>
    name === 'flatMap' ? args.flatMap((arg) => returnedBy(arg) ?? []) : args,
  );
  if (source.type !== 'pipeline') return [...source.args, ...given].map(bare);
  const earlier = source.node.type === 'CallExpression' ? inputsOf(outlineOf(source.node, module)!, module) : [];
  return [...earlier, ...given.map(bare)];
}
