import { tagOf } from './checks.js';
import { isNested } from './flatten.js';
import type { View } from './view.js';

/** Any iterable but a string, Array, typed array, Set or Map. */
export function isLazy(value: unknown): value is Iterable<unknown> {
  const isContainer = Array.isArray(value) || ArrayBuffer.isView(value) || /^(Set|Map)$/.test(tagOf(value));
  return !isContainer && isNested(value);
}

/** How a pipeline shows in a console. It reads nothing. */
export function outline(label: string, last: View): string {
  const names: string[] = [];
  for (let view = last; view; view = view.input) names.push(view.name);
  return `${label}(${names.reverse().join(' → ')})`;
}
