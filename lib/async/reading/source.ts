import { isIterable, isNested, isThenable, refuse } from '../../engine/checks.js';
import { viewOf } from '../../engine/define/containers.js';
import { definitionOf } from '../../engine/model/inspect.js';
import type { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import { hold } from '../ownership/held-source.js';
import { ownLateItems, ownStreams } from '../ownership/ownership.js';
import { watchSignals } from '../traversal/signal.js';
import { adoptPromises, collectionOf, isCollection } from './promises.js';
import { FROM_SYNC, ownAsyncViewOf, READABLE } from './source-kinds.js';
import { isLive, isReadable } from './streams.js';

/** The view of anything that a user passes as an async sequence. For `earlyExit`, see `Claim`. */
export function asyncViewOf(source: unknown, name: string, earlyExit?: () => unknown): View {
  const own = ownAsyncViewOf(source);
  if (own) return own;
  if (isReadable(source)) {
    if (isLive(source)) hold(source);
    return READABLE.extend(undefined, { source, earlyExit });
  }
  if (!isIterable(source)) {
    const hint = isThenable(source) ? ' (await the promise first)' : '';
    refuse(name, `an async iterable, an iterable or a stream${hint}`, source);
  }
  const syncView = viewOf(source, name);
  adoptPromises(collectionOf(syncView));
  return FROM_SYNC.extend(undefined, syncView);
}

/**
 * Called for each value that a stage such as `flat` may open. If the value is a sequence, this gives its view, and
 * makes the traversal responsible for the streams and promises in it. Undefined means that the value stays one item.
 */
export function adoptInner(value: unknown, scope: Scope): View | undefined {
  if (typeof value === 'string') return;
  const own = ownAsyncViewOf(value);
  if (own) {
    // If `value` is itself the view, it did not come from a user, who only ever gets wrappers. It is a part of a
    // `concat`, and its streams were owned along with those of that `concat`.
    if (own !== value) {
      ownStreams(own, scope);
      ownLateItems(own, scope);
    }
    // Skip a `concat` that is a part of another. Its signals are those of its first part, and are watched when that
    // part is opened. Searching at every level of nesting would take quadratic time.
    if (own !== value || !definitionOf(own).isConcat) watchSignals(own, scope);
    return own;
  }
  if (isReadable(value)) return READABLE.extend(undefined, { source: value });
  if (isCollection(value)) {
    adoptPromises(value);
    ownLateItems(value, scope);
  }
  return isNested(value) ? FROM_SYNC.extend(undefined, viewOf(value, 'flat')) : undefined;
}
