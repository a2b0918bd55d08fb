// What a variable holds in the place of a pipeline or a step, once the plugin has rewritten its definition.
import { isMap, isPlainArray, isSet } from '../engine/built-ins.js';
import { OneShotGuard } from '../engine/define/containers.js';
import { foreignViewOf } from '../engine/define/foreign.js';

/** A source that will be read more than once. If it is one-shot, the second read is refused. */
export function keptSource(source: Iterable<unknown>): Iterable<unknown> {
  const isContainer = isPlainArray(source) || isSet(source) || isMap(source) || typeof source === 'string';
  return isContainer || foreignViewOf(source) ? source : new OneShotGuard(source);
}

/**
 * A use that meets a `Seq` gives the arguments to the library, which checks them again. So an array that the check has
 * copied, such as the orders of `sortedBy`, must not change before then.
 */
export function keptArgument(given: unknown, checked: unknown): unknown {
  return Array.isArray(given) && given !== checked ? given.slice() : given;
}
