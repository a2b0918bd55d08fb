import { isMap, isSet } from '../engine/built-ins.js';
import { pair, refuse } from '../engine/checks.js';
import type { Container } from '../types.js';

export function checkContainer(name: string, value: unknown): void {
  if (!Array.isArray(value) && !isMap(value) && !isSet(value)) refuse(name, 'an Array, Set or Map', value);
  // A sealed array would take some of the writes and then throw.
  if (Array.isArray(value) && !Object.isExtensible(value)) refuse(name, 'an array that is not frozen or sealed', value);
}

/** Adds `items`, after emptying the container if `replaces`. Whatever can fail comes before the first write. */
export function write(name: string, container: Container, items: readonly unknown[], replaces: boolean): Container {
  const pairs = isMap(container) ? items.map((item) => pair(item, name)) : [];
  if (Array.isArray(container)) {
    if (replaces) container.length = 0;
    for (const item of items) container.push(item);
  } else {
    if (replaces) container.clear();
    if (isMap(container)) for (const [key, value] of pairs) container.set(key, value);
    else for (const item of items) container.add(item);
  }
  return container;
}
