// The playground's only use of the engine's insides. `explain` can show the loop of `toArray`, but of no other terminal.
import { operationBehind } from '../../../../lib/engine/define/define.js';
import { readableLoop } from '../../../../lib/engine/loops/compile.js';
import * as sync from '../../../../lib/index.js';

/**
 * Gives the `text` of the loop that runs when `reader` is called on `sequence` with `args`, or undefined if it would run on
 * no loop. A reader that is no terminal, such as an iterator, gets the loop of `toArray`, and `isStandIn` says so.
 */
export function loopOf(sequence, reader, args) {
  const isCompiled = sync.explain()(sequence).includes('compiled');
  if (!isCompiled) return;
  const isStandIn = !(reader in sync.Seq.prototype);
  const { check, extend } = operationBehind(isStandIn ? sync.toArray : sync[reader]);
  try {
    return { text: readableLoop(extend(sync.seq(sequence), check(...args))), isStandIn };
  } catch {
    // Either the terminal has no loop, or it refuses its arguments, which the program's output shows.
    return;
  }
}
