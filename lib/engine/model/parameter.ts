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
   * What the callback's result is used for, which decides what happens if it is a promise.
   *
   * A `verdict` is true or false. Any promise would count as true, so a promise is refused unless it is awaited. A
   * `key` is compared with other keys. A promise would equal no other key, so the async side refuses it. Apart from
   * keys, the async side awaits the callbacks of item stages and sinks.
   */
  readonly gives: 'value' | 'verdict' | 'key';
  /** True if the async side refuses a promise too, and does not await it. */
  readonly isImmediate?: boolean;
}

/** Describes a parameter that holds other pipelines, as that of `zip` does. The function `otherInputs` makes one. */
export interface OtherInputs<Checked = unknown> {
  /** The sequences or terminals in a checked value. */
  viewsIn(this: void, checked: Checked): readonly View[];
  /** The shape of a pipeline whose last operation also reads `views`. */
  shapeWith(this: void, shape: Shape, views: readonly View[]): Shape;
  /** Does the work of `isEndless` for a view of this operation, taking its other inputs into account. */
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
   * For a parameter whose value decides which implementation runs, as the sign of the offset does for `at`. Gives the
   * same label for all values that choose the same implementation. The plugin writes a loop for each label, and its
   * output calls this function, so export it.
   */
  classify?(this: void, checked: Checked): string;
  /** An example value for each label of `classify`, the likeliest first. Leave it out if the values are numbers. */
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

/**
 * The argument list that an operation's public signature may have. The last entry, `surplus`, makes a signature with
 * one parameter too many a type error.
 */
export type Given<Params> = Params extends readonly [Parameter<unknown, infer Value>, ...infer Rest]
  ? Params[0] extends { readonly isRest: true }
    ? Value & unknown[]
    : undefined extends Value
      ? [Value?, ...Given<Rest>]
      : [Value, ...Given<Rest>]
  : Params extends readonly []
    ? [surplus?: undefined]
    : unknown[];
