// The common kinds of argument. Each is plain data, so that a bundler keeps only those in use.
import { amount, callback, integer, optionalCallback, type Callback } from '../checks.js';
import type { Parameter } from '../model/definition.js';

/** The check of a parameter that takes any value. */
export function asGiven<Value>(_name: string, value: Value): Value {
  return value;
}

export const VALUE: Parameter = { check: asGiven };
export const VALUES: Parameter<unknown[]> = { isRest: true, check: asGiven };

export const CALLBACK: Parameter<Callback> = { role: 'callback', check: callback };
export const OPTIONAL_CALLBACK: Parameter<Callback | undefined> = {
  role: 'callback',
  isOptional: true,
  check: optionalCallback,
};

export const KEY: Parameter<Callback> = { role: 'key', check: callback };
export const OPTIONAL_KEY: Parameter<Callback | undefined> = { role: 'key', isOptional: true, check: optionalCallback };

/** From 0 up to Infinity. */
export const COUNT: Parameter<number> = { check: amount };
/** A count that is Infinity by default. */
export const TIMES: Parameter<number> = { check: (name, times: number = Infinity) => amount(name, times) };
/** From 1 up, and finite. */
export const SIZE: Parameter<number> = { check: (name, size) => integer(name, size, 1) };

export function classifyOffset(offset: number): string {
  return offset < 0 ? 'fromBack' : 'fromFront';
}

/** A whole number that counts from the back if it is negative. */
export const OFFSET: Parameter<number> = { check: integer, classify: classifyOffset };
