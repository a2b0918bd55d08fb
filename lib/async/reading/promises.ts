import { isSet, tagOf } from '../../engine/built-ins.js';
import { ignore, isThenable } from '../../engine/checks.js';
import { storedIn } from '../../engine/model/inspect.js';
import { shapeOf, View } from '../../engine/model/view.js';

/** The iterables whose items exist already, and can be looked at without running anything. */
export type Collection = readonly unknown[] | ReadonlySet<unknown>;

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || isSet(value);
}

/** Keeps a rejection from ending the process before the promise's turn comes. */
export function adoptPromise(value: unknown): void {
  if (!isThenable(value) || tagOf(value) !== 'Promise') return;
  try {
    // The value's own `then` might start work, as that of a query builder does.
    void Promise.prototype.then.call(value, undefined, ignore);
  } catch {
    // It only poses as a promise, so the runtime does not track its rejection.
  }
}

export function adoptPromises(items: unknown): void {
  if (isCollection(items)) items.forEach(adoptPromise);
}

/** The array or Set that a synchronous view reads as it is, if it does. */
export function collectionOf(view: View): Collection | undefined {
  const items = !shapeOf(view).isAsync && storedIn(view);
  return isCollection(items) ? items : undefined;
}
