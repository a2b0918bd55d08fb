import { open } from '../../engine/cursors/open.js';
import { withOperation } from '../../engine/define/define.js';
import { nameOnly, operationOf, type Operation } from '../../engine/define/operation.js';
import { SEQUENCES } from '../../engine/define/sequence-params.js';
import { END, type Cursor } from '../../engine/model/cursor.js';
import { othersOf, unknownSize } from '../../engine/model/inspect.js';
import { Scope } from '../../engine/model/scope.js';
import { View } from '../../engine/model/view.js';
import { BRANCH_DEPTH } from '../concurrency/branch.js';
import { Pool } from '../concurrency/pool.js';
import { argIf } from '../reading/source-kinds.js';
import { asyncViewOf } from '../reading/source.js';
import { LazyAsyncIterable } from '../traversal/iterator.js';
import { traversalOf } from '../traversal/traversal.js';
import type { AsyncItemOf, AsyncSource } from '../types.js';

/** Internally `merge` is a stage after an empty source, because only a stage can have other sequences. */
const MERGE: Operation = operationOf('stage', {
  name: 'merge',
  keepsItems: 'all',
  params: [SEQUENCES],
  memory: 'one item of each source',
  size: unknownSize,
  depth: BRANCH_DEPTH,
  endless: 'ifAnyInputIs',
  cursor({ others, scope }) {
    const pool = new Pool(scope, false);
    let isStarted = false;
    return () => {
      if (!isStarted) void addJobs(pool, others, scope);
      isStarted = true;
      return pool.next();
    };
  },
});

/** Adds a job to `pool` for each source. The promise resolves once all the sources have ended. */
function addJobs(pool: Pool, sources: readonly View[], scope: Scope): Promise<unknown> {
  const openPart = (view: View, inner: Scope) => (argIf(MERGE, view) ? joining(pool, view, inner) : open(view, inner));
  const endings = sources.map(
    (source) =>
      new Promise<void>((onEnd) => {
        pool.giveAll(Object.assign(pool.add(), { onEnd }), source, traversalOf(scope), openPart);
      }),
  );
  return Promise.all(endings);
}

/**
 * The cursor of a `merge` that is itself read by an outer `merge`. It gives no items: it adds its sources to the outer
 * merge's `pool`, and ends when they have. If each `merge` had its own pool, every item of a recursive `merge` would
 * pass through all the levels above it.
 */
function joining(pool: Pool, view: View, scope: Scope): Cursor {
  let isStarted = false;
  return () => {
    if (!isStarted)
      traversalOf(scope).pause(Promise.resolve().then(() => pool.isRunning && addJobs(pool, othersOf(view), scope)));
    isStarted = true;
    return END;
  };
}

function mergeAll(...sources: readonly unknown[]): never {
  const views = sources.map((source) => asyncViewOf(source, 'merge'));
  return new LazyAsyncIterable(MERGE.extend(asyncViewOf([], 'merge'), views)) as never;
}

/**
 * The items of all the sources as they arrive, with at most one read ahead in each. The first error closes all.
 * To merge sorted sequences into a sorted one, use `merged`.
 *
 * @example
 * const later = new Promise<string>((resolve) => setTimeout(resolve, 5, 'late'));
 * await pipe(merge([later], ['soon']), toArray()); // => ['soon', 'late']
 * @memory one item of each source
 */
export const merge: <Sources extends readonly AsyncSource<unknown>[]>(
  ...sources: Sources
) => AsyncIterable<AsyncItemOf<Sources[number]>> = withOperation(mergeAll, nameOnly('source', 'merge'));
