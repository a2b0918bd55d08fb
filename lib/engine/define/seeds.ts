// Finds the values that all runs of a step start from. See `Parameter#seeds`.
import { argsOf, chainOf, unpack } from '../model/inspect.js';
import type { Parameter } from '../model/parameter.js';
import { shapeOf, type View } from '../model/view.js';
import { CALL, stepsIn, type OperationCall, type Step } from './steps.js';

/** The seed of an operation that fills the user's container, which groups can never share. */
export const ONE_TARGET: unique symbol = Symbol();

export function seedsIn(params: readonly Parameter[], args: readonly unknown[]): unknown[] {
  return params.flatMap(({ role, seeds, views }, place) =>
    role === 'terminal' ? views!(args[place]).flatMap(seedsOfView) : (seeds?.(args[place]) ?? []),
  );
}

export function seedsOfView(last: View): unknown[] {
  return chainOf(last).flatMap((view) => seedsIn(shapeOf(view).variant.params, argsOf(view)));
}

export function seedsOfCall({ operation, arg }: OperationCall): unknown[] {
  const { params = [] } = operation.definition;
  return seedsIn(params, unpack(params, arg));
}

/** It sees into a `flow`, but not into a function that the user wrote. */
export function seedsOfStep(step: Step): unknown[] {
  return stepsIn(step).flatMap(({ [CALL]: call }) => (call ? seedsOfCall(call) : []));
}
