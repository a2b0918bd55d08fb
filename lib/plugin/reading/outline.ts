// Recognises a chain or a pipe in the syntax tree, and lists its source and its calls. That list is its outline. The
// arguments of the calls are read later, in reader.ts.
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

/** The steps of a pipe or a flow. A nested flow, or a variable that holds steps, is replaced by the steps in it. */
export interface Steps {
  /** The calls up to and including the first terminal. */
  readonly calls: readonly (NamedCall & { readonly kept?: Kept | undefined })[];
  /** The functions after the terminal, grouped by the call of `flow` or `pipe` that they are given to. */
  readonly following: readonly { readonly checker: string; readonly nodes: Node[]; readonly kept: Kept | undefined }[];
}

export interface Outline extends Steps {
  readonly node: Node;
  /** True for `seq(xs).map(f)`, and false for `pipe(xs, map(f))`. */
  readonly isChain: boolean;
  /** True if the pipeline, without its terminal, is a `Seq` and so has methods. */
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

/**
 * Reads the steps `expressions`. `checker` names the function that they are given to, `flow` or `pipe`, for its error
 * messages. `kept` is set if they are written in the definition of a variable.
 */
export function stepsOf(expressions: readonly Node[], checker: string, module: Module, kept?: Kept): Steps {
  const calls: Steps['calls'][number][] = [];
  for (const [place, expression] of expressions.entries()) {
    const step = stepOf(bare(expression), module, kept);
    calls.push(...step.calls);
    // `PipelineReader` declines a pipeline with this many calls, so the rest need not be listed.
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

/**
 * The outline of a call that starts a pipeline: `seq(…)`, `Seq.range(…)`, `range(…)`, `pipe(…)`, or `step(items)` where
 * the variable `step` holds a stage, a terminal or a flow.
 */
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

/**
 * The places where another pipeline may be nested in this one: each argument, and what an arrow of `flatMap` returns.
 */
export function inputsOf({ source, calls }: Outline, module: Module): Node[] {
  const given = calls.flatMap(({ name, args }) =>
    name === 'flatMap' ? args.flatMap((arg) => returnedBy(arg) ?? []) : args,
  );
  if (source.type !== 'pipeline') return [...source.args, ...given].map(bare);
  const earlier = source.node.type === 'CallExpression' ? inputsOf(outlineOf(source.node, module)!, module) : [];
  return [...earlier, ...given.map(bare)];
}
