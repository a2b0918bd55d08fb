import { refuse } from '../engine/checks.js';
import { stage } from '../engine/stage.js';
import { LazyAsyncIterable } from './iterator.js';
import { WITH_SIGNAL } from './signal.js';
import { asyncViewOf } from './source.js';
import type { AsyncPassStage, Signal } from './types.js';

/**
 * Ends a traversal with the signal's reason once it aborts, even while the source is silent or slow to close.
 *
 * @example
 * await pipe([1, 2], withSignal(AbortSignal.abort('stop')), toArray()).catch((reason: unknown) => reason); // => 'stop'
 * @memory nothing
 */
export function withSignal(signal: Signal): AsyncPassStage {
  if (typeof signal?.addEventListener !== 'function' || typeof signal.aborted !== 'boolean') {
    refuse('withSignal', 'an AbortSignal', signal);
  }
  const apply = stage('withSignal', WITH_SIGNAL, undefined, signal);
  return (source) => new LazyAsyncIterable(apply(asyncViewOf(source, 'withSignal')));
}
