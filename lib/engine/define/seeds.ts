// Finds the values that all runs of a step start from. See `Parameter#seeds`.
import { argsOf, unpack } from '../model/inspect.js';
import type { Parameter } from '../model/parameter.js';
import { inputOf, shapeOf, type View } from '../model/view.js';
import { CALL, stepsIn, type OperationCall, type Step } from './steps.js';

/** The seed of an operation that fills the user's container, which groups can never share. */
export const ONE_TARGET: unique symbol = Symbol();

// These two add to `found`, since every call of `grouped` runs them and `Array#flatMap` is slow.

export function seedsIn(params: readonly Parameter[], args: readonly unknown[], found: unknown[] = []): unknown[] {
  for (let place = 0; place < params.length; place++) {
    const { role, seeds, otherInputs } = params[place]!;
    if (seeds) found.push(...seeds(args[place]));
    if (role === 'terminal') for (const view of otherInputs!.viewsIn(args[place])) seedsOfView(view, found);
  }
  return found;
}

export function seedsOfView(last: View, found: unknown[] = []): unknown[] {
  for (let view = last; inputOf(view) !== undefined; view = inputOf(view)) {
    seedsIn(shapeOf(view).variant.params, argsOf(view), found);
  }
  return found;
}

export function seedsOfCall({ operation, arg }: OperationCall): unknown[] {
  const { params = [] } = operation.definition;
  return seedsIn(params, unpack(params, arg));
}

/** It sees into a `flow`, but not into a function that the user wrote. */
export function seedsOfStep(step: Step): unknown[] {
  return stepsIn(step).flatMap(({ [CALL]: call }) => (call ? seedsOfCall(call) : []));
}
