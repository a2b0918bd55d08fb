// A function or a sequence after an operation's own arguments would be ignored, and the result would be silently
// wrong: `distinct(Math.floor)`, `union(a, b)`. Other values are let through, as `Array#map` passes an index there.
import { describe, isIterable } from '../checks.js';
import { errorOf } from '../errors.js';

function isSequence(value: unknown): boolean {
  return isIterable(value) || (Object(value) === value && Symbol.asyncIterator in (value as object));
}

/** The advice in the error, for an operation that has a better suggestion than the default one. */
export interface SurplusAdvice {
  readonly forFunction?: string | undefined;
  readonly forSequence?: string | undefined;
}

/** Checks `surplus`, the first argument after those that the operation takes. */
export function refuseSurplus(name: string, surplus: unknown, advice: SurplusAdvice = {}): void {
  const { forFunction = 'pass it to a stage such as map or filter' } = advice;
  const { forSequence = `the data goes first, as in pipe(items, ${name}(…))` } = advice;
  const cure = typeof surplus === 'function' ? forFunction : isSequence(surplus) && forSequence;
  if (cure) throw errorOf(TypeError, `${name}: expected no further argument, got ${describe(surplus)}; ${cure}`);
}
