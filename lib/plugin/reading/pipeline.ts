// The tree that the plugin makes of a pipeline's source text.
import type { Node } from 'oxc-parser';
import type { Operation } from '../../engine/define/operation.js';
import type { Parameter } from '../../engine/model/definition.js';
import { memberOf } from './expressions.js';

/** What the text tells of an expression's value. */
export interface Knowledge {
  /** True if evaluating it has no effect, so that it may come before the checks of earlier calls. */
  readonly isInert: boolean;
  readonly literal?: { readonly value: unknown };
  /** How many arguments it can see, if it is certain to be a function. */
  readonly arity?: number;
}

/** An expression of the user's. It stays where it is, and becomes an argument. */
export interface Argument extends Knowledge {
  readonly type: 'argument';
  readonly node: Node;
  /** The parameter that receives it. */
  readonly name: string;
  /** The pipeline that a callback of `flatMap` returns. */
  readonly inner?: Pipeline | undefined;
  readonly hoisting?: Hoisting | undefined;
  /** True for a callback of `flatMap` that gets its result from a function which may build a pipeline. */
  readonly mayReturnSequence?: boolean;
  /** True for a callback that the library only calls. It inspects some, such as comparators. */
  readonly isOnlyCalled?: boolean;
  /** True for an arrow whose first closure can stand in for all later ones. */
  readonly isReusable?: boolean;
  /** Set once it has been hoisted: the variables that it takes before its own arguments. */
  leading?: readonly string[];
}

/** What has been taken out of a callback of `flatMap`. */
export interface Hoisting {
  /** The arguments that were moved out, which are the last ones of the inner pipeline. */
  readonly moved: readonly Argument[];
  /** The callback's parameters that they use, and the variable that receives each. */
  readonly captured: readonly string[];
  readonly variables: readonly string[];
}

export interface Call {
  readonly type: 'call';
  /** What the names of its variables begin with. */
  readonly id: string;
  readonly name: string;
  readonly fn: object;
  readonly operation: Operation;
  readonly args: readonly Operand[];
}

/** The object of terminals that `summary` takes. */
export interface Terminals {
  readonly type: 'terminals';
  readonly entries: readonly (readonly [key: string, terminal: Operand])[];
}

export interface Pipeline {
  readonly type: 'pipeline';
  readonly node: Node;
  readonly isChain: boolean;
  readonly source: Argument | Call | Pipeline;
  readonly calls: readonly Call[];
}

export type Operand = Argument | Call | Terminals | Pipeline;

/** In the order of the text. */
export function partsOf(operand: Operand): readonly Operand[] {
  if (operand.type === 'call') return operand.args;
  if (operand.type === 'terminals') return operand.entries.map(([, terminal]) => terminal);
  return operand.type === 'pipeline' ? [operand.source, ...operand.calls] : [];
}

export function argumentsIn(operand: Operand): Argument[] {
  return operand.type === 'argument'
    ? [operand, ...(operand.hoisting?.moved ?? [])]
    : partsOf(operand).flatMap(argumentsIn);
}

export const isInert = (operand: Operand) => argumentsIn(operand).every((argument) => argument.isInert);

export const endsInTerminal = ({ calls }: Pipeline) => calls.at(-1)?.operation.role === 'terminal';

/** The calls that make a pipeline and those nested in it. */
export function callsIn(operand: Operand): Node[] {
  if (operand.type === 'argument') return operand.inner ? callsIn(operand.inner) : [];
  const nested = partsOf(operand).flatMap(callsIn);
  return operand.type === 'pipeline' ? [...methodCallsIn(operand.node), ...nested] : nested;
}

function methodCallsIn(node: Node): Node[] {
  const object = node.type === 'CallExpression' && memberOf(node.callee)?.object;
  return object ? [node, ...methodCallsIn(object)] : [node];
}

/** The user's expressions that are read as sequences, apart from those inside a callback. */
export function sourcesIn(operand: Operand, isSequence = false): Argument[] {
  if (operand.type === 'argument') return isSequence ? [operand] : [];
  const params = operand.type === 'call' ? (operand.operation.definition.params ?? []) : [];
  const takesSequence = (place: number) => operand.type === 'pipeline' || paramAt(params, place)?.role === 'sequence';
  return partsOf(operand).flatMap((part, place) => sourcesIn(part, takesSequence(place)));
}

export function paramAt(params: readonly Parameter[], place: number): Parameter | undefined {
  return params[place] ?? (params.at(-1)?.isRest ? params.at(-1) : undefined);
}
