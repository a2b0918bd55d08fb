import { isThenable } from '../engine/checks.js';
import { identity, type View } from '../engine/view.js';
import { runOf, type Step } from '../stages/filter-map-run.js';
import { AWAITING_STEP } from './filter-map-run.js';
import { GATE } from './gate.js';
import { iteratorResult, type Reader } from './readers.js';

interface DirectRun {
  /** The nearest view upstream that is no filter or map. */
  readonly source: View;
  readonly first: Step | undefined;
}

export function directRunOf({ input }: View): DirectRun {
  const last = input.is(GATE) ? input.input : input;
  return last.kind === AWAITING_STEP ? runOf(last) : { source: last, first: undefined };
}

/**
 * The fast path for filters, maps and a terminal straight over an async source: one loop that awaits in place.
 * Cursors unwind at each pause and are entered again, which costs half as much again as the source's promises.
 */
export async function runDirectly(terminal: View, { first }: DirectRun, open: () => Reader): Promise<unknown> {
  const sink = terminal.kind.sink(terminal);
  const ask = sink.ask ?? terminal.fn;
  const gate = terminal.input.is(GATE) ? terminal.input.arg : undefined;
  const reader = open();
  let isOpen = true;
  try {
    items: for (let index = 0; ;) {
      // As in for await, a source whose next() fails has finished and is not closed.
      isOpen = false;
      const arrival = await reader.next();
      isOpen = true;
      const { done, value } = iteratorResult(arrival);
      if (done) {
        isOpen = false;
        break;
      }
      let item = value;
      for (let step = first; step !== undefined; step = step.next) {
        const { fn } = step;
        let result = fn(item, step.index++);
        if (typeof result === 'object' && isThenable(result)) result = await result;
        if (step.keeps === false) item = result;
        else if (!result) continue items;
      }
      if (gate !== undefined) {
        const result = gate.ask(item, index, gate.outcome.value);
        gate.outcome.value = isThenable(result) ? await result : result;
      }
      if (sink.accept(item, ask === identity ? item : ask(item, index), index++)) break;
    }
  } catch (error) {
    try {
      await release(reader, isOpen);
    } catch {
      // The earlier error is the cause.
    }
    throw error;
  }
  await release(reader, isOpen);
  return sink.finish();
}

function release(reader: Reader, isOpen: boolean): unknown {
  return isOpen ? reader.close(false) : reader.finish?.();
}
