import { answer, callback } from '../engine/checks.js';
import type { Cursor } from '../engine/cursor.js';
import { define, unknownSize, type Callback } from '../engine/kind.js';
import { viewOf } from '../engine/source.js';
import { finite, stage } from '../engine/stage.js';
import { terminal } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { TO_ARRAY } from '../terminals/to-array.js';
import { gate, GATE, Outcome, type Ask } from './gate.js';
import { LazyAsyncIterable } from './iterator.js';
import { adoptNamed, custodyOf } from './ownership.js';
import { signalsOf, WITH_SIGNAL } from './signal.js';
import { asyncSourceView, asyncViewOf } from './source.js';

// A synchronous operation works on an async view as it is. These functions only adapt what goes in and out.

type SyncOperation = (...args: never[]) => (source: never) => unknown;
type Operation = (...args: unknown[]) => (input: View) => unknown;

/** These fit the type of every async stage and terminal, so each states its types once, in its signature. */
type LiftedStage = (...args: unknown[]) => (source: unknown) => AsyncIterable<never>;
type LiftedTerminal = (...args: unknown[]) => (source: unknown) => Promise<never>;

/** Turns an operation into one that takes the async side's arguments. */
type Adapter = (operation: Operation, name: string) => Operation;

function adapt(name: string, operation: SyncOperation, adapters: readonly Adapter[]): Operation {
  return adapters.reduce((adapted, adapter) => adapter(adapted, name), operation as Operation);
}

export function liftStage(name: string, operation: SyncOperation, ...adapters: Adapter[]): LiftedStage {
  const adapted = adapt(name, operation, adapters);
  return (...args) => {
    const apply = adapted(...args);
    return (source) => new LazyAsyncIterable(viewOf(apply(asyncViewOf(source, name)), name));
  };
}

export function liftTerminal(name: string, operation: SyncOperation, ...adapters: Adapter[]): LiftedTerminal {
  const adapted = adapt(name, operation, adapters);
  return (...args) => {
    const apply = adapted(...args);
    return (source) => {
      const input = asyncViewOf(source, name);
      return new Promise((resolve) => {
        try {
          resolve(apply(input) as never);
        } catch (refusal) {
          // The traversal has ended before it began, and its streams end with it.
          custodyOf(input).release();
          throw refusal;
        }
      });
    };
  };
}

/** Every argument is another source. */
export const otherSources: Adapter =
  (operation, name) =>
  (...others) =>
    operation(...others.map((other) => asyncViewOf(other, name)));

/** The first argument is another source. */
export const otherSource: Adapter =
  (operation, name) =>
  (other, ...rest) =>
    operation(asyncViewOf(other, name), ...rest);

/** The only argument is a source, to be read whole before the terminal starts. */
export const wholeSource: Adapter = (operation, name) => (source) => {
  const view = finite(asyncViewOf(source, name), name);
  return async (input) => {
    // The input's streams and signals count from the start, though it is read second.
    const custody = custodyOf(input);
    const watched = signalsOf(input).reduce(
      (inner, signal) => stage(name, WITH_SIGNAL, undefined, signal)(inner),
      view,
    );
    try {
      return await operation(await Promise.resolve(terminal(name, TO_ARRAY)(watched)))(input);
    } finally {
      custody.release();
    }
  };
};

/** The stage opens the streams among its input's items. */
export const flattening: Adapter =
  (operation, name) =>
  (...args) => {
    const apply = operation(...args);
    return (input) => {
      const view = viewOf(apply(input), name);
      adoptNamed(view);
      return view;
    };
  };

/** A promise would make a key that equals no other, so it is refused. */
export const syncKeys: Adapter = (operation, name) => {
  const guard = (key: Callback) => (item: unknown, index: number) => answer(key(item, index), name);
  return (...args) => operation(...args.map((arg) => (typeof arg === 'function' ? guard(arg as Callback) : arg)));
};

interface Awaiting {
  readonly ask: Ask;
  readonly initial: unknown;
  /** The synchronous operation, with a callback that reads the settled outcome. */
  readonly rebuild: (outcome: Outcome) => (input: View) => unknown;
}

const OPEN_CURSOR = define<Cursor>({ size: unknownSize, open: ({ arg }) => arg });

const AWAITING_STAGE = define<Awaiting>({
  open({ input, name, arg: { ask, initial, rebuild } }, scope) {
    const outcome = new Outcome(initial);
    const gated = asyncSourceView(OPEN_CURSOR, name, gate(input.open(scope), scope, ask, outcome));
    return viewOf(rebuild(outcome)(gated), name).open(scope);
  },
});

/** How a gate calls a user's callback, given the arguments that follow it. */
type Calling = (fn: Callback, rest: readonly unknown[]) => Ask;

const eachItem: Calling = (fn) => (item, index) => fn(item, index);

/** For `scan` and `reduce`. Without an initial value, the first item is the first result. */
export const folding: Calling = (fn, initial) => (item, index, result) =>
  index === 0 && initial.length === 0 ? item : fn(result, item, index);

export const untilFalse: Calling = (fn) => (item, index, held) => (index === 0 || held) && fn(item, index);

function awaiting(operation: Operation, name: string, calling: Calling, [fn, ...rest]: unknown[]): Awaiting {
  return {
    ask: calling(callback(name, fn), rest),
    initial: rest[0],
    rebuild: (outcome) => operation(() => outcome.value, ...rest),
  };
}

/** A gate calls the user's callback and waits; the synchronous stage then gets its settled result. */
export function awaitedStage(calling = eachItem): Adapter {
  return (operation, name) =>
    (...args) => {
      const arg = awaiting(operation, name, calling, args);
      return (input) => {
        const view = new View(AWAITING_STAGE, name, input, undefined, arg);
        view.endless = viewOf(operation(...args)(input), name).endless;
        return view;
      };
    };
}

/** As `awaitedStage`. A terminal's call is one traversal, so its gate can be made at once. */
export function awaitedTerminal(calling = eachItem): Adapter {
  return (operation, name) =>
    (...args) => {
      const { ask, initial, rebuild } = awaiting(operation, name, calling, args);
      return (input) => {
        const outcome = new Outcome(initial);
        return rebuild(outcome)(new View(GATE, name, input, undefined, { ask, outcome }));
      };
    };
}
