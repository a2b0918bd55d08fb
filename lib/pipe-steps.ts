import type { ItemOf } from './types.js';

/**
 * Up to 20 functions, each taking what the one before returns. A type parameter whose step is left out defaults
 * to the one before it, so `U` is always the last result. Further steps must keep that type.
 *
 * A type is inferred from the step after it too, which a step that can return any type needs. The price is that two
 * steps which do not fit are reported at the earlier one.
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

/** As `Mixed`, where no type of items is inferred: only a union whose members differ in their items satisfies it. */
export type MixedUnion<Source> = {
  readonly valueOf: [Source] extends [object] ? IfNarrower<Source, ItemOf<Source>> : never;
};

/** `unknown` if a member of the union lacks some of `AllItems`, and otherwise `never`. */
type IfNarrower<Member, AllItems> = Member extends unknown
  ? [AllItems] extends [ItemOf<Member>]
    ? never
    : unknown
  : never;

/** This is `Source`, since `Zero` is always 0. But TypeScript infers from both branches, and so `Mix` as well. */
export type InferredTwice<Source, Mix, Zero> = Zero extends 0 ? Source : Mix;

/**
 * Shows the first step a union of sequences as one sequence of all their items. A union with a tuple is left
 * alone, since the step is then likely to take it apart.
 */
export type WithAllItems<Mix> = [ItemOf<Mix>] extends [never]
  ? unknown
  : [Extract<Mix, readonly [unknown, ...unknown[]]>] extends [never]
    ? SequenceOf<ItemOf<Mix>, Mix>
    : unknown;

type SequenceOf<Item, Mix> = [Mix] extends [Iterable<unknown>]
  ? Iterable<Item>
  : [Mix] extends [AsyncIterable<unknown>]
    ? AsyncIterable<Item>
    : unknown;
