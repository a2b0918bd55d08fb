import { isThenable } from '../../engine/checks.js';
import { openingOf } from '../../engine/cursors/open.js';
import { argsOf, implementationOf } from '../../engine/model/inspect.js';
import type { Scope } from '../../engine/model/scope.js';
import { inputOf, type View } from '../../engine/model/view.js';
import { runOf, type RunStage } from '../../stages/transforming/filter-map-run.js';
import { iteratorResult, readerOf, type Reader } from '../reading/readers.js';
import { argIf, READABLE, type ReadableSource } from '../reading/source-kinds.js';
import { openAwaitingRun } from './filter-map-run.js';

interface DirectRun {
  readonly readable: ReadableSource;
  readonly first: RunStage | undefined;
}

/** Undefined unless only filters and maps stand between an async source and a terminal that takes items one by one. */
export function directRunOf(terminal: View): DirectRun | undefined {
  const last = inputOf(terminal);
  const { source, first } =
    implementationOf(last).cursor === openAwaitingRun ? runOf(last) : { source: last, first: undefined };
  const readable = argIf<ReadableSource>(READABLE, source);
  return readable && implementationOf(terminal).sink && { readable, first };
}

/**
 * The fast path for filters, maps and a terminal straight over an async source: one loop that awaits in place.
 * Cursors unwind at each pause and are entered again, which costs half as much again as the source's promises.
 */
export async function runDirectly(terminal: View, { readable, first }: DirectRun, scope: Scope): Promise<unknown> {
  const sink = implementationOf(terminal).sink!(openingOf(terminal, scope), ...argsOf(terminal));
  const { callback, awaits } = sink;
  const reader = readerOf(readable.source, readable, READABLE.definition.name);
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
      for (let stage = first; stage !== undefined; stage = stage.next) {
        const { fn } = stage;
        let result = fn(item, stage.index++);
        if (typeof result === 'object' && isThenable(result)) result = await result;
        if (stage.keeps === false) item = result;
        else if (!result) continue items;
      }
      let outcome = callback === undefined ? item : callback(item, index);
      if (awaits === true && isThenable(outcome)) outcome = await outcome;
      if (sink.accept(item, outcome, index++)) break;
    }
  } catch (error) {
    try {
      await release(reader, isOpen, error);
    } catch {
      // The first error is the one to report.
    }
    throw error;
  }
  await release(reader, isOpen);
  return sink.finish();
}

function release(reader: Reader, isOpen: boolean, reason?: unknown): unknown {
  return isOpen ? reader.close(false, reason) : reader.finish?.();
}
