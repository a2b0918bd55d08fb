// The types that an operation is written in. docs/architecture.md has a glossary and a worked example.
import type { Callback } from '../checks.js';
import type {
  CallCode,
  ItemWriter,
  LoopCode,
  PositionsCode,
  ResultCode,
  SinkCode,
  SinkWriter,
  Writer,
} from './code.js';
import type { Cursor, Positions } from './cursor.js';
import type { Feed, Outlet, Receiver, Sink } from './feed.js';
import type { Scope } from './scope.js';
import type { Shape } from './shape.js';
import type { View } from './view.js';

/** Where an operation stands in a pipeline. */
export interface Place {
  readonly view: View;
  readonly name: string;
  readonly input: View;
  /** The sequences or terminals among its arguments. */
  readonly others: readonly View[];
}

/** What an operation is given when a traversal opens it. */
export interface Opening extends Place {
  readonly scope: Scope;
  /** The most items that will be read from it. */
  readonly limit: number;
}

/** The sequences that a stage gives one after the other. Any other value among them counts as one item. */
export interface Parts {
  readonly next: Cursor;
  /** How many there are, if that is known. */
  readonly count?: number;
}

/** What is known about the length of a sequence without reading it. */
export interface Extent {
  readonly isEndless: boolean;
  readonly isEmpty: boolean;
}

type CodeFor<Arg> = [Arg] extends [Callback]
  ? CallCode
  : [Arg] extends [Callback | undefined]
    ? CallCode | undefined
    : string;

/** The arguments as an `emit…` method gets them: a `CallCode` for each callback, and a variable name for the rest. */
export type ArgumentCode<Args> = { [At in keyof Args]: unknown extends Args[At] ? string : CodeFor<Args[At]> };

/**
 * One way to run an operation. The plain methods are its meaning, and the `emit…` methods write the same thing as
 * code. Each method gets the operation's checked arguments after its own first one.
 */
export interface Implementation<Args extends readonly unknown[] = unknown[]> {
  /** Starts to read a source or stage. */
  cursor?(this: void, opening: Opening, ...args: Args): Cursor;
  /** For a stage that gives at most one item for each: wraps the receiver that follows it. */
  relay?(this: void, outlet: Outlet, ...args: Args): Receiver;
  /** The code of a stage that handles each item on its own, and gives at most one item for it. */
  emitItem?(this: void, writer: ItemWriter, ...args: ArgumentCode<Args>): string;
  /** The code of a source, or of any other stage. */
  emitLoop?(this: void, writer: Writer, ...args: ArgumentCode<Args>): LoopCode;

  /** Random access. A source that has it is indexed, and a stage that has it is indexed if all its inputs are. */
  positions?(this: void, place: Place, ...args: Args): Positions;
  emitPositions?(this: void, writer: Writer, ...args: ArgumentCode<Args>): PositionsCode;

  /** For a terminal that is handed its items one at a time. */
  sink?(this: void, feed: Feed, ...args: Args): Sink;
  emitSink?(this: void, writer: SinkWriter, ...args: ArgumentCode<Args>): SinkCode;

  /** For a terminal that does its own reading. The cursor gives the result, or `END` while it has to wait. */
  result?(this: void, opening: Opening, ...args: Args): Cursor;
  emitResult?(this: void, writer: Writer, ...args: ArgumentCode<Args>): ResultCode;

  /**
   * For a stage whose cursor is `flattened`: the sequences that it gives. They may be recursive without using the call
   * stack.
   */
  parts?(this: void, opening: Opening, ...args: Args): Parts;
  /** Gives a better implementation for an input of this shape, if there is one. */
  forInput?(this: void, input: Shape): Implementation<Args> | undefined;

  /** What a traversal keeps in memory, for `explain`. */
  readonly memory?: string | ((place: Place) => string);
  /** True if it can finish before its input does. */
  readonly stops?: boolean;
  /** True if it must reach the end of its input before it gives an item. */
  readonly gathers?: boolean;
  /**
   * True if users can tell when it runs: it has a callback for effects, fills their container, uses a timer or limits
   * concurrent calls. Groups take turns in a flow, so a flow with such an operation runs one whole group at a time.
   */
  readonly hasEffects?: boolean;
  /** True if its items come in natural order, ascending or descending, so that `distinct` needs little memory. */
  readonly isSorted?: boolean;
  /** For a sort: an implementation of `distinct` (1) or `duplicatesOnly` (2) that does the sort's work too. */
  occurrences?(this: void, wanted: 1 | 2): Implementation<[]>;
  /** The most items that it reads, for one that `stops` at a count. */
  limit?(this: void, ...args: Args): number;

  /**
   * Whether the output never ends. By default it is endless if its input is, unless it `stops`. A function gets the
   * input and then the other sequences. Export the function, so that the plugin can call it.
   */
  readonly endless?: 'never' | 'ifAnyInputIs' | { test(inputs: readonly Extent[], ...args: Args): boolean }['test'];
  /** True if `endless` reads `isEmpty`. */
  readonly readsEmptiness?: boolean;
  /** True if it can be endless although no input is. */
  readonly canBeEndless?: boolean;
  /**
   * About how many items it gives, or NaN if that is unknown. It must be 0 only if there are none. Leave it out where
   * the size of the input is a fair guess. `arg` is the argument, or an array of them if there are several.
   */
  size?(this: void, arg: never, view: View): number;

