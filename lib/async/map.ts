import { amount, callback, ignore, refuse } from '../engine/checks.js';
import { END, type Cursor } from '../engine/cursor.js';
import { define, type Callback } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { stageFrom, type Operator } from '../engine/stage.js';
import { View } from '../engine/view.js';
import type { ItemCallback } from '../types.js';
import { awaitingMap } from './filter-map-run.js';
import { AsyncViewIterator, LazyAsyncIterable } from './iterator.js';
import { asyncViewOf } from './source.js';
import { traversalOf } from './traversal.js';
import type { AsyncStage, MapOptions } from './types.js';

interface Pool {
  readonly concurrency: number;
  readonly ordered: boolean;
}

/** The input is read by a traversal of its own, so that a silent source holds back no finished result. */
function openPool({ input, fn, arg: { concurrency, ordered } }: View<Pool>, scope: Scope): Cursor {
  const traversal = traversalOf(scope);
  const reader = new AsyncViewIterator(input, traversal);
  const resultsByTurn = new Map<number, unknown>();
  let source: 'idle' | 'busy' | 'ended' = 'idle';
  let isOpen = true;
  let started = 0;
  let finished = 0;
  let delivered = 0;
  let wake = ignore;

  function fail(error: unknown): void {
    if (isOpen) traversal.fail(error);
  }

  function fill(): void {
    if (!isOpen || source !== 'idle' || started - delivered >= concurrency) return;
    source = 'busy';
    reader.next().then(start).catch(fail);
  }

  function start(step: IteratorResult<unknown>): void {
    source = step.done ? 'ended' : 'idle';
    if (step.done || !isOpen) return wake();
    traversal.throwIfStopped();
    const index = started++;
    Promise.resolve(fn(step.value, index)).then((result) => {
      resultsByTurn.set(ordered ? index : finished++, result);
      wake();
    }, fail);
    fill();
  }

  scope.onClose(() => {
    isOpen = false;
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
    return END;
  };
}

const CONCURRENT = define<Pool>({ holds: 'the items under way', open: openPool });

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
 * delivered; the first failure ends the traversal and starts nothing new.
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
