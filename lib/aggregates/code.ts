// Writes the code of an aggregate for a generated loop. The aggregate's stages become an inner loop that reads the
// group's items. The outer loop enters that inner loop once for each item, and the inner loop jumps out when it wants
// another. It is entered once more after the last item, so that a stage such as a sort can give what it holds.
import type { EmitRest, LoopCode, Plan, SinkCode, State, Writer } from '../engine/model/code.js';
import { hasOnlyItemStages, stopsEarly } from './source.js';

export interface AggregateCode {
  /** Sets the aggregate's variables for a new group. */
  readonly opening: string;
  readonly accept: EmitRest;
  readonly finishing: string;
  readonly result: string;
  /** Closes the aggregate's open iterators after an error. Without an error, they are closed when `finishing` ends. */
  readonly abandoning: string;
}

interface AggregateOptions {
  /** Declares each variable of the aggregate. `grouped` passes this, to make them fields of an object for each group. */
  readonly declare?: State;
  /** The code to run once the aggregate wants no more items. */
  readonly onDone?: string;
}

/**
 * Marks the place where the inner loop reads its source. The loop is written once and used twice: to take an item, and
 * to finish. No other text in a loop has this character.
 */
const SOURCE = '\0';

function withItems(plan: Plan, items: LoopCode): Plan {
  return plan.input ? { ...plan, input: withItems(plan.input, items) } : { ...plan, items };
}

/** The loop that reads `items` through the stages of an aggregate, and into `sink`. */
function loopOver(items: LoopCode, writer: Writer, { accept, limit }: SinkCode): string {
  const { input } = writer.plan;
  return writer.resuming(false, () => (input ? writer.read(withItems(input, items), limit) : items)(accept));
}

export function aggregateCode(
  host: Writer,
  plan: Plan,
  { declare, onDone = '' }: AggregateOptions = {},
): AggregateCode {
  const writer = host.apart(plan, declare);
  const item = host.local('item');
  const done = host.local('done');
  const sink = writer.sink(`break ${done};`);
  const { finishing = '', result } = sink;

  if (hasOnlyItemStages(plan.shape) && !stopsEarly(plan.shape)) {
    const code = loopOver((emitRest) => emitRest(item), writer, sink);
    return {
      opening: writer.opening(),
      accept: (given) => `{ const ${item} = ${given}; ${code} }`,
      finishing,
      result,
      abandoning: writer.abandoning(),
    };
  }

  const hasItem = host.local('hasItem');
  const waiting = host.local('waiting');
  const isDone = writer.state('isDone', 'false');
  let givingItem = '';
  function items(emitRest: EmitRest): string {
    givingItem = `if (${hasItem}) { ${hasItem} = false; ${emitRest(item)} } break ${waiting};`;
    return SOURCE;
  }
  const loop = loopOver(items, writer, sink);
  const entry = (source: string) => {
    const reading = `${done}: { ${loop.replace(SOURCE, () => source)} } ${isDone} = true; ${onDone} ${writer.closing()}`;
    return `${waiting}: if (!${isDone}) { ${reading} }`;
  };
  return {
    opening: writer.opening(),
    accept: (given) => `{ const ${item} = ${given}; let ${hasItem} = true; ${entry(givingItem)} }`,
    finishing: hasOnlyItemStages(plan.shape) ? finishing : `${entry('')} ${finishing}`,
    result,
    abandoning: writer.abandoning(),
  };
}

export function onError({ onClose }: Writer, abandoning: string): void {
  onClose({ closing: () => '', abandoning: () => abandoning });
}
