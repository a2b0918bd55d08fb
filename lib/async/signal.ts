import type { Scope } from '../engine/scope.js';
import type { FrontEnd, View } from '../engine/view.js';
import { traversalOf } from './traversal.js';
import type { Signal } from './types.js';

/**
 * Signals pass downstream with the front end. So they hold to the end of a traversal, even where a stage
 * such as `sorted` has long finished with the one that brought them.
 */
export interface AsyncFrontEnd extends FrontEnd {
  readonly signals?: readonly Signal[];
}

export function watch(signal: Signal, scope: Scope): void {
  const abort = () => traversalOf(scope).fail(signal.reason);
  if (signal.aborted) return abort();
  signal.addEventListener('abort', abort);
  scope.onClose(() => signal.removeEventListener('abort', abort));
}

export function signalsOf(view: View): readonly Signal[] {
  const frontEnd: AsyncFrontEnd = view.frontEnd;
  return frontEnd.signals ?? [];
}

export function watchSignals(view: View, scope: Scope): void {
  for (const signal of signalsOf(view)) watch(signal, scope);
}
