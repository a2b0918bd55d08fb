import { withOperation } from '../../engine/define/define.js';
import { operationOf } from '../../engine/define/operation.js';
import { SEQUENCES } from '../../engine/define/sequence-params.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { BRANCH_DEPTH } from '../concurrency/branch.js';
import { Pool } from '../concurrency/pool.js';
import { asyncViewOf } from '../reading/source.js';
import { LazyAsyncIterable } from '../traversal/iterator.js';
import type { AsyncItemOf, AsyncSource } from '../types.js';

/** Internally `merge` is a stage after an empty source, because only a stage can have other sequences. */
const MERGE = operationOf('stage', {
  name: 'merge',
  keepsItems: 'all',
  params: [SEQUENCES],
  memory: 'one item of each source',
  size: unknownSize,
  depthOver: () => BRANCH_DEPTH,
  endless: 'ifAnyInputIs',
  cursor({ others, scope }) {
    const pool = new Pool(scope, false);
    let isStarted = false;
    return () => {
      if (!isStarted) for (const source of others) pool.giveAll(pool.add(), source);
      isStarted = true;
      return pool.next();
    };
  },
});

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
) => AsyncIterable<AsyncItemOf<Sources[number]>> = withOperation(mergeAll, operationOf('source', { name: 'merge' }));
