import { defineCollector } from '../engine/collect.js';
import { terminal } from '../engine/terminal.js';
import { identity } from '../engine/view.js';

export const TO_ARRAY = defineCollector(identity);

/**
 * The items in a new array.
 *
 * @example
 * pipe('a😀', toArray()); // => ['a', '😀']
 * @memory the result
 */
export function toArray(): <T>(source: Iterable<T>) => T[] {
  return terminal('toArray', TO_ARRAY);
}
