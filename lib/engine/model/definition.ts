// The types that an operation is defined in. docs/architecture.md has a glossary and worked examples.
import type {
  Implementation,
  Only,
  SourceImplementation,
  StageImplementation,
  TerminalImplementation,
} from './implementation.js';
import type { Checked, OtherInputs, Parameter } from './parameter.js';

type ParamList = readonly Parameter[];

interface Naming<Params extends ParamList> {
  readonly name: string;
  readonly params?: Params;
  /** Refuses arguments that are good one by one, but not together. Export the function. */
  verify?(this: void, name: string, ...args: Checked<Params>): void;
  /** The operation that does the same by a key function. An error names it when this one is given a function. */
  readonly keyedBy?: string;
}

interface SourceFacts {
  /** True if it reads sequences that are unknown until the traversal gets to them, as `defer` does. */
  readonly opensLate?: boolean;
}

interface StageFacts extends SourceFacts {
  /** True if its result is disposable. */
  readonly isDisposable?: boolean;
  /**
   * Set if the stage passes items on unchanged: those of its `input`, or those of `all` its sequences. The async side
   * uses this to follow a stream from an array to the `flat` that will open it.
   */
  readonly keepsItems?: 'input' | 'all';
  /** True if it catches or ends the traversal that it is in. A flow that has it runs as a traversal of its own. */
  readonly controlsTraversal?: boolean;
  /** True for the async side's stage whose argument says how the aggregates after it flatten their items. */
  readonly standsForAggregates?: boolean;
  /** Set if it opens its `items` as sequences, or the `results` of its callback. */
  readonly flattens?: 'items' | 'results';
}

interface TerminalFacts {
  /** True if it only looks at the pipeline, and so starts no traversal. */
  readonly describes?: boolean;
}

/**
 * A definition is an implementation itself, or has a `choose` method that picks one for the arguments, or both. With
 * both, `choose` may give undefined, which means the definition itself.
 */
type Implemented<Params extends ParamList, Kind> =
  | (Kind & { choose?(this: void, ...args: Checked<Params>): Kind | undefined })
  | Only<{ choose(this: void, ...args: Checked<Params>): Kind }>;

export type SourceDefinition<Params extends ParamList = ParamList> = Naming<Params> &
  SourceFacts &
  SourceImplementation<Checked<Params>>;

export type StageDefinition<Params extends ParamList = ParamList> = Naming<Params> &
  StageFacts &
  Implemented<Params, StageImplementation<Checked<Params>>>;

export type TerminalDefinition<Params extends ParamList = ParamList> = Naming<Params> &
  TerminalFacts &
  Implemented<Params, TerminalImplementation<Checked<Params>>>;

/** A definition of any kind, as the engine reads it. */
export interface Definition extends Naming<ParamList>, StageFacts, TerminalFacts, Implementation {
  choose?(this: void, ...args: unknown[]): Implementation | undefined;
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
  /** A bit mask. Bit `n` is set if parameter `n` is an optional callback that was left out. */
  readonly absent: number;
  /** The indexes of the callbacks that are given. */
  readonly callbacks: readonly number[];
  /** The index of a callback that is given and gives a verdict, or -1. */
  readonly verdictAt: number;
  /** The index of the parameter that has `otherInputs`, or -1. */
  readonly othersAt: number;
  readonly otherInputs: OtherInputs | undefined;
  /** True if a view of it can be made without checking its input or looking for other sequences in its argument. */
  readonly isPlain: boolean;
}
