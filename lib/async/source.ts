import { isThenable, refuse } from '../engine/checks.js';
import { arrayCursor, type Cursor } from '../engine/cursor.js';
import { isNested } from '../engine/flatten.js';
import { define, unknownSize, type Kind } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { isIterable, isPlainArray, iteratorCursor, viewOf } from '../engine/source.js';
import { finite } from '../engine/stage.js';
import { drain } from '../engine/terminal.js';
import { identity, View, type FrontEnd } from '../engine/view.js';
import { directRunOf, runDirectly } from './direct.js';
import { settled } from './gate.js';
import { isReadable, readableCursor, readerOf, type Claim, type Readable } from './readers.js';
import { watchSignals } from './signal.js';
import { Traversal } from './traversal.js';

/** Where a lazy async iterable keeps its view. */
export const ASYNC_VIEW: unique symbol = /* @__PURE__ */ Symbol();

const ASYNC: FrontEnd = { id: 2, run: runAsync };

const READABLE = define<Claim & { readonly source: Readable }>({
  size: unknownSize,
  open: ({ arg, name }, scope) => readableCursor(arg.source, arg, name, scope),
});

const FROM_SYNC = define<View>({
  size: ({ arg }) => arg.itemCount(),
  open: ({ arg }, scope) => syncCursor(arg, scope),
});

/** A sync view runs in a scope of its own, where its stages mean just what they do outside. */
function syncCursor(source: Iterable<unknown>, scope: Scope): Cursor {
  const next = isPlainArray(source) ? arrayCursor(source) : iteratorCursor(source[Symbol.iterator](), scope);
  return settled(next, scope, identity);
}

export function asyncSourceView<Arg>(kind: Kind<Arg>, name: string, arg: Arg): View<Arg> {
  const view = new View(kind, name, undefined, undefined, arg);
  view.frontEnd = ASYNC;
  return view;
}

function ownViewOf(value: unknown): View | undefined {
  if (value instanceof View) return value.frontEnd.run && value;
  return (value as { [ASYNC_VIEW]?: View } | undefined)?.[ASYNC_VIEW];
}

/** The view of anything that a user passes as an async sequence. */
export function asyncViewOf(source: unknown, name: string): View {
  const own = ownViewOf(source);
  if (own) return own;
  if (isReadable(source)) return asyncSourceView(READABLE, 'async iterable', { source });
  if (!isIterable(source)) {
    const hint = isThenable(source) ? ' (await the promise first)' : '';
    refuse(name, `an async iterable, an iterable or a stream${hint}`, source);
  }
  const syncView = viewOf(source, name);
  const view = asyncSourceView(FROM_SYNC, 'iterable', syncView);
  view.endless = syncView.endless;
  return view;
}

/** Opens a value that was made during the traversal, if it is a sequence. */
export function openInner(value: unknown, scope: Scope): Cursor | undefined {
  if (typeof value === 'string') return;
  const own = ownViewOf(value);
  if (own) {
    watchSignals(own, scope);
    return own.open(scope);
  }
  if (isReadable(value)) return readableCursor(value, {}, 'async iterable', scope);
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
      watchSignals(finite(terminal, terminal.name), traversal.scope);
      attempt = drain(terminal, traversal.scope);
    }
    return attempt();
  });
}
