import { calledStep, type Callback } from '../checks.js';
import type { Operation } from './operation.js';

/** The property in which a `flow` keeps its steps. */
export const STEPS: unique symbol = Symbol();

/** The property in which a step keeps the call that made it. */
export const CALL: unique symbol = Symbol();

/** An operation with its checked argument. */
export interface OperationCall {
  readonly operation: Operation;
  readonly arg: unknown;
  readonly isAsync?: boolean;
}

/** A function in a pipe. A function that the user wrote has neither `CALL` nor `STEPS`. */
export type Step = Callback & { readonly [CALL]?: OperationCall; readonly [STEPS]?: readonly Step[] };

/** The steps of a `flow`, with those of nested flows in their place. Any other function is one step. */
export function stepsIn(step: Step): Step[] {
  return step[STEPS]?.flatMap(stepsIn) ?? [step];
}

export function applySteps(name: string, input: unknown, steps: readonly unknown[]): unknown {
  // Every step is checked before the first one runs. Otherwise a mistake in the last step could use up a one-shot
  // source before the error is thrown.
  for (let place = 0; place < steps.length; place++) calledStep(name, steps[place]);
  let result = input;
  for (let place = 0; place < steps.length; place++) {
    // Called as `steps[place](…)`, it would get the array as its `this`.
    const step = steps[place] as Callback;
    result = step(result);
  }
  return result;
}
