import type { Callback } from '../../engine/checks.js';
import { flattened } from '../../engine/cursors/flatten.js';
import { open } from '../../engine/cursors/open.js';
import type { Cursor } from '../../engine/model/cursor.js';
import type { Opening, Parts, PullStage } from '../../engine/model/implementation.js';
import type { Scope } from '../../engine/model/scope.js';
import * as sync from '../../operations.js';
import type { ItemCallback } from '../../types.js';
import { openCalls, POOLED, withCallOptions, type FinishedCall, type PooledStage } from '../concurrency/calls.js';
import { asyncStage } from '../define/define.js';
import { liftedStage } from '../define/lift.js';
import { FLAT_OPTIONS, needsPool, type CallOptions } from '../define/options.js';
import { holdStreams, ownResult } from '../ownership/ownership.js';
import { isReadable } from '../reading/streams.js';
import { Outcome, settled } from '../traversal/gate.js';
import { traversalOf, type Traversal } from '../traversal/traversal.js';
import type {
  Abortable,
  AbortableCallback,
  AsyncFlat,
  AsyncSource,
  AsyncStage,
  ConcurrencyOptions,
  MapOptions,
} from '../types.js';

/**
 * The awaited result of `flatMap`'s callback. If the traversal has stopped meanwhile, its streams are closed unread.
 */
class Part extends Outcome {
  constructor(private readonly traversal: Traversal) {
    super(undefined);
  }

  override resume(source: unknown): void {
    this.value = source;
    if (this.traversal.isStopped) ownResult(source)?.release();
  }
}

function settledParts(next: Cursor, scope: Scope, transform: Callback): Parts {
  const call = (item: unknown, index: number) => transform(item, index);
  return { next: settled(next, scope, call, new Part(traversalOf(scope))) };
}

/**
 * While a long chain of `flatMap` stages opens, a call of this function is on the stack for each stage. So its stack
 * frame is kept small, and the rest of the work is in `settledParts`.
 */
function parts(opening: Opening, transform: unknown): Parts {
  const next = open(opening.input, opening.scope);
  return settledParts(next, opening.scope, transform as Callback);
}

function giveItems({ pool, job, result, controller }: FinishedCall): void {
  if (!pool.isRunning) return ownResult(result)?.release();
  // A call that returns an async generator or a stream is still at work while its result is read, so its signal must
  // still be able to fire.
  if (isReadable(result)) job.controller = controller;
  pool.giveAll(job, result);
}

const POOLED_FLAT_MAP: PooledStage = {
  ...POOLED,
  cursor: (opening, transform, options) => openCalls(opening, transform, options, giveItems),
};

const POOLED_FLAT: PullStage<[CallOptions]> = {
  ...POOLED,
  cursor: (opening, options) => openCalls(opening, (item) => item, options, giveItems),
};

/**
 * Gives the items of each source that `transform` returns or promises. A string, or what is no source, stays one item.
 * At most `concurrency` sources are open at once, each with one read ahead; `ordered: false` mixes their items as they
 * arrive. The signal of an `abortable` call that gives an async source can fire until that has ended.
 *
 * @example
 * await pipe([1, 2], flatMap(async (n) => [n, -n], { concurrency: 2 }), toArray()); // => [1, -1, 2, -2]
 * @memory `concurrency` sources
 */
export const flatMap: {
  <T, U>(transform: AbortableCallback<T, U>, options: Abortable): AsyncStage<T, AsyncFlat<Awaited<U>>>;
  <T, U>(transform: ItemCallback<T, U>, options?: MapOptions): AsyncStage<T, AsyncFlat<Awaited<U>>>;
} = asyncStage(
  withCallOptions({ name: 'flatMap', flattens: 'results', opensLate: true, cursor: flattened, parts }, POOLED_FLAT_MAP),
  holdStreams,
);

/**
 * Opens one level of iterables, async iterables and streams. A string, or what is no source, stays one item.
 * `concurrency` and `ordered` are those of `flatMap`.
 *
 * @example
 * await pipe([[1], asyncSeq([2, 3])], flat(), toArray()); // => [1, 2, 3]
 * @memory `concurrency` sources
 */
export const flat: (options?: ConcurrencyOptions) => <T>(source: AsyncSource<T>) => AsyncIterable<AsyncFlat<T>> =
  asyncStage(
    {
      ...liftedStage(sync.flat),
      params: [FLAT_OPTIONS],
      choose: (options) => (needsPool(options) ? POOLED_FLAT : undefined),
    },
    holdStreams,
  );
