// The plugin's `prune` option edits the tables of operations, so that a bundler drops those that a program never names.
import { errorOf } from '../errors.js';
import { PLUGIN_ACCESS, type PluginAccess } from './plugin-access.js';

/**
 * What is left in a table in the place of such an operation. A source is a static method. With `mayBeFused`, a fused
 * pipeline may still use the operation, and has its own code for it.
 */
export type Pruned = readonly [name: string, isStatic: boolean, mayBeFused: boolean];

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

/**
 * A fused pipeline that is given a `Seq` usually hands its work to the library. This makes it run its own loop, as the
 * library may lack its operations. Only an instance of a subclass is still handed over, since it may override them.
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
