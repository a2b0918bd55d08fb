// Runs a terminal over items that are handed to it one by one, as `grouped` and `summary` do.
import { callback, calledStep, ignore, isThenable, type Callback } from '../engine/checks.js';
import { openingOf } from '../engine/cursors/open.js';
import { operationOf } from '../engine/define/operation.js';
import { collector } from '../engine/define/patterns.js';
import { CALL, seedsOfStep, type OperationCall } from '../engine/define/seeds.js';
import type { Plan, SinkCode, State, Writer } from '../engine/model/code.js';
import type { Sink } from '../engine/model/cursor.js';
import type { Parameter } from '../engine/model/definition.js';
import { argsOf, implementationOf } from '../engine/model/inspect.js';
import type { Scope } from '../engine/model/scope.js';
import { shapeOf, unproxied, View } from '../engine/model/view.js';

/** A placeholder for the input of such a terminal. It is never opened. */
const ITEMS = operationOf('source', { name: 'group' });

export function applyTo(items: unknown[], finish: Callback): unknown {
  return finish(items);
}

const FINISH: Parameter<Callback> = { role: 'callback', check: callback, seeds: seedsOfStep };

/** Any function that is not a terminal of this library gets all the items at once. */
export const AT_ONCE = operationOf('terminal', {
  name: 'finish',
  params: [FINISH],
  ...collector(applyTo),
});

/** The view of a terminal that can be handed its items one by one. Undefined for one that has to do its own reading. */
export function overItems({ operation, arg }: OperationCall): View | undefined {
  if (operation.role !== 'terminal') return;
  const view = operation.extend(ITEMS.extend(undefined, undefined), arg);
  return implementationOf(view).sink && view;
}

/**
 * Makes the view of the terminal in an argument. Users pass a function. The async side passes a view that it has made
 * already.
 */
export function aggregateOf(name: string, finish: unknown): View {
  if (finish instanceof View && shapeOf(unproxied(finish)).variant.isTerminal) return finish;
  const call = (calledStep(name, finish) as { [CALL]?: OperationCall })[CALL];
  return (call && !call.isAsync ? overItems(call) : undefined) ?? overItems({ operation: AT_ONCE, arg: finish })!;
}

/** A terminal under way. Its methods give a promise only where it awaits a callback. */
export class RunningTerminal {
  isDone = false;
  private readonly sink: Sink;
  private index = 0;

  constructor(terminal: View, scope: Scope) {
    this.sink = implementationOf(terminal).sink!(openingOf(terminal, scope), ...argsOf(terminal));
  }

  add(item: unknown): Promise<void> | undefined {
    if (this.isDone) return;
    const { callback, awaits } = this.sink;
    const outcome = callback ? callback(item, this.index) : item;
    if (awaits && isThenable(outcome)) return Promise.resolve(outcome).then((settled) => this.accept(item, settled));
    this.accept(item, outcome);
  }

  finishInto(results: unknown[]): Promise<unknown> | undefined {
    const result = this.sink.finish();
    if (this.sink.awaits && isThenable(result)) return Promise.resolve(result).then((settled) => results.push(settled));
    results.push(result);
  }

  private accept(item: unknown, outcome: unknown): void {
    this.isDone = !!this.sink.accept(item, outcome, this.index++);
  }
}

/** Calls `act` on each in turn, waiting where it gives a promise. Only then is the result a promise. */
export function eachInTurn(
  all: readonly RunningTerminal[],
  act: (running: RunningTerminal) => Promise<unknown> | undefined,
): Promise<void> | undefined {
  async function goOn(pending: Promise<unknown>, from: number): Promise<void> {
    await pending;
    for (let place = from; place < all.length; place++) await act(all[place]!);
  }
  for (let place = 0; place < all.length; place++) {
    const pending = act(all[place]!);
    if (pending) return goOn(pending, place + 1);
  }
}

export function finishAll(
  all: readonly RunningTerminal[],
  report: (results: unknown[]) => unknown,
  beforeEach = ignore,
): unknown {
  const results: unknown[] = [];
  function finish(running: RunningTerminal): Promise<unknown> | undefined {
    beforeEach();
    return running.finishInto(results);
  }
  return eachInTurn(all, finish)?.then(() => report(results)) ?? report(results);
}

/** `RunningTerminal` for a loop. `onDone` runs when the terminal wants no more items. */
export function runningSinkCode(writer: Writer, terminal: Plan, state: State, onDone = ''): SinkCode {
  if (!terminal.shape.implementation.stops) return writer.sink(terminal, '', state);
  const [isDone, label] = [state('isDone', 'false'), writer.local('part')];
  const { accept, result } = writer.sink(terminal, `${isDone} = true; ${onDone} break ${label};`, state);
  return { accept: (item) => `${label}: if (!${isDone}) { ${accept(item)} }`, result };
}
