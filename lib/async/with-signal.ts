import { refuse } from '../engine/checks.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import { LazyAsyncIterable } from './iterator.js';
import { signalsOf, watch, type AsyncFrontEnd } from './signal.js';
import { asyncViewOf } from './source.js';
import type { AsyncPassStage, Signal } from './types.js';

const WITH_SIGNAL = define<Signal>({
  stops: true,
  open({ input, arg: signal }, scope) {
    watch(signal, scope);
    return input.open(scope);
  },
});

/**
 * Ends a traversal with the signal's reason once it aborts, even while the source is silent.
 *
 * @example
 * await pipe([1, 2], withSignal(AbortSignal.abort('stop')), toArray()).catch((reason: unknown) => reason); // => 'stop'
 * @memory nothing
 */
export function withSignal(signal: Signal): AsyncPassStage {
  if (typeof signal?.addEventListener !== 'function' || typeof signal.aborted !== 'boolean') {
    refuse('withSignal', 'an AbortSignal', signal);
  }
  return (source) => {
    const view = stage('withSignal', WITH_SIGNAL, undefined, signal)(asyncViewOf(source, 'withSignal'));
    const frontEnd: AsyncFrontEnd = { ...view.frontEnd, signals: [...new Set([...signalsOf(view), signal])] };
    view.frontEnd = frontEnd;
    return new LazyAsyncIterable(view);
  };
}
