// The types for pushing items downstream, which is how item stages and most terminals get them.
import type { Scope } from './scope.js';

/** Takes each item with its index, counted from 0. */
export type Receiver = (item: unknown, index: number) => unknown;

/** Pushes the items of one traversal through a run of item stages, to a sink. */
export interface Feed {
  readonly scope: Scope;
  /** The operation that has the sink, for errors. */
  readonly name: string;
  /** The most items that will be read from that operation, if it is a stage. */
  readonly limit: number;
  /** No item is read after the present one. */
  stop(): void;
  /** For a receiver that has made an async traversal wait: `resume` runs after that wait, before any other item. */
  pause(resume?: () => void): void;
}

/** What an item stage is connected to. */
export interface Outlet {
  readonly next: Receiver;
  readonly feed: Feed;
}

/** Takes the items of one traversal, and makes a terminal's result from them. */
export interface Sink {
  readonly accept: Receiver;
  /** If it makes an async traversal wait, it is called again after the wait. */
  readonly finish: () => unknown;
}
