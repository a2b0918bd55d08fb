// The tree that the plugin makes of a pipeline's source text.
import type { Node } from 'oxc-parser';
import type { Operation } from '../../engine/define/operation.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { memberOf } from './expressions.js';

/** What can be known of an expression's value from its source text alone. */
export interface Knowledge {
  /**
   * True if evaluating the expression has no effect. Then nobody can tell if that happens before earlier calls are
   * checked.
   */
  readonly isInert: boolean;
  readonly literal?: { readonly value: unknown };
  /** Set if the value is certain to be a function: how many arguments that function can read. */
  readonly arity?: number;
}

/**
 * One use of a variable that holds a pipeline or a step, such as `open` in `open.sum()`. The plugin reads the
 * variable's definition as if it were written at the use. At run time the variable holds an array of the definition's
 * arguments, already checked.
 */
export interface Kept {
  readonly node: Node;
}

/**
 * An expression that the user has passed to an operation. Its text stays in place, and becomes an argument of the
 * generated function.
 */
export interface Argument extends Knowledge {
  readonly type: 'argument';
  readonly node: Node;
  /** The name of the generated function's parameter for this argument. */
  readonly name: string;
  /**
   * Set if the expression is written in the definition of a variable. Its value then comes from that variable's array.
   */
  readonly kept: Kept | undefined;
  /** The pipeline that a callback of `flatMap` returns. */
  readonly inner?: Pipeline | undefined;
  readonly hoisting?: Hoisting | undefined;
  /** True for a callback of `flatMap` that gets its result from a function which may build a pipeline. */
  readonly mayReturnSequence?: boolean;
  /**
   * True for a callback that the library only calls. False for one that it also inspects, as it does a comparator's
   * `length`.
   */
  readonly isOnlyCalled?: boolean;
  /** True for an arrow that captures no local variable, so that its first closure can be used for every later run. */
  readonly isReusable?: boolean;
  /** Set if the argument was moved out of a `flatMap` callback: the variables to pass it before its own arguments. */
  leading?: readonly string[];
}

/** What hoisting.ts has moved out of a `flatMap` callback that returns a pipeline. */
export interface Hoisting {
  /** The arguments that were moved out, which are the last ones of the inner pipeline. */
  readonly moved: readonly Argument[];
  /** The parameters of the `flatMap` callback that the moved arrows use. `variables` has the loop's name for each. */
  readonly captured: readonly string[];
  readonly variables: readonly string[];
}

export interface Call {
  readonly type: 'call';
  /** A prefix for the names of the variables that are generated for this call. */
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

/**
 * The functions after a terminal. `checker` is `flow` or `pipe`, whichever they are given to, and is named in errors.
 */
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

/** The direct parts of an operand, in the order in which JavaScript evaluates them. */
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

/** The syntax nodes that fusing an operand replaces: the calls of its pipelines, and the uses of variables in it. */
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