  /** For a source that reads an array or Set as it is: that array or Set. Export the function. */
  stored?(this: void, ...args: Args): Iterable<unknown> | undefined;
  /** True for a source whose argument is an ordinary array that it reads. */
  readonly readsArray?: boolean;
  /** True for a source that has to be awaited. */
  readonly isAsync?: boolean;
  /**
   * How much it adds to the depth of a chain, if that is not 1. The depth stands for the call stack that a traversal
   * needs.
   */
  depthOver?(this: void, input: Shape): number;
}

/** How an operation calls a callback. What happens to a promise from it follows from this. */
export interface CallbackUse {
  /**
   * | `item`           | `(item, index)`, once for each item of the input |
   * | `itemUntilFalse` | the same, until it has given false               |
   * | `result`         | `(what it gave last, item, index)`               |
   * | `state`          | `(first half of what it gave last, item, index)` |
   * | `twoItems`       | `(one item, another)`                            |
   * | `other`          | anything else                                    |
   */
  readonly calledWith: 'item' | 'itemUntilFalse' | 'result' | 'state' | 'twoItems' | 'other';
  /**
   * A promise would count as a true `verdict`, so it is refused unless it is awaited. As a `key` it would equal no
   * other, so the async side refuses it. The async side awaits the other callbacks of item stages and sinks.
   */
  readonly gives: 'value' | 'verdict' | 'key';
  /** True if the async side does not await it either. */
  readonly isImmediate?: boolean;
}

/** A kind of argument. */
export interface Parameter<Checked = unknown> {
  /** Refuses a bad value, and returns what the implementation will get. */
  readonly check: (name: string, value: never) => Checked;
  readonly callback?: CallbackUse;
  readonly role?: 'sequence' | 'terminal';
  /** True if it takes all remaining arguments, as an array. */
  readonly isRest?: boolean;
  /** The most arguments that a rest parameter uses, if there is a limit. */
  readonly most?: number;
  /** True for a callback that may be left out. */
  readonly isOptional?: boolean;
  /** See `ignoringIndex`. */
  readonly ignoresIndex?: boolean;
  /** The sequences or terminals in a checked value. */
  views?(this: void, checked: Checked): readonly View[];
  /**
   * The values in a checked argument that every run starts from, such as the initial value of `reduce`. All groups of
   * `grouped` share them. Export the function.
   */
  seeds?(this: void, checked: Checked): readonly unknown[];
  /**
   * For a value that decides which implementation is chosen: a label that is equal for values that choose the same.
   * Export it. The plugin then writes a loop for each label.
   */
  classify?(this: void, checked: Checked): string;
  /** A value for each label, the likeliest first. Leave it out if the values are numbers. */
  readonly samples?: readonly unknown[];
}

export type Checked<Params extends readonly Parameter[]> = {
  -readonly [At in keyof Params]: Params[At] extends Parameter<infer Value> ? Value : never;
};

/** All that the library knows about an operation. It is also the operation's default implementation. */
export interface Definition<Params extends readonly Parameter[] = readonly Parameter[]> extends Implementation<
  Checked<Params>
> {
  readonly name: string;
  readonly params?: Params;
  /** Refuses arguments that are good one by one, but not together. Export the function. */
  verify?(this: void, name: string, ...args: Checked<Params>): void;
  /** Picks an implementation for these arguments. If it returns undefined, the definition itself is used. */
  choose?(this: void, ...args: Checked<Params>): Implementation<Checked<Params>> | undefined;
  /** The operation that does the same by a key function. An error names it when this one is given a function. */
  readonly keyedBy?: string;
  /** True for a stage whose result is disposable. */
  readonly isDisposable?: boolean;
  /** True for a terminal that only looks at the pipeline, and so starts no traversal. */
  readonly describes?: boolean;

  /**
   * Set if a stage hands on items as they are: those of its `input`, or those of `all` its sequences. The async side
   * then knows that a stream among those items is still a stream further down.
   */
  readonly keepsItems?: 'input' | 'all';
  /** True if it reads sequences that are unknown until the traversal gets to them, as `defer` does. */
  readonly opensLate?: boolean;
  /** Set if a stage opens its `items` as sequences, or the `results` of its callback. */
  readonly flattens?: 'items' | 'results';
}

/** An operation with one of its implementations chosen, and with its optional callbacks either given or left out. */
export interface Variant {
  /** A unique small number. A shape uses it as an array index to find the shape that follows it. */
  readonly id: number;
  readonly name: string;
  readonly definition: Definition;
  readonly implementation: Implementation;
  readonly isTerminal: boolean;
  readonly params: readonly Parameter[];
  /** A bit for each optional callback that is left out. */
  readonly absent: number;
  /** The indexes of the callbacks that are given. */
  readonly callbacks: readonly number[];
  /** The index of a callback that is given and gives a verdict, or -1. */
  readonly verdictAt: number;
  /** True if a view of it can be made without checking its input or looking for other sequences in its argument. */
  readonly isPlain: boolean;
}
