import { calledStep } from './engine/checks.js';
import { applySteps, STEPS } from './engine/define/steps.js';
import type { InferredTwice, MixedUnion, Plain, Steps, WithAllItems } from './pipe-steps.js';

/**
 * Passes `source` through each function in turn. Any one-argument function will do.
 *
 * @example
 * pipe([3, 1, 2], sorted(), toArray(), (items) => items.length); // => 3
 */
// prettier-ignore
export function pipe<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, T = S, U = T, Zero extends 0 = 0, Mix extends MixedUnion<Mix> = never>(
  source: InferredTwice<A, Mix, Zero>,
  ...steps: Steps<A & WithAllItems<Mix>, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>
): Plain<U, Zero>;
export function pipe(source: unknown, ...steps: unknown[]): unknown {
  // Without a loop, V8 can inline the short pipe that a `flatMap` builds for each item.
  if (steps.length === 1) return calledStep('pipe', steps[0])(source);
  return applySteps('pipe', source, steps);
}

/**
 * Joins functions into one, as a `pipe` that is still waiting for its source.
 *
 * @example
 * const sumOfSquares = flow(map((n: number) => n * n), sum());
 * sumOfSquares([1, 2, 3]); // => 14
 */
// prettier-ignore
export function flow<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, T = S, U = T, Zero extends 0 = 0>(
  ...steps: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>
): (source: A) => Plain<U, Zero>;
export function flow(...steps: unknown[]): (source: unknown) => unknown {
  for (const step of steps) calledStep('flow', step);
  return Object.assign((source: unknown) => applySteps('flow', source, steps), { [STEPS]: steps });
}
