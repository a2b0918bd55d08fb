import { AsyncSeq } from 'seqfuse/async';
import { asyncOf, probe } from '../support/probes.js';
import { fallingSilent } from '../support/time.js';

// More levels than the stack has frames.
const DEPTH = 10_000;

/** Each gives `n` and then `rest()`, which is in tail position. */
const LINKS = {
  'defer and concat': (n, rest) => AsyncSeq.of(n).concat(AsyncSeq.defer(async () => rest())),
  flatMap: (n, rest) => AsyncSeq.of(true, false).flatMap(async (isFirst) => (isFirst ? n : rest())),
  catchError: (n, rest) => AsyncSeq.of(n, Promise.reject('next')).catchError(rest),
};

test.each(Object.entries(LINKS))('recursion through %s takes constant stack', async (_, link) => {
  const from = (n) => (n === DEPTH ? [] : link(n, () => from(n + 1)));
  expect(await from(0).count((n, index) => n === index)).toBe(DEPTH);
});

describe('pools nested by recursion', () => {
  const nested = (bottom, n = 0) =>
    AsyncSeq.of(n).flatMap(() => (n === DEPTH ? bottom : nested(bottom, n + 1)), { concurrency: 2 });

  test('deliver, and close at an early exit', async () => {
    const bottom = probe([1, 2, 3]);
    expect([await nested(asyncOf(bottom)).take(2).toArray(), bottom.counts.closed]).toEqual([[1, 2], 1]);
  });

  test('end at an abort from the deepest', async () => {
    const [silent, controller] = [fallingSilent([1]), new AbortController()];
    const view = nested(new AsyncSeq(silent).withSignal(controller.signal));
    await expect(view.forEach(() => controller.abort('stop'))).rejects.toBe('stop');
    expect(silent.counts.closed).toBe(1);
  });
});
