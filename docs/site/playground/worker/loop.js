// The playground's only use of the engine's insides. `explain` can show the loop of `toArray`, but of no other terminal.
import { operationBehind } from '../../../../lib/engine/define/define.js';
import { readableLoop } from '../../../../lib/engine/loops/compile.js';
import * as sync from '../../../../lib/index.js';

/** The loop that runs when `terminal` is called on `sequence` with `args`. Undefined if it would run on no loop. */
export function loopOf(sequence, terminal, args) {
  const isCompiled = sync.explain()(sequence).includes('compiled');
  if (!isCompiled) return;
  const { check, extend } = operationBehind(sync[terminal]);
  try {
    return readableLoop(extend(sync.seq(sequence), check(...args)));
  } catch {
    // Either the terminal has no loop, or it refuses its arguments, which the program's output shows.
    return;
  }
}
