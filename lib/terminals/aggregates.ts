// Runs a terminal over items that are handed to it one by one, as `grouped` and `summary` do.
import { calledStep, isThenable, type Callback } from '../engine/checks.js';
import { Feeder } from '../engine/cursors/feeder.js';
import { operationOf } from '../engine/define/operation.js';
import { FUNCTION } from '../engine/define/params.js';
import { collector } from '../engine/define/patterns.js';
import { CALL, seedsOfStep, type OperationCall } from '../engine/define/seeds.js';
import type { Plan, SinkCode, State, Writer } from '../engine/model/code.js';
import { END, isEnd } from '../engine/model/cursor.js';
import type { Parameter } from '../engine/model/definition.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import { callWithArgs, implementationOf } from '../engine/model/inspect.js';
import type { Scope } from '../engine/model/scope.js';
import { shapeOf, unproxied, View } from '../engine/model/view.js';

/** A placeholder for the input of such a terminal. It is never opened. */
const ITEMS = operationOf('source', { name: 'group' });

export function applyTo(items: unknown[], finish: Callback): unknown {
  return finish(items);
}

const FINISH: Parameter<Callback> = { ...FUNCTION, seeds: seedsOfStep };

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

/** A terminal under way. After a method has made an async traversal wait, call `resume` before any other. */
export class RunningTerminal {
  private readonly feeder: Feeder;
  private readonly sink: Sink;
  private result: unknown = END;

  constructor(terminal: View, scope: Scope) {
    this.feeder = new Feeder(scope, shapeOf(terminal).variant.name, Infinity);
    this.sink = callWithArgs(implementationOf(terminal).sink!, this.feeder, terminal);
    this.feeder.receive = this.sink.accept;
  }

  get isDone(): boolean {
    return this.feeder.isStopped;
  }

  add(item: unknown): void {
    const { feeder } = this;
    const { receive } = feeder;
    if (!feeder.isStopped) receive(item, feeder.count++);
  }

  resume(): void {
    this.feeder.push();
  }

  /** If it makes an async traversal wait, call it again after the wait. */
  finish(): unknown {
    const { sink } = this;
    const { scope, name } = this.feeder;
    if (!isEnd(this.result)) return this.result;
    const result = sink.finish();
    if (scope.waiting) return END;
    this.result = result;
    if (sink.awaits && isThenable(result)) scope.wait(result, (settled) => void (this.result = settled), name);
    return result;
  }
}

/** Pauses `feed` until a terminal that has made the traversal wait has dealt with its item. Then it calls `goOn`. */
export function pauseFor(running: RunningTerminal, feed: Feed, goOn: () => void): void {
  feed.pause(() => {
    running.resume();
    if (feed.scope.waiting) pauseFor(running, feed, goOn);
    else goOn();
  });
}

/** `RunningTerminal` for a loop. `onDone` runs when the terminal wants no more items. */
export function runningSinkCode(writer: Writer, terminal: Plan, state: State, onDone = ''): SinkCode {
  if (!terminal.shape.implementation.stops) return writer.sink(terminal, '', state);
  const [isDone, label] = [state('isDone', 'false'), writer.local('part')];
  const { accept, result } = writer.sink(terminal, `${isDone} = true; ${onDone} break ${label};`, state);
  return { accept: (item) => `${label}: if (!${isDone}) { ${accept(item)} }`, result };
}
