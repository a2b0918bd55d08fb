import { answer, callback, ignore } from '../engine/checks.js';
import { define, unknownSize, type Callback } from '../engine/kind.js';
import { viewOf } from '../engine/source.js';
import { VIEW } from '../engine/view.js';
import * as sync from '../operations.js';
import { settled } from './gate.js';
import { LazyAsyncIterable } from './iterator.js';
import { adoptPromise } from './promises.js';
import { asyncSourceView } from './source.js';

const ITERATE = define<{ readonly seed: unknown; readonly step: Callback }>({
  size: unknownSize,
  open: ({ arg: { seed, step } }, scope) =>
    settled(ignore, scope, (_, index, previous) => (index === 0 ? seed : step(previous, index - 1))),
});

/**
 * The endless sequence `seed`, `next(seed)`, `next(next(seed))`, … The seed and each result are awaited.
 * Where none of them is a promise, it can be read synchronously too.
 *
 * @example
 * await pipe(iterate(Promise.resolve(1), async (n) => n * 2), take(4), toArray()); // => [1, 2, 4, 8]
 * @memory one item
 */
export function iterate<T>(
  seed: T | PromiseLike<T>,
  next: (value: T, index: number) => T | PromiseLike<T>,
): AsyncIterable<T> & Iterable<T> {
  adoptPromise(seed);
  const step = callback('iterate', next);
  const view = asyncSourceView(ITERATE, 'iterate', { seed, step });
  view.endless = () => true;
  const unawaited = sync.map((item) => answer(item, 'iterate') as T)(sync.iterate<unknown>(seed, step));
  return Object.assign(new LazyAsyncIterable(view), {
    [VIEW]: viewOf(unawaited, 'iterate'),
    [Symbol.iterator]: () => unawaited[Symbol.iterator](),
  });
}
