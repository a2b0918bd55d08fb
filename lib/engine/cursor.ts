export const END: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Gives the next item at each call, and `END` from the last item on. In an async traversal `END` also
 * means "nothing yet": a cursor that acts on the end of its input asks `scope.waiting` first.
 */
export type Cursor = () => unknown;

/** The `typeof` spares V8 a generic comparison on every item. */
export function isEnd(item: unknown): boolean {
  return typeof item === 'symbol' && item === END;
}

/** The cursor of no items, and the `finish` of a stepper that has none left over. */
export function nothing(): unknown {
  return END;
}

/** Random access to an indexed view, with the length it had when the traversal began. */
export interface Positions {
  readonly length: number;
  /** The item at a position below `length`, or `END` if the source has shrunk since. */
  readonly at: (position: number) => unknown;
}

export function positionCursor({ length, at }: Positions): Cursor {
  let position = 0;
  return () => {
    while (position < length) {
      const item = at(position++);
      if (!isEnd(item)) return item;
    }
    return END;
  };
}

/** Reads an array as `for…of` does, seeing changes made along the way. */
export function arrayCursor(items: ArrayLike<unknown>): Cursor {
  let position = 0;
  return () => {
    if (position < items.length) return items[position++];
    items = [];
    return END;
  };
}
