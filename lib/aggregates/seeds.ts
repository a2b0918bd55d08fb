// Finds the values that all runs of a step start from. See `Parameter#seeds`.
import { CALL, stepsIn, type OperationCall, type Step } from '../engine/define/steps.js';
import { argsOf, unpack } from '../engine/model/inspect.js';
import type { Parameter } from '../engine/model/parameter.js';
import { inputOf, shapeOf, type View } from '../engine/model/view.js';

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
