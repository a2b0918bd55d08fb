import { isNested, tagOf } from '../checks.js';

/** Any iterable but a string, Array, typed array, Set or Map. */
export function isLazy(value: unknown): value is Iterable<unknown> {
  const isContainer = Array.isArray(value) || ArrayBuffer.isView(value) || /^(Set|Map)$/.test(tagOf(value));
  return !isContainer && isNested(value);
}
