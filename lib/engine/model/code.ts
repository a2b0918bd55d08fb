// The words that an operation's loop form is written in. Every string here is a piece of JavaScript.
import type { Shape } from './shape.js';

/** Gives the code that handles an item. It is called once, so that the text stays linear. */
export type Next = (item: string) => string;

/**
 * Gives a loop that runs `next` for each item that is left, and then falls through. Code in `next` may jump out of
 * the loop, which is later entered again: so state changes before `next`, never after. Once the loop has fallen
 * through, it is not entered again.
 */
export type LoopCode = (next: Next) => string;

/** Random access. `at` skips `next` for a position that is gone. */
export interface PositionsCode {
  readonly length: string;
  readonly at: (position: string, next: Next) => string;
}

/** A callback's last argument, which is counted only if the callback can see it. */
export type IndexCode = () => string;

/** A user's callback. Calling it gives the code of the call. */
export interface CallCode {
  (...args: (string | IndexCode)[]): string;
  /** The callback itself. */
  readonly value: string;
}

/** A terminal's share of a loop. */
export interface SinkCode {
  readonly accept: Next;
  readonly result: string;
  /** The most items that it can want, if it knows. */
  readonly limit?: string;
}

/** What the loop writer is given: a shape, and the names of its arguments. */
export interface Plan {
  readonly shape: Shape;
  readonly input?: Plan | undefined;
  readonly others: readonly Plan[];
  /** A `Call` for a callback, undefined for an optional one that is left out, and otherwise a name. */
  readonly args: readonly (string | CallCode | undefined)[];
  /** For an operation that has no loop form, and is read as this iterable. */
  readonly opaque?: string;
  /** For a stage that opens sequences which a callback returns. */
  readonly inner?: () => Inner;
}

export interface Inner {
  /** The iterator of a value that is iterable. */
  readonly iteratorOf: (value: string) => string;
  /** The pipeline that the callback is expected to return, if any. */
  readonly expected?: {
    readonly plan: Plan;
    /** Absent if the callback can return nothing else. */
    readonly matches?: ((value: string) => string) | undefined;
    /** Sets the names of the plan's arguments from a value that matches. */
    readonly bind: (value: string) => string;
  };
}

/** Makes a variable that lasts from item to item. It is set to `initial` when the operation is opened. */
export type State = (hint: string, initial?: string) => string;

/** Something that is opened and closed as one. Ask for its text after that of its loops, which add to it. */
export interface Section {
  readonly opening: () => string;
  readonly closing: () => string;
  /** Closes after an error, and so throws none. */
  readonly abandoning: () => string;
}

/** Writes one operation's share of a loop. */
export interface Writer {
  readonly plan: Plan;
  /** The operation's name as a string literal, for errors. */
  readonly name: string;
  /** The most items that will be read from this stage, if that is known. */
  readonly limit: string | undefined;
  readonly state: State;
  /** A fresh name, for a label or for a variable that the form declares itself. */
  readonly local: (hint: string) => string;
  /** The name of a function, class or constant of the library. Its file must export it. */
  readonly use: (helper: unknown) => string;
  readonly index: IndexCode;
  /** Whether a predicate's result is true. A promise there is refused. */
  readonly isTrue: (result: string) => string;
  /** Reads from a user's array. */
  readonly element: (array: string, position: string) => string;
  /** Opens a plan, by default the input. */
  readonly read: (plan?: Plan, limit?: string) => LoopCode;
  readonly positions: (plan?: Plan) => PositionsCode;
  /** The share of a terminal, whose variables `state` makes. It runs `stop` when it wants no more items. */
  readonly sink: (terminal: Plan, stop: string, state?: State) => SinkCode;
  readonly onOpen: (code: string | (() => string)) => void;
  /** Makes a flag. While it is true, closing calls the iterator's `return`. */
  readonly closeable: (iterator: string) => string;
  /** A writer for something that is opened or closed on its own, or else when this operation is closed. */
  readonly section: () => Writer & Section;
  /** Whether the code being written may be left from within `next` and entered again. */
  readonly resumes: () => boolean;
  readonly resuming: (resumes: boolean, write: () => string) => string;
}

/** What a stage that handles each item on its own gets. */
export interface ItemWriter extends Writer {
  readonly item: string;
  readonly next: Next;
  /** A statement that reads no more input. */
  readonly stop: string;
}

export interface SinkWriter extends Writer {
  /** A statement that reads no more input. */
  readonly stop: string;
}

/** A terminal that does its own reading: the statements, and then its answer. */
export interface ResultCode {
  readonly code: string;
  readonly result: string;
}
