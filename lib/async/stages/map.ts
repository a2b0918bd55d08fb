import { amount, refuse, type Callback } from '../../engine/checks.js';
import { CALLBACK } from '../../engine/define/params.js';
import type { Form } from '../../engine/model/form.js';
import type { ItemCallback } from '../../types.js';
import { asyncStage } from '../define.js';
import { openAwaitingRun } from '../filter-map-run.js';
import { openPool, type Pool } from '../pool.js';
import type { AsyncStage, MapOptions } from '../types.js';

const CONCURRENT: Form<[Callback, Pool]> = {
  holds: 'the items under way',
  // A pool's own traversal takes the stack of several stages.
  depthOver: () => 4,
  cursor: ({ input, scope }, transform, pool) => openPool(input, transform, pool, scope),
};

function poolOf(name: string, options: MapOptions = {}): Pool {
  if (typeof options !== 'object' || !options) refuse(name, 'an options object', options);
  const { concurrency = 1, ordered = true, ...unknown } = options;
  for (const key in unknown) refuse(name, 'only the options concurrency and ordered', key);
  if (typeof ordered !== 'boolean') refuse(name, 'true or false for ordered', ordered);
  return { concurrency: amount(`${name} (concurrency)`, concurrency, 1), ordered };
}

/**
 * Gives what `transform(item, index)` settles to. At most `concurrency` items are started and not yet
 * delivered. The first call to fail ends the traversal; an error of the source comes after the items before it.
 *
 * @example
 * await pipe([1, 2, 3], map(async (n) => n * n, { concurrency: 2 }), toArray()); // => [1, 4, 9]
 * @memory `concurrency` items
 */
export const map: <T, U>(transform: ItemCallback<T, U>, options?: MapOptions) => AsyncStage<T, Awaited<U>> = asyncStage(
  {
    name: 'map',
    params: [CALLBACK, { check: poolOf }],
    choose: (_, { concurrency }) => (concurrency > 1 ? CONCURRENT : undefined),
    cursor: openAwaitingRun,
  },
);
