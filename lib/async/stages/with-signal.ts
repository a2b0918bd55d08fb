import { refuse } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import type { Parameter } from '../../engine/model/form.js';
import { asyncStage } from '../define/define.js';
import { watch } from '../traversal/signal.js';
import type { AsyncPassStage, Signal } from '../types.js';

const SIGNAL: Parameter<Signal> = {
  check(name, signal: Signal) {
    const isSignal = typeof signal?.addEventListener === 'function' && typeof signal.aborted === 'boolean';
    return isSignal ? signal : refuse(name, 'an AbortSignal', signal);
  },
};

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
  params: [SIGNAL],
  stops: true,
  cursor({ input, scope }, signal) {
    watch(signal, scope);
    return open(input, scope);
  },
});
