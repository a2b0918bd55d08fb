// The plugin's `prune` option edits the tables of operations, so that a bundler drops those that a program never names.
import { errorOf } from '../errors.js';

/** What is left in a table in the place of such an operation. A source is a static method. */
export type Pruned = readonly [name: string, isStatic: boolean];

export const isPruned = (entry: object): entry is Pruned => Array.isArray(entry);

/** Gives a class a method that throws. A missing one would be passed over silently by a call such as `items.sum?.()`. */
export function addPrunedMethod(Class: { readonly prototype: object }, [name, isStatic]: Pruned): unknown {
  function pruned(): never {
    throw errorOf(TypeError, `${name}: the seqfuse plugin left this method out; keep it with prune: ['${name}']`);
  }
  Object.defineProperty(isStatic ? Class : Class.prototype, name, {
    value: pruned,
    writable: true,
    configurable: true,
  });
  return pruned;
}
