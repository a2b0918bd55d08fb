// The tree that the plugin makes of a pipeline's source text.
import type { Node } from 'oxc-parser';
import type { Operation } from '../../engine/define/operation.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { memberOf } from './expressions.js';

/** What the text tells of an expression's value. */
export interface Knowledge {
  /** True if evaluating it has no effect, so that it may come before the checks of earlier calls. */
  readonly isInert: boolean;
  readonly literal?: { readonly value: unknown };
  /** How many arguments it can see, if it is certain to be a function. */
  readonly arity?: number;
}

/**
 * A use of a variable whose definition has been read in the place of its name. The definition is rewritten too, so that
 * the variable holds an array of its arguments, already checked.
 */
export interface Kept {
  readonly node: Node;
}

/** An expression of the user's. It stays where it is, and becomes an argument. */
export interface Argument extends Knowledge {
  readonly type: 'argument';
  readonly node: Node;
  /** The parameter that receives it. */
  readonly name: string;
  /** Set if it is written in the definition of a variable, and so arrives in that. */
  readonly kept: Kept | undefined;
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
  readonly kept?: Kept | undefined;
}

/** The object of terminals that `summary` takes. */
export interface Terminals {
  readonly type: 'terminals';
  readonly entries: readonly (readonly [key: string, terminal: Operand])[];
}

/** The functions after a terminal in one `flow` or `pipe`, which is their `checker`. */
export interface Following {
  readonly type: 'following';
  readonly checker: string;
  readonly args: readonly Argument[];
}

/** Steps that have no source yet. */
export interface Flow {
  readonly type: 'flow';
  readonly calls: readonly Call[];
  readonly following: readonly Following[];
}

export interface Pipeline extends Omit<Flow, 'type'> {
  readonly type: 'pipeline';
  readonly node: Node;
  readonly isChain: boolean;
  readonly source: Argument | Call | Pipeline;
  readonly kept: Kept | undefined;
}

export type Operand = Argument | Call | Terminals | Following | Flow | Pipeline;

/** In the order in which they are evaluated. */
export function partsOf(operand: Operand): readonly Operand[] {
  switch (operand.type) {
    case 'argument':
      return [];
    case 'call':
    case 'following':
      return operand.args;
    case 'terminals':
      return operand.entries.map(([, terminal]) => terminal);
    case 'flow':
      return [...operand.calls, ...operand.following];
    case 'pipeline':
      return [operand.source, ...operand.calls, ...operand.following];
  }
}

/** An operand and all its parts, however deep. A pipeline in a callback is not among them. */
export function allIn(operand: Operand): Operand[] {
  const all: Operand[] = [];
  function add(part: Operand): void {
    all.push(part);
    partsOf(part).forEach(add);
  }
  add(operand);
  return all;
}

export const functionsAfter = ({ following }: Flow | Pipeline) => following.flatMap(({ args }) => args);

export function argumentsIn(operand: Operand): Argument[] {
  return allIn(operand).flatMap((part) => (part.type === 'argument' ? [part, ...(part.hoisting?.moved ?? [])] : []));
}

export const endsInTerminal = ({ calls }: Flow | Pipeline) => calls.at(-1)?.operation.role === 'terminal';

/** The expressions that are rewritten along with an operand: its pipelines, and the names of what is kept. */
export function nodesIn(operand: Operand): Node[] {
  return allIn(operand).flatMap((part) => {
    if ('kept' in part && part.kept) return part.kept.node;
    if (part.type === 'pipeline') return methodCallsIn(part.node);
    return part.type === 'argument' && part.inner ? nodesIn(part.inner) : [];
  });
}

/** A call, and those before it in a chain. */
export function methodCallsIn(node: Node): Node[] {
  const object = node.type === 'CallExpression' && memberOf(node.callee)?.object;
  return object && object.type === 'CallExpression' ? [node, ...methodCallsIn(object)] : [node];
}

/** The user's expressions that are read as sequences, apart from those inside a callback. */
export function sourcesIn(operand: Operand, isSequence = false): Argument[] {
  if (operand.type === 'argument') return isSequence ? [operand] : [];
  const params = operand.type === 'call' ? (operand.operation.definition.params ?? []) : [];
  const takesSequence = (place: number) =>
    operand.type === 'pipeline' ? place === 0 : paramAt(params, place)?.role === 'sequence';
  return partsOf(operand).flatMap((part, place) => sourcesIn(part, takesSequence(place)));
}

export function paramAt(params: readonly Parameter[], place: number): Parameter | undefined {
  return params[place] ?? (params.at(-1)?.isRest ? params.at(-1) : undefined);
}
