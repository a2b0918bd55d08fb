// A seed is the initial value of a `reduce`, `scan` or `mapAccum`, which all groups start from. This file finds the
// seeds of an aggregate, and lets those operations report their states to the guard in seed-guard.ts.
import { CALL, stepsIn, type Step } from '../engine/define/steps.js';
import type { Writer } from '../engine/model/code.js';
import { unpack } from '../engine/model/inspect.js';
import type { Parameter } from '../engine/model/parameter.js';
import { argOf, inputOf, shapeOf, type View } from '../engine/model/view.js';
import { readsGroup } from './source.js';

/** The seed of an operation that fills the user's container, which groups can never share. */
export const ONE_TARGET: unique symbol = Symbol();

// These add to `found`, since every call of `grouped` runs them and `Array#flatMap` is slow.

/** The seeds in the arguments of one call. `arg` is as a view holds it. */
export function seedsIn(params: readonly Parameter[] = [], arg: unknown, found: unknown[] = []): unknown[] {
  const args = unpack(params, arg);
  for (let place = 0; place < params.length; place++) {
    const { role, seeds, otherInputs } = params[place]!;
    if (seeds) found.push(...seeds(args[place]));
    if (role === 'terminal') for (const view of otherInputs!.viewsIn(args[place])) seedsOfView(view, found);
  }
  return found;
}

export function seedsOfView(view: View, found: unknown[] = []): unknown[] {
  return view ? seedsOfView(inputOf(view), seedsIn(shapeOf(view).variant.params, argOf(view), found)) : found;
}

/** The seeds of an operation's step, or of a `flow`. It cannot look into a function that the user wrote. */
export function seedsOfStep(step: Step): unknown[] {
  return stepsIn(step).flatMap(({ [CALL]: call }) => (call ? seedsIn(call.operation.definition.params, call.arg) : []));
}

/** Notes whether the reducers that start from a seed ever return anything else. */
export class SeedWatch {
  isUsed = false;
  isReplaced = false;

  constructor(private readonly seed: object) {}

  see(state: unknown): void {
    this.isUsed = true;
    this.isReplaced ||= state !== this.seed;
  }
}

/** A reducer may be deep within a flow, where it knows of no guard. So it finds its watch by its seed. */
export const watches = new WeakMap<object, SeedWatch>();

/** Undefined unless groups share this seed. An operation with a seed must show this watch each of its states. */
export function watchOf(seed: unknown): SeedWatch | undefined {
  return watches.get(seed as object);
}

/** The code of `watchOf(seed)?.see(current)`. Only an aggregate has it, as it makes a tight loop half again as slow. */
export function watchCode({ plan, state, use }: Writer, seed: string, current: string): string {
  return readsGroup(plan.shape) ? `${state('watch', `${use(watchOf)}(${seed})`)}?.see(${current});` : '';
}
