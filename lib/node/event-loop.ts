// Awaiting a promise that has already settled gives the event loop no turn. So an async reader or writer whose data
// is always ready would hold up every timer and socket of the process, unless it waits for a turn now and then.
import { setImmediate } from 'node:timers';

const LONGEST_STALL_MS = 10;

/** When the work since the event loop's last turn began. All pipelines share this, as they share the loop. */
let busySince: number | undefined;

function noteTurn(): void {
  busySince = undefined;
}

/**
 * Once the event loop has been held up for long, this gives a promise to wait for. Call it between pieces of work, but
 * not before the first read: a stream that only that read hands to the pipeline could fail unheard during the turn.
 */
export function overdueTurn(): Promise<void> | undefined {
  if (busySince === undefined) {
    busySince = Date.now();
    setImmediate(noteTurn).unref();
    return;
  }
  // The clock may have been set back.
  if (Math.abs(Date.now() - busySince) < LONGEST_STALL_MS) return;
  return new Promise((resolve) => setImmediate(resolve)).then(noteTurn);
}
