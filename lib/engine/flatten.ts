import { END, isEnd, type Cursor } from './cursor.js';
import type { Scope } from './scope.js';
import { isIterable, isPlainArray, iteratorCursor } from './source.js';
import { View } from './view.js';

/** Strings stay whole. */
export function isNested(value: unknown): value is Iterable<unknown> {
  return typeof value !== 'string' && isIterable(value);
}

function openInner(value: unknown, scope: Scope): Cursor | undefined {
  if (scope.openInner) return scope.openInner(value);
  if (value instanceof View) return value.open(scope);
  return isNested(value) ? iteratorCursor(value[Symbol.iterator](), scope) : undefined;
}

/** The items of each part in turn. A part is opened when it is reached, and closed before the next. */
export function flatten(nextPart: Cursor, scope: Scope): Cursor {
  const partScope = scope.child();
  let next: Cursor | undefined;
  // Most parts are short arrays, which would not repay a cursor each.
  let items: ArrayLike<unknown> | undefined;
  let position = 0;
  return () => {
    for (;;) {
      if (items && position < items.length) return items[position++];
      items = undefined;
      if (next) {
        const item = next();
        if (!isEnd(item) || scope.waiting) return item;
        next = undefined;
        partScope.close();
        if (scope.waiting) return END;
      }
      const part = nextPart();
      position = 0;
      if (!scope.openInner && isPlainArray(part)) items = part;
      else if (isEnd(part) || !(next = openInner(part, partScope))) return part;
    }
  };
}

/** Reads the part in `y` by index if it is an array, at twice the speed of the for…of that must follow. */
export const IF_ARRAY =
  'const $part = y; if (Array.isArray(y) && y[Symbol.iterator] === Array.prototype.values) for (let $at = 0; $at < $part.length; $at++) { x = $part[$at]; $next } else';
