/**
 * Up to 20 functions, each taking what the one before returns. A type parameter whose step is left out defaults
 * to the one before it, so `U` is always the last result. Further steps must keep that type.
 */
// prettier-ignore
export type Steps<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U> = [
  step1?: (input: A) => B,
  step2?: (input: B) => C,
  step3?: (input: C) => D,
  step4?: (input: D) => E,
  step5?: (input: E) => F,
  step6?: (input: F) => G,
  step7?: (input: G) => H,
  step8?: (input: H) => I,
  step9?: (input: I) => J,
  step10?: (input: J) => K,
  step11?: (input: K) => L,
  step12?: (input: L) => M,
  step13?: (input: M) => N,
  step14?: (input: N) => O,
  step15?: (input: O) => P,
  step16?: (input: P) => Q,
  step17?: (input: Q) => R,
  step18?: (input: R) => S,
  step19?: (input: S) => T,
  step20?: (input: T) => U,
  ...more: ((input: NoInfer<U>) => NoInfer<U>)[],
];

/**
 * The last step's result, which must not be inferred from what the caller expects. `NoInfer` would see to that,
 * but it stays in the user's type, where it breaks spreading and emitted declarations. This lookup is opaque to
 * inference as long as `Zero` is a type parameter, and leaves plain `Result` at the call, a generic one included.
 */
export type Plain<Result, Zero extends 0> = [Result][Zero];
