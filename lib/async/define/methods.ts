// Makes the class `AsyncSeq` from the free functions.
import type { Callback } from '../../engine/checks.js';
import { operationBehind } from '../../engine/define/define.js';
import { forwardDisposal } from '../../engine/define/dispose.js';
import { isLazy } from '../../engine/define/lazy.js';
import { addMethod } from '../../engine/define/methods.js';
import type { Role } from '../../engine/define/operation.js';
import { addPrunedMethod, isPruned } from '../../engine/define/pruned.js';
import { applySteps } from '../../engine/define/steps.js';
import { asyncViewOf } from '../reading/source.js';
import { isReadable } from '../reading/streams.js';
import { LazyAsyncIterable } from '../traversal/iterator.js';

class AsyncSeq extends LazyAsyncIterable {
  constructor(source: unknown) {
    super(asyncViewOf(source, 'asyncSeq'));
  }

  override get [Symbol.toStringTag](): string {
    return 'AsyncSeq';
  }

  pipe(...steps: unknown[]): unknown {
    return chained(applySteps('pipe', this, steps));
  }
}

function chained(result: unknown): unknown {
  const isSource = (isReadable(result) || isLazy(result)) && !(result instanceof AsyncSeq);
  return isSource ? forwardDisposal(new AsyncSeq(result), result) : result;
}

function methodOf(fn: Callback, role: Role): unknown {
  if (role === 'source') return (...args: unknown[]) => new AsyncSeq(fn(...args));
  return function (this: AsyncSeq, ...args: unknown[]) {
    const result = (fn(...args) as Callback)(this);
    return result instanceof LazyAsyncIterable ? forwardDisposal(new AsyncSeq(result), result) : result;
  };
}

/** Gives the class a method for each stage and terminal, and a static one for each source. */
export function asyncChainable(operations: readonly object[]): never {
  for (const fn of operations) {
    if (isPruned(fn)) {
      addPrunedMethod(AsyncSeq, fn);
      continue;
    }
    const { role, definition } = operationBehind(fn);
    addMethod(role === 'source' ? AsyncSeq : AsyncSeq.prototype, definition.name, methodOf(fn as Callback, role));
  }
  return AsyncSeq as never;
}
