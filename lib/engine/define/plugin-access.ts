// What the plugin's output may ask of a sequence. The output imports no engine, so it reaches the engine that made the
// sequence through this property. The key holds the version, so that other releases are not mistaken for this one.
import { VERSION } from '../../version.generated.js';

export const PLUGIN_ACCESS: unique symbol = Symbol.for(`seqfuse.plugin.${VERSION}`);

export interface PluginAccess {
  /** `seq`, `Seq`, `pipe` and every operation by name. Undefined in a bundle that does not have `Seq`. */
  library: object | undefined;
  /** The sequence's iterator, whatever a subclass overrides. With `closesLate`, its end does not close its sources. */
  open(sequence: unknown, closesLate: boolean): Iterator<unknown>;
  stored(sequence: unknown): Iterable<unknown> | undefined;
  isEmpty(sequence: unknown): boolean;
}

export function pluginAccessOf(value: unknown): PluginAccess | undefined {
  return (value as { [PLUGIN_ACCESS]?: PluginAccess } | undefined)?.[PLUGIN_ACCESS];
}
