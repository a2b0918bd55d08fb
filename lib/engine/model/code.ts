// The types with which an operation writes its part of a loop. Every string here is a piece of JavaScript.
import type { Shape } from './shape.js';

/**
 * Takes the code of an item, and gives the code that handles that item in the rest of the pipeline. Call it only once,
 * or the text can grow exponentially with the number of stages.
 */
export type EmitRest = (item: string) => string;

/**
 * Gives a loop that runs the code from `emitRest` for each remaining item. That code may jump out of the loop, and the
 * loop may then be entered again to get the following item. So update all state before that code, never after it. A
 * loop that has run to its end is not entered again.
 */
export type LoopCode = (emitRest: EmitRest) => string;

/**
 * The code of random access. `at` skips the code from `emitRest` if the source has shrunk and the position no longer
 * exists.
 */
export interface PositionsCode {
  readonly length: string;
  readonly at: (position: string, emitRest: EmitRest) => string;
}

/**
 * Gives the code of an item's index. It is a function so that no counter is written for a callback that ignores the
 * index.
 */
export type IndexCode = () => string;

/** A user's callback. Calling it gives the code of the call. */
export interface CallCode {
  (...args: (string | IndexCode)[]): string;
  /** The callback itself. */
  readonly value: string;
}

/** A terminal's part of a loop: the code that takes each item, and the expression for its result. */
export interface SinkCode {
  readonly accept: EmitRest;
  /** Statements that must run after the last item, and before `result`. */
  readonly finishing?: string;
  readonly result: string;
  /** The most items that the terminal will read, if that is known. */
  readonly limit?: string;
}

/** What the loop writer is given: a shape, and the names of its arguments. */
export interface Plan {
  readonly shape: Shape;
  readonly input?: Plan | undefined;
  readonly others: readonly Plan[];
  /** A `CallCode` for a callback, undefined for an optional one that is left out, and otherwise a variable name. */
  readonly args: readonly (string | CallCode | undefined)[];
  /**
   * Set for an operation that has no `emit…` method: the variable with its view, which the loop reads through cursors.
   */
  readonly opaque?: string;
  /** Set for the source of an aggregate: the loop over the items of the group, as they are pushed in. */
  readonly items?: LoopCode;
  /** Set by the plugin, for a stage that opens sequences which a callback returns. Read it through `innerOf`. */
  readonly inner?: () => Inner;
}

export interface Inner {
  /** The iterator of a value that is iterable. */
  readonly iteratorOf: (value: string) => string;
  /** The pipeline that the callback is expected to return, if any. */
  readonly expected?: {
    readonly plan: Plan;
    /** Gives the code that tests whether a value is that pipeline. Absent if the callback can return nothing else. */
    readonly matches?: ((value: string) => string) | undefined;
    /** Gives the code that copies the arguments of such a value into the plan's variables. */
    readonly bind: (value: string) => string;
  };
}

/** Makes a variable that lasts from item to item. It is set to `initial` when the operation is opened. */
export type State = (hint: string, initial?: string) => string;

/** The statements that close what a loop has opened. */
export interface Closer {
  readonly closing: () => string;
  /** Closes after an error. Errors from closing are ignored, so that they cannot hide the first one. */
  readonly abandoning: () => string;
}

/**
 * Operations that are opened and closed together. Writing their loops adds to this code, so call `opening` and
 * `closing` only after that.
 */
export interface Section extends Closer {
  readonly opening: () => string;
}

/** What an `emit…` method uses to write its operation's part of a loop. */
export interface Writer {
  readonly plan: Plan;
  /** The operation's name as a string literal, for errors. */
  readonly name: string;
  /** The most items that will be read from this stage, if that is known. */
  readonly limit: string | undefined;
  readonly state: State;
  /** A fresh name, for a label or for a variable that the operation's own code declares. */
  readonly local: (hint: string) => string;
  /**
   * Gives the name under which the loop can use a function, class or constant of the library. That value must be
   * exported from its file, so that the plugin's output can import it.
   */
  readonly use: (helper: unknown) => string;
  readonly index: IndexCode;
  /** The code that reads one position of a user's array. */
  readonly element: (array: string, position: string) => string;
  /** Opens a plan, by default the input, and gives the loop over its items. */
  readonly read: (plan?: Plan, limit?: string) => LoopCode;
  readonly positions: (plan?: Plan) => PositionsCode;
  /** The code of this plan's terminal. It runs `stop` when it wants no more items. */
  readonly sink: (stop: string) => SinkCode;
  readonly onOpen: (code: string | (() => string)) => void;
  readonly onClose: (closer: Closer) => void;
  /**
   * Registers an iterator for closing, and gives the name of a flag. The iterator is closed only while that flag is
   * true.
   */
  readonly closeable: (iterator: string) => string;
  /**
   * A writer for an input that the caller opens and closes itself, as `concat` does. If the input is still open when
   * this operation is closed, it is closed too.
   */
  readonly section: () => Writer & Section;
  /**
   * A writer for an aggregate. Nothing opens or closes the aggregate but the caller's own code. `declare` makes the
   * aggregate's variables, which `grouped` uses to make them fields of each group.
   */
  readonly apart: (plan: Plan, declare?: State) => Writer & Section;
  /** Whether the code being written may be left from within the code of `emitRest`, and entered again. */
  readonly resumes: () => boolean;
  readonly resuming: (resumes: boolean, write: () => string) => string;
}

/** The writer that `emitItem` gets. */
export interface ItemWriter extends Writer {
  readonly item: string;
  readonly emitRest: EmitRest;
  /** A statement that reads no more input. */
  readonly stop: string;
}

export interface SinkWriter extends Writer {
  /** A statement that reads no more input. */
  readonly stop: string;
}

/** The code of a terminal that does its own reading: its statements, and the expression for its result. */
export interface ResultCode {
  readonly code: string;
  /** Statements that run once the input is closed. */
  readonly finishing?: string;
  readonly result: string;
}
