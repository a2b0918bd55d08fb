// The types for pushing items downstream, which is how item stages and most terminals get them.
import type { Scope } from './scope.js';

/** Takes each item with its index, counted from 0. */
export type Receiver = (item: unknown, index: number) => unknown;

/** What pushes the items of one traversal through consecutive item stages, to a sink. */
export interface Feed {
  readonly scope: Scope;
  /** The operation that has the sink, for errors. */
  readonly name: string;
  /** If the sink belongs to a stage, such as a sort: the most items that will be read from that stage. */
  readonly limit: number;
  /** Ends the input: no item is read after the present one. */
  stop(): void;
  /**
   * Stops pushing for now. A receiver calls this after it has made an async traversal wait. `resume` runs when the wait
   * is over, before any other item is pushed.
   */
  pause(resume?: () => void): void;
}

/** What an item stage is connected to. */
export interface Outlet {
  /** Passes an item on, to the receiver of the following stage or of the sink. */
  readonly pass: Receiver;
  readonly feed: Feed;
}

/** Takes the items of one traversal, and makes a terminal's result from them. */
export interface Sink {
  readonly accept: Receiver;
  /** Gives the result. If `finish` makes an async traversal wait, it is called again after the wait. */
  readonly finish: () => unknown;
}
