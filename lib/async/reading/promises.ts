import { isSet, tagOf } from '../../engine/built-ins.js';
import { ignore, isThenable } from '../../engine/checks.js';
import { storedIn } from '../../engine/model/inspect.js';
import { shapeOf, View } from '../../engine/model/view.js';

/**
 * An array or a Set. Its items exist already, so they can be searched for streams and promises before they are read.
 */
export type Collection = readonly unknown[] | ReadonlySet<unknown>;

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || isSet(value);
}

/**
 * Marks a promise as handled. If it rejects before the pipeline gets round to awaiting it, the runtime would otherwise
 * report an unhandled rejection, and Node would end the process.
 */
export function adoptPromise(value: unknown): void {
  if (!isThenable(value) || tagOf(value) !== 'Promise') return;
  try {
    // The value's own `then` might start work, as that of a query builder does.
    void Promise.prototype.then.call(value, undefined, ignore);
  } catch {
    // The value has the tag of a promise but is not a native one, so the runtime does not track its rejection.
  }
}

export function adoptPromises(items: unknown): void {
  if (isCollection(items)) items.forEach(adoptPromise);
}

/** The array or Set whose items a synchronous view gives unchanged. Undefined for any other view. */
export function collectionOf(view: View): Collection | undefined {
  const items = !shapeOf(view).isAsync && storedIn(view);
  return isCollection(items) ? items : undefined;
}
