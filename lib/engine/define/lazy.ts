import { isMap, isSet } from '../built-ins.js';
import { isNested } from '../checks.js';

/** True for any iterable but a string, Array, typed array, Set or Map. */
export function isLazy(value: unknown): value is Iterable<unknown> {
  const isContainer = Array.isArray(value) || ArrayBuffer.isView(value) || isSet(value) || isMap(value);
  return !isContainer && isNested(value);
}
