export const END: unique symbol = Symbol();

/**
 * Gives the next item at each call, and `END` from the last item on. In an async traversal `END` also
 * means "nothing yet": a cursor that acts on the end of its input asks `scope.waiting` first.
 */
export type Cursor = () => unknown;

/** Checks `typeof` first, because V8 otherwise compiles a slow, generic comparison. */
export function isEnd(item: unknown): boolean {
  return typeof item === 'symbol' && item === END;
}

/** The cursor of no items. */
export function nothing(): unknown {
  return END;
}

/** Random access to an indexed view, with the length it had when the traversal began. */
export class Positions {
  constructor(
    readonly length: number,
    /** The item at a position below `length`, or `END` if the source has shrunk since. */
    readonly at: (position: number) => unknown,
  ) {}
}
