// An aggregate as part of a loop. Its stages are written as one loop over its source, which is entered for each item and
// left when it asks for the next. A last entry, in which the source has ended, lets stages give what they still hold.
import type { EmitRest, LoopCode, Plan, SinkCode, State, Writer } from '../engine/model/code.js';
import { hasOnlyItemStages, stopsEarly } from './source.js';

export interface AggregateCode {
  /** Sets its variables for a new group. */
  readonly opening: string;
  readonly accept: EmitRest;
  readonly finishing: string;
  readonly result: string;
  /** Closes what it has open after an error. Otherwise it has closed all that by the end of `finishing`. */
  readonly abandoning: string;
}

interface AggregateOptions {
  /** Makes its variables, if those are fields of a group. */
  readonly declare?: State;
  /** Runs when it wants no more items. */
  readonly onDone?: string;
}

/** Stands for the source's code until that is filled in. No other text in a loop has this character. */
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
