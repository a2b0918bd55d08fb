import { tagOf } from './built-ins.js';
import { errorOf } from './errors.js';

export type Callback = (...args: unknown[]) => unknown;

/** A short description of a value for an error message. It never calls the value's own `toString`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${tagOf(value)}]` : String(value);
}

export function refuse(name: string, wanted: string, got: unknown, Fault = TypeError): never {
  throw errorOf(Fault, `${name}: expected ${wanted}, got ${describe(got)}`);
}

export function callback(name: string, value: unknown): Callback {
  return typeof value === 'function' ? (value as Callback) : refuse(name, 'a function', value);
}

export function optionalCallback(name: string, value: unknown): Callback | undefined {
  return value === undefined ? value : callback(name, value);
}

/** A number of the wrong size is a RangeError; anything else is a TypeError. */
export function refuseNumber(name: string, wanted: string, got: unknown): never {
  return refuse(name, wanted, got, typeof got === 'number' ? RangeError : TypeError);
}

/** A whole number of items, from `least` up to Infinity. */
export function amount(name: string, value: number, least = 0): number {
  const valid = (Number.isInteger(value) || value === Infinity) && value >= least;
  return valid ? value : refuseNumber(name, `a whole number >= ${least} or Infinity`, value);
}

/** A finite whole number. */
export function integer(name: string, value: number, least = -Infinity): number {
  const valid = Number.isInteger(value) && value >= least;
  return valid ? value : refuseNumber(name, `a whole number${least < 0 ? '' : ` >= ${least}`}`, value);
}

export function pair(item: unknown, name: string): [key: unknown, value: unknown] {
  return Array.isArray(item) ? (item as [unknown, unknown]) : refuse(name, 'a [key, value] pair', item);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

export function ignore(): void {}

export function itself<T>(value: T): T {
  return value;
}

/** Returns a callback's result, but throws if it is a promise, which would count as true whatever it resolves to. */
export function notPromise(result: unknown, name: string): unknown {
  return isThenable(result) ? refusePromise(result, name) : result;
}

function refusePromise(promise: PromiseLike<unknown>, name: string): never {
  // Nothing else will handle this promise, so without a handler its rejection would end the process.
  Promise.resolve(promise).catch(ignore);
  return refuse(name, 'a synchronous callback (asyncSeq awaits those of map and filter)', promise);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function';
}

/** Whether a value is opened by `flat`. Strings stay whole. */
export function isNested(value: unknown): value is Iterable<unknown> {
  return typeof value !== 'string' && isIterable(value);
}

export function iterable(name: string, value: unknown): Iterable<unknown> {
  if (isIterable(value)) return value;
  const candidate = value as Partial<AsyncIterable<unknown> & PromiseLike<unknown>> | undefined;
  const isAsync = candidate?.[Symbol.asyncIterator] ?? candidate?.then;
  return refuse(name, `an iterable${isAsync ? ' (for async sources, see asyncSeq in seqfuse/async)' : ''}`, value);
}

export function refuseSecondRead(name: string, defer = 'Seq.defer'): never {
  throw errorOf(
    TypeError,
    `${name}: this one-shot source was already read; use cached() to keep its items, or ${defer} to make it anew`,
  );
}

/**
 * The property in which a free function keeps its name. The symbol is registered, so other copies of the library can
 * read it.
 */
export const OPERATION_NAME: unique symbol = Symbol.for('seqfuse.operation');

/**
 * Checks a step of a pipe. It refuses an operation that was not called, such as `toArray` in the place of `toArray()`.
 */
export function calledStep(name: string, step: unknown): Callback {
  const operation = (callback(name, step) as { readonly [OPERATION_NAME]?: string })[OPERATION_NAME];
  if (operation === undefined) return step as Callback;
  throw errorOf(
    TypeError,
    `${name}: ${operation} must be called to make a step; write ${operation}() with any arguments`,
  );
}
