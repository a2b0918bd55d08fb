// The kinds of implementation. An implementation is one way to run an operation. Its plain methods are its meaning, and
// its `emit…` methods write the same thing as code. Each method gets the checked arguments after its own first one.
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

type Arguments = readonly unknown[];

interface Holding {
  /** What a traversal keeps in memory, for `explain`. */
  readonly memory?: string | ((place: Place, limit: number) => string);
}

/** What a source or a stage may say about the items that it gives. */
interface Giving<Args extends Arguments> extends Holding {
  /** Random access. A source that has it is indexed, and a stage that has it is indexed if all its inputs are. */
  positions?(this: void, place: Place, ...args: Args): Positions;
  emitPositions?(this: void, writer: Writer, ...args: ArgumentCode<Args>): PositionsCode;
  /** Without this or `emitItem`, a loop reads the operation through its plain code. */
  emitLoop?(this: void, writer: Writer, ...args: ArgumentCode<Args>): LoopCode;
  /** True if its items come in natural order, ascending or descending, so that `distinct` needs little memory. */
  readonly isSorted?: boolean;
  /**
   * Set on a sort, and used when `distinct` (`wanted` is 1) or `duplicatesOnly` (2) follows it. Gives one
   * implementation that does the work of both stages.
   */
  occurrences?(this: void, wanted: 1 | 2): PullStage<[]>;
  /**
   * Whether the output never ends. By default the output is endless if the input is, unless the operation `stops`. A
   * function decides from the extents of the input and the other sequences. Export such a function, so that the
   * plugin's output can call it.
   */
  readonly endless?: 'never' | 'ifAnyInputIs' | { test(inputs: readonly Extent[], ...args: Args): boolean }['test'];
  /** True if `endless` reads `isEmpty`. */
  readonly readsEmptiness?: boolean;
  /** True if it can be endless although no input is. */
  readonly canBeEndless?: boolean;
  /**
   * An estimate of how many items the operation gives, or NaN if there is none. It may be 0 only if there are no items.
   * Without this method, the size of the input is used. `arg` is the argument, or an array of them if there are
   * several.
   */
  size?(this: void, arg: never, view: View): number;
}

/** What a stage or a terminal may say about how it reads its input. */
interface Reading<Args extends Arguments> extends Holding {
  /** True if it can finish before its input does. */
  readonly stops?: boolean;
  /** The most items that it reads, for one that `stops` at a count. */
  limit?(this: void, ...args: Args): number;
  /**
   * True if users can tell when it runs: it has a callback for effects, fills their container, uses a timer or limits
   * concurrent calls. Groups take turns in a flow, so a flow with such an operation runs one whole group at a time.
   */
  readonly hasEffects?: boolean;
  /** How many ordinary stages need as much call stack as it does. By default, 1. */
  readonly depth?: number;
}

interface StageFields<Args extends Arguments> extends Giving<Args>, Reading<Args> {
  /** Gives a better implementation for an input of this shape, if there is one. */
  forInput?(this: void, input: Shape): StageImplementation<Args> | undefined;
}

interface TerminalFields<Args extends Arguments> extends Reading<Args> {
  /** Gives a better implementation for an input of this shape, if there is one. */
  forInput?(this: void, input: Shape): TerminalImplementation<Args> | undefined;
}

interface Pulling<Args extends Arguments> {
  cursor(this: void, opening: Opening, ...args: Args): Cursor;
  /**
   * For an operation whose cursor is `flattened`: the sequences whose items it gives in turn. `flatten` reads them with
   * a stack of its own, so they may be nested to any depth.
   */
  parts?(this: void, opening: Opening, ...args: Args): Parts;
}

interface SourceFields<Args extends Arguments> extends Giving<Args>, Pulling<Args> {
  /** If the source only reads an array or a Set, gives that container. Export the function, for the plugin's output. */
  stored?(this: void, ...args: Args): Iterable<unknown> | undefined;
  /** True if its argument is an ordinary array that it reads. */
  readonly readsArray?: boolean;
  /** True if it has to be awaited. */
  readonly isAsync?: boolean;
}

