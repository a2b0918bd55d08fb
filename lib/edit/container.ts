import { isMap, isSet } from '../engine/built-ins.js';
import { refuse } from '../engine/checks.js';

export function checkContainer(name: string, value: unknown): void {
  if (!Array.isArray(value) && !isMap(value) && !isSet(value)) refuse(name, 'an Array, Set or Map', value);
  // A sealed array would take some of the writes and then throw.
  if (Array.isArray(value) && !Object.isExtensible(value)) refuse(name, 'an array that is not frozen or sealed', value);
}
