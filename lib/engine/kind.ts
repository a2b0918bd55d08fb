import type { Cursor, Positions } from './cursor.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

export type Callback = (...args: unknown[]) => unknown;

/**
 * A kind's share of a compiled loop, as fixed text. `x` is the current item, and these words are filled in:
 *
 * - `$view`, `$fn`, `$arg`, `$name`: the view and its fields. `$use`: the helper in `use`.
 * - `$i`: a counter that starts at 0. `$index`: `$i++`, or nothing if the callback takes no index.
 * - `$holds`: whether `y`, a predicate's result, is true. A promise there is refused.
 * - `$next`: the rest of the pipeline. `break $stop`: reads no more input.
 * - `$anythingElse`: a variable private to this stage.
 */
export interface Code {
  /** Runs once, before the loop. */
  readonly setup?: string;
  /** Runs for each item. In a source, this is the loop itself. */
  readonly step: string;
  /** Runs once, after the last item. */
  readonly flush?: string;
  /** A terminal's answer, as an expression. */
  readonly result?: string;
  readonly use?: unknown;
  /** In an indexed source: reads the item at position `$i`. */
  readonly read?: string;
  /** In a stage that reads by position: writes the loop over it and all that is upstream. */
  readonly writeLoop?: (kinds: readonly Kind[], next: string) => string;
}

/** Takes items one at a time. Made anew for each traversal, so its state is its own. */
export interface Sink {
  /** `outcome` is the callback's result for the item. A terminal returns true to stop early. */
  accept(item: unknown, outcome: unknown, index: number): unknown;
  finish(): unknown;
  /** Stands in for the view's callback where that takes other arguments than an item and its index. */
  readonly ask?: (item: unknown, index: number) => unknown;
}

/** Which positions of its input a stage gives: `length` of them, `step` apart. */
export interface Span {
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

/** How an operation runs. The engine knows operations through this alone. */
export interface Definition<Arg> {
  /** What a traversal keeps in memory, for `explain`. */
  readonly holds?: string;
  /** True if it can finish before its input does. */
  readonly stops?: boolean;
  /** True if its code is a loop of its own rather than a step in the loop of its input. */
  readonly startsLoop?: boolean;
  /** True if it reads its input through a terminal, which is compiled on its own. */
  readonly gathers?: boolean;
  /** True if it gives its items in natural order. */
  readonly ascends?: boolean;
  /** The plain path of a source or stage. */
  open?(this: void, view: View<Arg>, scope: Scope): Cursor;
  /** The plain path of a terminal. */
  sink?(this: void, view: View<Arg>): Sink;
  /** Random access. With it a source is indexed, and a stage is whenever its input is. */
  positions?(this: void, view: View<Arg>): Positions;
  span?(this: void, inputLength: number, arg: Arg): Span;
  /** How many items it makes, or NaN if unknown. Absent where the input's size is a fair guess. */
  size?(this: void, view: View<Arg>): number;
  /** A cheaper view that has the same first `count` items. */
  limit?(this: void, view: View<Arg>, count: number): View;
  readonly code?: Code;
}

export interface Kind<Arg = unknown> extends Definition<Arg> {
  readonly id: number;
  open(this: void, view: View<Arg>, scope: Scope): Cursor;
  sink(this: void, view: View<Arg>): Sink;
  positions(this: void, view: View<Arg>): Positions;
  size(this: void, view: View<Arg>): number;
}

let kindCount = 0;

/** Gives every kind the same fields in the same order, which keeps V8's reads of them fast. */
export function define<Arg = undefined>(definition: Definition<Arg>): Kind<Arg> {
  const {
    holds,
    stops,
    code,
    startsLoop = !code,
    gathers,
    ascends,
    open,
    sink,
    positions,
    span,
    size,
    limit,
  } = definition;
  const id = kindCount++;
  return {
    id,
    holds,
    stops,
    code,
    startsLoop,
    gathers,
    ascends,
    open,
    sink,
    positions,
    span,
    size,
    limit,
  } as Kind<Arg>;
}

/** For a stage that may give many more items than it reads. */
export function unknownSize(): number {
  return NaN;
}
