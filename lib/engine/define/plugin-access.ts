// Code that the plugin has written imports no engine, which keeps bundles small. When that code is handed a sequence,
// it reaches the sequence's own engine through the property `PLUGIN_ACCESS`. The key includes the version, because this
// interface may differ between releases.
import { VERSION } from '../../version.generated.js';

export const PLUGIN_ACCESS: unique symbol = Symbol.for(`seqfuse.plugin.${VERSION}`);

export interface PluginAccess {
  /** `seq`, `Seq`, `pipe` and every operation by name. Undefined in a bundle that does not have `Seq`. */
  library: object | undefined;
  /**
   * The sequence's built-in iterator, even if a subclass overrides `Symbol.iterator`. With `closesLate`, the iterator
   * leaves its sources open after its last item, until the caller calls `return`.
   */
  open(sequence: unknown, closesLate: boolean): Iterator<unknown>;
  stored(sequence: unknown): Iterable<unknown> | undefined;
  isEmpty(sequence: unknown): boolean;
}

export function pluginAccessOf(value: unknown): PluginAccess | undefined {
  return (value as { [PLUGIN_ACCESS]?: PluginAccess } | undefined)?.[PLUGIN_ACCESS];
}
