// The plugin's `prune` option edits the tables of operations, so that a bundler drops those that a program never names.
import { errorOf } from '../errors.js';
import { PLUGIN_ACCESS, type PluginAccess } from './plugin-access.js';

/**
 * What the plugin leaves in a table in place of an operation that it has pruned. `isStatic` is true for a source.
 * `mayBeFused` is true if the program may still use the operation inside a fused pipeline, which has its own code for
 * it.
 */
export type Pruned = readonly [name: string, isStatic: boolean, mayBeFused: boolean];

export const isPruned = (entry: object): entry is Pruned => Array.isArray(entry);

/**
 * Gives a class a method that throws, in place of a pruned one. If the method were simply missing, a call such as
 * `items.sum?.()` would silently do nothing.
 */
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

/**
 * When a fused pipeline's source turns out to be a `Seq`, it usually calls the library's operations and skips its own
 * loop. After pruning those operations may be gone, so this hides the library from fused pipelines. Instances of a
 * subclass still show it, because a subclass may override operations, and its methods must then be called.
 */
export function keepWorkInLoops(Seq: { readonly prototype: object }, access: PluginAccess): void {
  const withLibrary = { ...access };
  access.library = undefined;
  Object.defineProperty(Seq.prototype, PLUGIN_ACCESS, {
    get(this: object) {
      return this.constructor === Seq ? access : withLibrary;
    },
  });
}
