import { ignore } from '../engine/checks.js';
import { END, type Cursor } from '../engine/model/cursor.js';
import type { Scope } from '../engine/model/scope.js';
import type { View } from '../engine/model/view.js';
import { AsyncViewIterator } from './iterator.js';
import { traversalOf } from './traversal.js';

export interface Pool {
  readonly concurrency: number;
  readonly ordered: boolean;
}

export type Task = (item: unknown, index: number) => unknown;

/**
 * Gives what `task` settles to for each item, with at most `concurrency` started and not yet delivered.
 * A task's failure ends the traversal at once; the input's comes after the items that were read before it.
 * The input is read by a traversal of its own, so that a silent source holds back no finished result.
 */
export function openPool(input: View, task: Task, { concurrency, ordered }: Pool, scope: Scope): Cursor {
  const traversal = traversalOf(scope);
  const reader = new AsyncViewIterator(input, traversal);
  const resultsByTurn = new Map<number, unknown>();
  let source: 'idle' | 'busy' | 'ended' = 'idle';
  let sourceFailure: { readonly error: unknown } | undefined;
  let isOpen = true;
  let started = 0;
  let finished = 0;
  let delivered = 0;
  let wake = ignore;

  function fail(error: unknown): void {
    if (isOpen) traversal.fail(error);
  }

  function endWith(error: unknown): void {
    source = 'ended';
    sourceFailure = { error };
    wake();
  }

  function fill(): void {
    if (!isOpen || source !== 'idle' || started - delivered >= concurrency) return;
    source = 'busy';
    reader.next().then(start, endWith).catch(fail);
  }

  function start(step: IteratorResult<unknown>): void {
    source = step.done ? 'ended' : 'idle';
    if (step.done || !isOpen) return wake();
    traversal.throwIfStopped();
    const index = started++;
    Promise.resolve(task(step.value, index)).then((result) => {
      resultsByTurn.set(ordered ? index : finished++, result);
      wake();
    }, fail);
    fill();
  }

  scope.onClose(() => {
    isOpen = false;
    reader.traversal.leaveParent();
    return reader.traversal.cancel();
  });

  return () => {
    fill();
    if (resultsByTurn.has(delivered)) {
      const result = resultsByTurn.get(delivered);
      resultsByTurn.delete(delivered++);
      return result;
    }
    if (source !== 'ended' || delivered < started) traversal.pause(new Promise<void>((resolve) => (wake = resolve)));
    else if (sourceFailure) throw sourceFailure.error;
    return END;
  };
}
