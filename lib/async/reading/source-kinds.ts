import { isPlainArray } from '../../engine/built-ins.js';
import { arrayCursor } from '../../engine/cursors/arrays.js';
import { iteratorCursor } from '../../engine/cursors/iterators.js';
import { operationOf, type Operation } from '../../engine/define/operation.js';
import { VALUE } from '../../engine/define/params.js';
import { iteratorOf } from '../../engine/define/run.js';
import { PIPED } from '../../engine/loops/cache.js';
import type { Cursor } from '../../engine/model/cursor.js';
import { isEndless } from '../../engine/model/endless.js';
import { implementationOf, sizeOf, storedIn } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { Scope } from '../../engine/model/scope.js';
import { argOf, shapeOf, unproxied, View } from '../../engine/model/view.js';
import { settled } from '../traversal/gate.js';
import { readableCursor } from './readable-cursor.js';
import type { Claim } from './readers.js';
import type { Readable } from './streams.js';

/** The key under which a LazyAsyncIterable gives its view. */
export const ASYNC_VIEW: unique symbol = Symbol();

export function ownAsyncViewOf(value: unknown): View | undefined {
  if (value instanceof View) return shapeOf(unproxied(value)).isAsync ? value : undefined;
  const view = (value as { [ASYNC_VIEW]?: View } | undefined)?.[ASYNC_VIEW];
  return view && unproxied(view);
}

export interface ReadableSource extends Claim {
  readonly source: Readable;
}

export const READABLE = operationOf('source', {
  name: 'async iterable',
  params: [VALUE as Parameter<ReadableSource>],
  isAsync: true,
  cursor: ({ name, scope }, readable) => readableCursor(readable.source, readable, name, scope),
});

/**
 * The source that reads a synchronous view in an async pipeline, and awaits the promises among its items. The view has
 * a synchronous traversal of its own, so its stages behave just as they do outside an async pipeline.
 */
export const FROM_SYNC = operationOf('source', {
  name: 'iterable',
  params: [VALUE as Parameter<View>],
  isAsync: true,
  canBeEndless: true,
  endless: (_, view) => isEndless(view),
  size: sizeOf,
  stored: (view) => storedIn(view),
  cursor({ scope }, view) {
    const items = storedIn(view);
    const next = isPlainArray(items) ? arrayCursor(items) : iteratorCursor(iteratorOf(view, PIPED), scope);
    return settled(next, scope, (item) => item);
  },
});

/**
 * A source whose argument is a function that opens a cursor. It lets `catchError`, for one, pass a cursor as a view.
 */
export const OPENED_BY = operationOf('source', {
  name: 'cursor',
  params: [VALUE as Parameter<(scope: Scope) => Cursor>],
  isAsync: true,
  cursor: ({ scope }, start) => start(scope),
});

/** The argument of `view` if the view is a call of `operation`, and otherwise undefined. */
export function argIf<Arg>(operation: Operation, view: View): Arg | undefined {
  return implementationOf(view) === operation.definition ? (argOf(view) as Arg) : undefined;
}
