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
 * The result type of a pipe's last step. TypeScript must not infer it from the type that the caller expects. `NoInfer`
 * would prevent that, but it stays visible in the user's types, where it breaks spreading and declaration files. This
 * indexed access blocks inference while `Zero` is a type parameter, and resolves to plain `Result` at the call.
 */
export type Plain<Result, Zero extends 0> = [Result][Zero];
