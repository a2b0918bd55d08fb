// The common kinds of argument. A bundler keeps only those in use.
import { amount, callback, integer, optionalCallback } from '../checks.js';
import type {
  CallbackParameter,
  CallbackUse,
  OptionalCallbackParameter,
  Parameter,
  RestParameter,
} from '../model/parameter.js';

/** The check of a parameter that takes any value. */
export function asGiven<Value>(_name: string, value: Value): Value {
  return value;
}

export const VALUE: Parameter<unknown, unknown> = { check: asGiven };
export const VALUES: RestParameter<unknown[], unknown[]> = { isRest: true, check: asGiven };

function callbackKind(use: CallbackUse): CallbackParameter {
  return { callback: use, check: callback };
}

function optional(kind: CallbackParameter): OptionalCallbackParameter {
  return { ...kind, isOptional: true, check: optionalCallback };
}

export const CALLBACK = callbackKind({ calledWith: 'item', gives: 'value' });
export const PREDICATE = callbackKind({ calledWith: 'item', gives: 'verdict' });
export const IMMEDIATE_PREDICATE = callbackKind({ calledWith: 'item', gives: 'verdict', isImmediate: true });
export const KEY = callbackKind({ calledWith: 'item', gives: 'key' });
export const REDUCER = callbackKind({ calledWith: 'result', gives: 'value' });
export const RELATION = callbackKind({ calledWith: 'twoItems', gives: 'verdict' });
/** A callback of any other kind. The operation itself decides what a promise from it means. */
export const FUNCTION = callbackKind({ calledWith: 'other', gives: 'value' });

export const OPTIONAL_PREDICATE = optional(IMMEDIATE_PREDICATE);
export const OPTIONAL_KEY = optional(KEY);
export const OPTIONAL_RELATION = optional(RELATION);

/** A whole number from 0 up, or Infinity. */
export const COUNT: Parameter<number> = { check: amount };
/** A count that may be left out, and is then Infinity. */
export const TIMES: Parameter<number, number | undefined> = {
  check: (name, times: number = Infinity) => amount(name, times),
};
/** A finite whole number from 1 up. */
export const SIZE: Parameter<number> = { check: (name, size) => integer(name, size, 1) };

export function classifyOffset(offset: number): string {
  return offset < 0 ? 'fromBack' : 'fromFront';
}

/** A whole number that counts from the back if it is negative. */
export const OFFSET: Parameter<number> = { check: integer, classify: classifyOffset };

/**
 * Makes an optional second parameter treat a whole number as left out. In `sizes.map(windows)`, `Array#map` passes an
 * index as the second argument and the array as the third, and neither should be refused.
 */
export function ignoringIndex<Checked, Value>(
  kind: Parameter<Checked, Value | undefined>,
): Parameter<Checked, Value | undefined> {
  const isIndex = (value: unknown) => typeof value === 'number' && Number.isInteger(value) && value >= 0;
  return { ...kind, ignoresIndex: true, check: (name, value) => kind.check(name, isIndex(value) ? undefined : value) };
}
