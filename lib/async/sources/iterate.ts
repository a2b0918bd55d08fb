import { ignore, notPromise, type Callback } from '../../engine/checks.js';
import { viewOf } from '../../engine/define/containers.js';
import { withOperation } from '../../engine/define/define.js';
import { operationOf } from '../../engine/define/operation.js';
import { FUNCTION, VALUE } from '../../engine/define/params.js';
import { OWN_VIEW } from '../../engine/model/view.js';
import * as sync from '../../operations.js';
import { adoptPromise } from '../reading/promises.js';
import { settled } from '../traversal/gate.js';
import { LazyAsyncIterable } from '../traversal/iterator.js';

const ITERATE = operationOf('source', {
  name: 'iterate',
  params: [VALUE, FUNCTION],
  isAsync: true,
  canBeEndless: true,
  endless: () => true,
  cursor: ({ scope }, seed, advance) =>
    settled(ignore, scope, (_, index, previous) => (index === 0 ? seed : advance(previous, index - 1))),
});

function iterateBothWays(seed: unknown, advance: unknown, surplus?: unknown): never {
  adoptPromise(seed);
  const view = ITERATE.extend(undefined, ITERATE.check(seed, advance, surplus));
  const unawaited = sync.map((item) => notPromise(item, 'iterate'))(sync.iterate(seed, advance as Callback));
  return Object.defineProperties(new LazyAsyncIterable(view), {
    [OWN_VIEW]: { value: viewOf(unawaited, 'iterate') },
    [Symbol.iterator]: { value: () => unawaited[Symbol.iterator]() },
  }) as never;
}

/**
 * The endless sequence `seed`, `next(seed)`, `next(next(seed))`, … The seed and each result are awaited.
 * Where none of them is a promise, it can be read synchronously too.
 *
 * @example
 * await pipe(iterate(Promise.resolve(1), async (n) => n * 2), take(4), toArray()); // => [1, 2, 4, 8]
 * @memory one item
 */
export const iterate: <T>(
  seed: T | PromiseLike<T>,
  next: (value: T, index: number) => T | PromiseLike<T>,
) => AsyncIterable<T> & Iterable<T> = withOperation(iterateBothWays, ITERATE);
