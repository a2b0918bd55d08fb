import { arrayCursor, type Cursor } from '../engine/cursor.js';
import { define, unknownSize } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { isPlainArray, iteratorCursor } from '../engine/source.js';
import { identity, View } from '../engine/view.js';
import { settled } from './gate.js';
import { readableCursor, type Claim } from './readers.js';
import type { Readable } from './streams.js';

/** Where a lazy async iterable keeps its view. */
export const ASYNC_VIEW: unique symbol = /* @__PURE__ */ Symbol();

export function ownViewOf(value: unknown): View | undefined {
  if (value instanceof View) return value.frontEnd.run && value;
  return (value as { [ASYNC_VIEW]?: View } | undefined)?.[ASYNC_VIEW];
}

export const READABLE = define<Claim & { readonly source: Readable }>({
  size: unknownSize,
  open: ({ arg, name }, scope) => readableCursor(arg.source, arg, name, scope),
});

export const FROM_SYNC = define<View>({
  size: ({ arg }) => arg.itemCount(),
  open: ({ arg }, scope) => syncCursor(arg, scope),
});

/** A sync view runs in a scope of its own, where its stages mean just what they do outside. */
export function syncCursor(source: Iterable<unknown>, scope: Scope): Cursor {
  const next = isPlainArray(source) ? arrayCursor(source) : iteratorCursor(source[Symbol.iterator](), scope);
  return settled(next, scope, identity);
}
