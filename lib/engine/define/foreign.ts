// One program may load several copies of the library: ESM beside CommonJS, or one release beside another. This file
// lets each copy read the sequences of the others.
import { iteratorCursor } from '../cursors/iterators.js';
import { positionsOf } from '../cursors/open.js';
import { END, type Positions } from '../model/cursor.js';
import { isEndless } from '../model/endless.js';
import type { SourceImplementation } from '../model/implementation.js';
import { shapeOf, type View } from '../model/view.js';

/** The property through which other copies of the library read a sequence. */
export const SHARED_VIEW: unique symbol = Symbol.for('seqfuse.view.1');

/** The value of the `SHARED_VIEW` property. Other releases read it too, so these names must never change. */
export interface ForeignView extends Iterable<unknown> {
  readonly indexed: boolean;
  readonly endless: (() => boolean) | undefined;
  positions(): Positions;
  /** The `END` of the copy that made the sequence. */
  readonly end: symbol;
}

export function foreignViewOf(value: unknown): ForeignView | undefined {
  return (value as { [SHARED_VIEW]?: ForeignView } | undefined)?.[SHARED_VIEW];
}

export function share(view: View, sequence: Iterable<unknown>): ForeignView {
  const { indexed, mayBeEndless } = shapeOf(view);
  return {
    indexed,
    endless: mayBeEndless ? () => isEndless(view) : undefined,
    positions: () => positionsOf(view),
    end: END,
    [Symbol.iterator]: () => sequence[Symbol.iterator](),
  };
}

export const FOREIGN: SourceImplementation<[ForeignView]> = {
  canBeEndless: true,
  endless: (_, foreign) => !!foreign.endless?.(),
  cursor: ({ scope }, foreign) => iteratorCursor(foreign[Symbol.iterator](), scope),
};
