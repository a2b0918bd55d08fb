// The kinds of argument that an operation takes.
import type { Callback } from '../checks.js';
import type { Shape } from './shape.js';
import type { View } from './view.js';

/** How an operation calls a callback. What happens to a promise from it follows from this. */
export interface CallbackUse {
  /**
   * | `item`           | `(item, index)`, once for each item of the input |
   * | `itemUntilFalse` | the same, until it has given false               |
   * | `pair`           | `(value, key)`, once for each pair of the input  |
   * | `result`         | `(what it gave last, item, index)`               |
   * | `state`          | `(first half of what it gave last, item, index)` |
   * | `twoItems`       | `(one item, another)`                            |
   * | `other`          | anything else                                    |
   */
  readonly calledWith: 'item' | 'itemUntilFalse' | 'pair' | 'result' | 'state' | 'twoItems' | 'other';
  /**
   * A promise would count as a true `verdict`, so it is refused unless it is awaited. As a `key` it would equal no
   * other, so the async side refuses it. The async side awaits the other callbacks of item stages and sinks.
   */
  readonly gives: 'value' | 'verdict' | 'key';
  /** True if the async side does not await it either. */
  readonly isImmediate?: boolean;
}

/** Made by `otherInputs`. */
export interface OtherInputs<Checked = unknown> {
  /** The sequences or terminals in a checked value. */
  viewsIn(this: void, checked: Checked): readonly View[];
  /** The shape of a pipeline whose last operation also reads `views`. */
  shapeWith(this: void, shape: Shape, views: readonly View[]): Shape;
  /** `isEndless` for a view of the operation. */
  isEndless(this: void, view: View): boolean;
}

/** A kind of argument. `Given` is what the public signature may pass. If that may be undefined, it may be left out. */
export interface Parameter<Checked = unknown, Given = unknown extends Checked ? never : Checked> {
  /** Refuses a bad value, and returns what the implementation will get. */
  readonly check: (name: string, value: Given) => Checked;
  readonly callback?: CallbackUse;
  readonly role?: 'sequence' | 'terminal';
  /** True if it takes all remaining arguments, as an array. */
  readonly isRest?: boolean;
  /** The most arguments that a rest parameter uses, if there is a limit. */
  readonly most?: number;
  /** True for a callback that may be left out. */
  readonly isOptional?: boolean;
  /** See `ignoringIndex`. */
  readonly ignoresIndex?: boolean;
  /** Set if its value holds sequences or terminals. Only one parameter of an operation may. */
  readonly otherInputs?: OtherInputs<Checked>;
  /**
   * The values in a checked argument that every run starts from, such as the initial value of `reduce`. All groups of
   * `grouped` share them. Export the function.
   */
  seeds?(this: void, checked: Checked): readonly unknown[];
  /**
   * For a value that decides which implementation is chosen: a label that is equal for values that choose the same.
   * Export it. The plugin then writes a loop for each label.
   */
  classify?(this: void, checked: Checked): string;
  /** A value for each label, the likeliest first. Leave it out if the values are numbers. */
  readonly samples?: readonly unknown[];
}

/** `Given` is the list of the arguments that it takes. */
export interface RestParameter<Checked, Given> extends Parameter<Checked, Given> {
  readonly isRest: true;
}

export type AnyFunction = (...args: never[]) => unknown;
export type CallbackParameter = Parameter<Callback, AnyFunction>;
export type OptionalCallbackParameter = Parameter<Callback | undefined, AnyFunction | undefined>;

/** The arguments as the methods of a definition get them. */
export type Checked<Params extends readonly Parameter[]> = {
  -readonly [At in keyof Params]: Params[At] extends Parameter<infer Value, never> ? Value : never;
};

/** The arguments that a public signature may have. It cannot have a further one, as that would have to be undefined. */
export type Given<Params> = Params extends readonly [Parameter<unknown, infer Value>, ...infer Rest]
  ? Params[0] extends { readonly isRest: true }
    ? Value & unknown[]
    : undefined extends Value
      ? [Value?, ...Given<Rest>]
      : [Value, ...Given<Rest>]
  : Params extends readonly []
    ? [surplus?: undefined]
    : unknown[];
