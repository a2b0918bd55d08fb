// Finds the values that all runs of a step start from. See `Parameter#seeds`.
import type { Parameter } from '../model/definition.js';
import { argsOf, unpack } from '../model/inspect.js';
import { shapeOf, type View } from '../model/view.js';
import type { Operation } from './operation.js';
import { STEPS } from './steps.js';

/** The property in which a step keeps the call that made it. */
export const CALL: unique symbol = Symbol();

/** An operation with its checked argument. */
export interface OperationCall {
  readonly operation: Operation;
  readonly arg: unknown;
  readonly isAsync?: boolean;
}

export function seedsIn(params: readonly Parameter[], args: readonly unknown[]): unknown[] {
  return params.flatMap(({ role, seeds, views }, place) =>
    role === 'terminal' ? views!(args[place]).flatMap(seedsOfView) : (seeds?.(args[place]) ?? []),
  );
}

export function seedsOfView(terminal: View): unknown[] {
  return seedsIn(shapeOf(terminal).variant.params, argsOf(terminal));
}

/** It sees into a `flow`, but not into a function that the user wrote. */
export function seedsOfStep(step: unknown): unknown[] {
  const { [CALL]: call, [STEPS]: steps = [] } = step as { [CALL]?: OperationCall; [STEPS]?: unknown[] };
  if (!call) return steps.flatMap(seedsOfStep);
  const { params = [] } = call.operation.definition;
  return seedsIn(params, unpack(params, call.arg));
}
