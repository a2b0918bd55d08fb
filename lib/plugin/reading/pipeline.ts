// A pipeline as the source text has it.
import type { Node } from 'oxc-parser';
import type { Operation } from '../../engine/define/operation.js';
import { memberOf } from './expressions.js';

/** What the text tells of an expression's value. */
export interface Knowledge {
  /** True if evaluating it has no effect, so that it may come before the checks of earlier steps. */
  readonly isInert: boolean;
  readonly literal?: { readonly value: unknown };
  /** How many arguments it can see, if it is certain to be a function. */
  readonly arity?: number;
}

/** An expression of the user's. It stays where it is, and becomes an argument. */
export interface Slot extends Knowledge {
  readonly type: 'slot';
  readonly node: Node;
  /** The parameter that receives it. */
  readonly name: string;
  /** The pipeline that a callback of `flatMap` returns. */
  readonly inner?: Pipeline | undefined;
  readonly lifting?: Lifting | undefined;
  /** True for a callback that no check looks into. */
  readonly isOnlyCalled?: boolean;
  /** Set once it has been lifted: the variables that it takes before its own arguments. */
  leading?: readonly string[];
}

/** What has been taken out of a callback of `flatMap`. */
export interface Lifting {
  /** The last slots of its pipeline. */
  readonly slots: readonly Slot[];
  /** The callback's parameters that they use, and the variable that receives each. */
  readonly captured: readonly string[];
  readonly variables: readonly string[];
}

export interface Step {
  readonly type: 'step';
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
  readonly source: Slot | Step | Pipeline;
  readonly steps: readonly Step[];
}

export type Operand = Slot | Step | Terminals | Pipeline;

/** In the order of the text. */
export function partsOf(operand: Operand): readonly Operand[] {
  if (operand.type === 'step') return operand.args;
  if (operand.type === 'terminals') return operand.entries.map(([, terminal]) => terminal);
  return operand.type === 'pipeline' ? [operand.source, ...operand.steps] : [];
}

export function slotsIn(operand: Operand): Slot[] {
  return operand.type === 'slot' ? [operand, ...(operand.lifting?.slots ?? [])] : partsOf(operand).flatMap(slotsIn);
}

export const isInert = (operand: Operand) => slotsIn(operand).every((slot) => slot.isInert);

export const endsInTerminal = ({ steps }: Pipeline) => steps.at(-1)?.operation.role === 'terminal';

/** The calls that make a pipeline and those nested in it. */
export function callsIn(operand: Operand): Node[] {
  if (operand.type === 'slot') return operand.inner ? callsIn(operand.inner) : [];
  const nested = partsOf(operand).flatMap(callsIn);
  return operand.type === 'pipeline' ? [...methodCallsIn(operand.node), ...nested] : nested;
}

function methodCallsIn(node: Node): Node[] {
  const object = node.type === 'CallExpression' && memberOf(node.callee)?.object;
  return object ? [node, ...methodCallsIn(object)] : [node];
}
