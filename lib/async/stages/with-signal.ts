import { open } from '../../engine/cursors/open.js';
import { asyncStage } from '../define/define.js';
import { SIGNAL, watch } from '../traversal/signal.js';
import type { AsyncPassStage, Signal } from '../types.js';

/**
 * Ends a traversal with the signal's reason once it aborts, even while the source is silent or slow to close.
 *
 * @example
 * await pipe([1, 2], withSignal(AbortSignal.abort('stop')), toArray()).catch((reason: unknown) => reason); // => 'stop'
 * @memory nothing
 */
export const withSignal: (signal: Signal) => AsyncPassStage = asyncStage({
  name: 'withSignal',
  keepsItems: 'input',
  controlsTraversal: true,
  params: [SIGNAL],
  stops: true,
  cursor({ input, scope }, signal) {
    watch(signal, scope);
    return open(input, scope);
  },
});
