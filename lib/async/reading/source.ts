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
 * Gives the view of a value that a flattening stage has met, if it is a sequence, and takes charge of its streams and
 * promises.
 */
export function adoptInner(value: unknown, scope: Scope): View | undefined {
  if (typeof value === 'string') return;
  const own = ownAsyncViewOf(value);
  if (own) {
    // Users only get wrapped async views. A bare one is a part of a concat, whose streams are owned already.
    if (own !== value) {
      ownStreams(own, scope);
      ownLateItems(own, scope);
    }
    // A nested concat is skipped, since its first part has the same signals. Searching at every level would be
    // quadratic.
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
