import { refuse } from '../../engine/checks.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { Scope } from '../../engine/model/scope.js';
import { argOf, inputOf, shapeOf, type View } from '../../engine/model/view.js';
import type { Signal } from '../types.js';
import { traversalOf } from './traversal.js';

export const SIGNAL: Parameter<Signal> = {
  check(name, signal: Signal) {
    const isSignal = typeof signal?.addEventListener === 'function' && typeof signal.aborted === 'boolean';
    return isSignal ? signal : refuse(name, 'an AbortSignal', signal);
  },
};

/**
 * The traversals that watch one signal, as a function to abort each. They share a single listener, because Node warns
 * of a leak when a signal has more than ten.
 */
interface Audience {
  readonly listener: () => void;
  readonly aborts: Set<() => void>;
}

const audiences = new WeakMap<Signal, Audience>();

function audienceOf(signal: Signal): Audience {
  let audience = audiences.get(signal);
  if (!audience) {
    const aborts = new Set<() => void>();
    audience = { aborts, listener: () => aborts.forEach((abort) => abort()) };
    audiences.set(signal, audience);
  }
  return audience;
}

export function watch(signal: Signal, scope: Scope): void {
  const abort = () => traversalOf(scope).abort(signal.reason);
  if (signal.aborted) return abort();
  const { aborts, listener } = audienceOf(signal);
  if (aborts.size === 0) signal.addEventListener('abort', listener);
  aborts.add(abort);
  scope.onClose(() => {
    aborts.delete(abort);
    if (aborts.size === 0) signal.removeEventListener('abort', listener);
  });
}

/**
 * The signals of the `withSignal` stages between a pipeline's source and its `last` view, upstream first. These are
 * watched until the traversal ends, even after a stage such as `sorted` has closed its input. Second inputs, such as
 * the argument of `zip`, are not searched: their signals apply only while they are open.
 */
function signalsOf(last: View): Signal[] {
  const signals: Signal[] = [];
  for (let view = last; view; view = inputOf(view)) {
    if (shapeOf(view).variant.params[0] === SIGNAL) signals.push(argOf(view) as Signal);
  }
  return signals.reverse();
}

export function watchSignals(view: View, scope: Scope): void {
  for (const signal of signalsOf(view)) watch(signal, scope);
}