interface ItemStageFields<Args extends Arguments> extends StageFields<Args> {
  /** Wraps the receiver that follows the stage. It must number the items that it passes on from 0. */
  relay(this: void, outlet: Outlet, ...args: Args): Receiver;
  /** True if `relay` refuses a promise from its predicate itself, which saves a call for each item. */
  readonly checksVerdicts?: boolean;
  /** Set by `mapping`, for a stage that gives exactly one item for each. Gives the function that computes that item. */
  transform?(this: void, ...args: Args): Receiver;
  emitItem?(this: void, writer: ItemWriter, ...args: ArgumentCode<Args>): string;
}

interface PullStageFields<Args extends Arguments> extends StageFields<Args>, Pulling<Args> {
  /** True if it must reach the end of its input before it gives an item. */
  readonly gathers?: boolean;
  /** Set by `barrier`: the sink that gathers its input, if the result of that is an array of the items to give. */
  gatheringSink?(this: void, feed: Feed, ...args: Args): Sink;
  /** True for `concat`, which can follow itself any number of times without using more call stack. */
  readonly isConcat?: boolean;
}

interface SinkTerminalFields<Args extends Arguments> extends TerminalFields<Args> {
  sink(this: void, feed: Feed, ...args: Args): Sink;
  /** True if it counts items or picks one by its position, and never looks at any. */
  readonly ignoresValues?: boolean;
  /** For one that reads an array from the back: how it gets the same outcome in a flow. See aggregates/deferred.ts. */
  readonly forDeferred?: Pick<SinkTerminalFields<Args>, 'sink' | 'emitSink'>;
  emitSink?(this: void, writer: SinkWriter, ...args: ArgumentCode<Args>): SinkCode;
}

interface ResultTerminalFields<Args extends Arguments> extends TerminalFields<Args> {
  /**
   * Gives a cursor whose one item is the terminal's result. If the cursor makes an async traversal wait, it is called
   * again after the wait.
   */
  result(this: void, opening: Opening, ...args: Args): Cursor;
  emitResult?(this: void, writer: Writer, ...args: ArgumentCode<Args>): ResultCode;
}

type FieldsOfAnyKind = Omit<
  SourceFields<unknown[]> &
    ItemStageFields<unknown[]> &
    PullStageFields<unknown[]> &
    SinkTerminalFields<unknown[]> &
    ResultTerminalFields<unknown[]>,
  'forInput'
>;

/** An implementation of any kind, as the engine reads it. */
export interface Implementation extends Partial<FieldsOfAnyKind> {
  forInput?(this: void, input: Shape): Implementation | undefined;
}

/** Makes it a type error to have a field of another kind of implementation, even if the field comes from a spread. */
export type Only<Fields> = Fields & { readonly [Other in Exclude<keyof Implementation, keyof Fields>]?: never };

export type SourceImplementation<Args extends Arguments> = Only<SourceFields<Args>>;
/** A stage that is handed each item, and gives at most one for it. */
export type ItemStage<Args extends Arguments> = Only<ItemStageFields<Args>>;
/** Any other stage. It pulls its input, through a cursor. */
export type PullStage<Args extends Arguments> = Only<PullStageFields<Args>>;
/** A terminal that is handed each item. Only this kind can run as the items of a group come. */
export type SinkTerminal<Args extends Arguments> = Only<SinkTerminalFields<Args>>;
/** A terminal that does its own reading. */
export type ResultTerminal<Args extends Arguments> = Only<ResultTerminalFields<Args>>;

export type StageImplementation<Args extends Arguments> = ItemStage<Args> | PullStage<Args>;
export type TerminalImplementation<Args extends Arguments> = SinkTerminal<Args> | ResultTerminal<Args>;
