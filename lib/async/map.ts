import { amount, callback, refuse } from '../engine/checks.js';
import { define, type Callback } from '../engine/kind.js';
import { stageFrom, type Operator } from '../engine/stage.js';
import { View } from '../engine/view.js';
import type { ItemCallback } from '../types.js';
import { awaitingMap } from './filter-map-run.js';
import { LazyAsyncIterable } from './iterator.js';
import { openPool, type Pool } from './pool.js';
import { asyncViewOf } from './source.js';
import type { AsyncStage, MapOptions } from './types.js';

const CONCURRENT = define<Pool>({
  holds: 'the items under way',
  open: ({ input, fn, arg }, scope) => openPool(input, fn, arg, scope),
});

/** A pool's own traversal takes the stack of several stages, and counts as such towards the limit on depth. */
function pooled(fn: Callback, pool: Pool): Operator {
  return stageFrom('map', (input) => {
    const view = new View(CONCURRENT, 'map', input, fn, pool);
    view.depth = input.depth + 4;
    return view;
  });
}

function poolOf(options: MapOptions): Pool {
  if (typeof options !== 'object' || !options) refuse('map', 'an options object', options);
  const { concurrency = 1, ordered = true, ...unknown } = options;
  for (const key in unknown) refuse('map', 'only the options concurrency and ordered', key);
  if (typeof ordered !== 'boolean') refuse('map', 'true or false for ordered', ordered);
  return { concurrency: amount('map (concurrency)', concurrency, 1), ordered };
}

/**
 * Gives what `transform(item, index)` settles to. At most `concurrency` items are started and not yet
 * delivered. The first call to fail ends the traversal; an error of the source comes after the items before it.
 *
 * @example
 * await pipe([1, 2, 3], map(async (n) => n * n, { concurrency: 2 }), toArray()); // => [1, 4, 9]
 * @memory `concurrency` items
 */
export function map<T, U>(transform: ItemCallback<T, U>, options: MapOptions = {}): AsyncStage<T, Awaited<U>> {
  const fn = callback('map', transform);
  const pool = poolOf(options);
  const apply = pool.concurrency > 1 ? pooled(fn, pool) : awaitingMap(fn);
  return (source) => new LazyAsyncIterable(apply(asyncViewOf(source, 'map')));
}
