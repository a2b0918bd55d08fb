// What the plugin's output asks of a user's source, where the library would ask its view.
import { isMap, isPlainArray, isSet } from '../engine/built-ins.js';
import { arrayPositions } from '../engine/define/containers.js';
import { foreignViewOf } from '../engine/define/foreign.js';
import { pluginAccessOf } from '../engine/define/plugin-access.js';
import { END, type Positions } from '../engine/model/cursor.js';

// A minifier can shorten these names, and each site has them.
export const ITERATOR: symbol = Symbol.iterator;
export const ARRAY_VALUES: unknown = Array.prototype.values;

/** The operations of the library that made `value`, if it is a sequence. A bundle without `Seq` gets `otherwise`. */
export function libraryOf(value: unknown, otherwise?: object): object | undefined {
  const access = pluginAccessOf(value);
  return access && (access.library ?? otherwise);
}

export function iteratorOfSource(source: Iterable<unknown>, closesLate: boolean): Iterator<unknown> {
  return pluginAccessOf(source)?.open(source, closesLate) ?? source[Symbol.iterator]();
}

export function isIndexedSource(source: unknown): boolean {
  return isPlainArray(source) || !!foreignViewOf(source)?.indexed;
}

/** Random access to an indexed source. `at` gives `end` for a position that is gone. */
export function positionsOfSource(source: unknown): Positions & { readonly end: symbol } {
  const shared = foreignViewOf(source);
  const { length, at } = shared?.positions() ?? arrayPositions(source as unknown[]);
  return { length, at, end: shared?.end ?? END };
}

export function storedInSource(source: unknown): Iterable<unknown> | undefined {
  const isStored = isPlainArray(source) || isSet(source);
  return isStored ? (source as Iterable<unknown>) : pluginAccessOf(source)?.stored(source);
}

export function isEndlessSource(source: unknown): boolean {
  return !!foreignViewOf(source)?.endless?.();
}

export function isEmptySource(source: unknown): boolean {
  if (isSet(source) || isMap(source)) return source.size === 0;
  return isIndexedSource(source)
    ? positionsOfSource(source).length === 0
    : source === '' || !!pluginAccessOf(source)?.isEmpty(source);
}
