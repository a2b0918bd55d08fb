import { calledStep, type Callback } from '../checks.js';

/** The property in which a `flow` keeps its steps. */
export const STEPS: unique symbol = Symbol();

export function applySteps(name: string, input: unknown, steps: readonly unknown[]): unknown {
  // All are checked before any runs, so that a mistake at the end costs no one-shot source its items.
  for (let place = 0; place < steps.length; place++) calledStep(name, steps[place]);
  let result = input;
  for (let place = 0; place < steps.length; place++) result = (steps[place] as Callback)(result);
  return result;
}
