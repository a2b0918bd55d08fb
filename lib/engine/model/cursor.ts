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
export interface Positions {
  readonly length: number;
  /** The item at a position below `length`, or `END` if the source has shrunk since. */
  readonly at: (position: number) => unknown;
}

/** Takes the items of one traversal, and makes a terminal's result from them. */
export interface Sink {
  /** The callback to call with each item and its index. */
  readonly callback?: ((item: unknown, index: number) => unknown) | undefined;
  /** `outcome` is what `callback` returned, or the item if there is no callback. Returns true to stop reading. */
  accept(item: unknown, outcome: unknown, index: number): boolean | void;
  finish(): unknown;
  /** True if a promise from `callback` or `finish` is to be awaited. */
  readonly awaits?: boolean;
}
