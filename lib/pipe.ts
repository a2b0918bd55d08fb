import { callback } from './engine/checks.js';
import { uncalledName } from './pipe-marks.js';
import type { Plain, Steps } from './pipe-steps.js';

function checkSteps(name: string, steps: readonly unknown[]): void {
  for (let place = 0; place < steps.length; place++) {
    const operation = uncalledName(callback(name, steps[place]));
    if (operation) {
      throw new TypeError(
        `${name}: ${operation} must be called to make a step; write ${operation}() with any arguments`,
      );
    }
  }
}

export function applySteps(name: string, input: unknown, steps: readonly unknown[]): unknown {
  // All are checked before any runs, so that a mistake at the end costs no one-shot source its items.
  checkSteps(name, steps);
  let result = input;
  for (let place = 0; place < steps.length; place++) result = callback(name, steps[place])(result);
  return result;
}

/**
 * Passes `source` through each function in turn. Any one-argument function will do.
 *
 * @example
 * pipe([3, 1, 2], sorted(), toArray(), (items) => items.length); // => 3
 */
// prettier-ignore
export function pipe<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, T = S, U = T, Zero extends 0 = 0>(
  source: A,
  ...steps: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>
): Plain<U, Zero>;
export function pipe(source: unknown, ...steps: unknown[]): unknown {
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
  checkSteps('flow', steps);
  return (source) => applySteps('flow', source, steps);
}
