import { isThenable, refuse } from '../engine/checks.js';
import type { Cursor } from '../engine/cursor.js';
import { isNested } from '../engine/flatten.js';
import type { Kind } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { isIterable, viewOf } from '../engine/source.js';
import { finite } from '../engine/stage.js';
import { drain } from '../engine/terminal.js';
import { View, type FrontEnd } from '../engine/view.js';
import { adopt } from './custody.js';
import { directRunOf, runDirectly } from './direct.js';
import { collectionOf } from './graph.js';
import { begin, keepLateItems, keepNamed } from './ownership.js';
import { adoptPromises, isCollection } from './promises.js';
import { readableCursor, readerOf } from './readers.js';
import { watchSignals } from './signal.js';
import { FROM_SYNC, ownViewOf, READABLE, syncCursor } from './source-kinds.js';
import { isReadable, isStream } from './streams.js';
import { Traversal } from './traversal.js';

const ASYNC: FrontEnd = { id: 2, run: runAsync };

export function asyncSourceView<Arg>(kind: Kind<Arg>, name: string, arg: Arg): View<Arg> {
  const view = new View(kind, name, undefined, undefined, arg);
  view.frontEnd = ASYNC;
  return view;
}

/** The view of anything that a user passes as an async sequence. */
export function asyncViewOf(source: unknown, name: string): View {
  const own = ownViewOf(source);
  if (own) return own;
  if (isReadable(source)) {
    if (isStream(source)) adopt(source);
    return asyncSourceView(READABLE, 'async iterable', { source });
  }
  if (!isIterable(source)) {
    const hint = isThenable(source) ? ' (await the promise first)' : '';
    refuse(name, `an async iterable, an iterable or a stream${hint}`, source);
  }
  const syncView = viewOf(source, name);
  adoptPromises(collectionOf(syncView));
  const view = asyncSourceView(FROM_SYNC, 'iterable', syncView);
  view.endless = syncView.endless;
  return view;
}

/** Opens a view whose streams the traversal keeps already. */
export function openPart(view: View, scope: Scope): Cursor {
  watchSignals(view, scope);
  return view.open(scope);
}

/** Opens a view that was made during the traversal. */
export function openLate(view: View, scope: Scope): Cursor {
  keepNamed(view, scope);
  keepLateItems(view, scope);
  return openPart(view, scope);
}

/** Opens an item of a stage that flattens, if it is a sequence. */
export function openInner(value: unknown, scope: Scope): Cursor | undefined {
  if (typeof value === 'string') return;
  const own = ownViewOf(value);
  // Users hold no bare async view, so this one is a part of a concat.
  if (own) return own === value ? openPart(own, scope) : openLate(own, scope);
  if (isReadable(value)) return readableCursor(value, {}, 'async iterable', scope);
  if (isCollection(value)) {
    adoptPromises(value);
    keepLateItems(value, scope);
  }
  return isNested(value) ? syncCursor(value, scope) : undefined;
}

function runAsync(terminal: View): Promise<unknown> {
  const run = directRunOf(terminal);
  const { source } = run;
  if (source.is(READABLE))
    return runDirectly(terminal, run, () => readerOf(source.arg.source, source.arg, source.name));

  const traversal = new Traversal(openInner);
  let attempt: Cursor | undefined;
  return traversal.run(() => {
    if (!attempt) {
      begin(terminal, traversal.scope);
      attempt = drain(finite(terminal, terminal.name), traversal.scope);
    }
    return attempt();
  });
}
