import fc from 'fast-check';
import { asyncSeq, rateLimited } from 'seqfuse/async';
import { sleep } from '../support/probes.js';
import { timed, timeline, useFakeTime } from '../support/time.js';

useFakeTime();

const timesOf = async (...args) => (await timeline(...args)).map(([time]) => time);

test('each item passes as soon as fewer than `count` have passed in the last `ms`', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(300)), fc.integer({ min: 1, max: 4 }), fc.nat(100), async (times, count, ms) => {
      const arrivals = times.toSorted((a, b) => a - b);
      const expected = [];
      for (const time of arrivals) expected.push(Math.max(time, (expected.at(-count) ?? -ms) + ms));
      const view = asyncSeq(timed(arrivals.map((time) => [time]))).rateLimited(count, ms);
      expect(await timesOf(view)).toEqual(expected);
    }),
    { numRuns: 30 },
  ));

test('the end of the input is not kept waiting', async () => {
  expect(await timesOf(asyncSeq([1, 2]).rateLimited(2, 100).concat([3]))).toEqual([0, 0, 0]);
});

test('a pause of the consumer saves up no more than `count`', async () => {
  const view = asyncSeq([500, 0, 0, 0, 0]).rateLimited(2, 100);
  expect(await timesOf(view, (ms) => ms && sleep(ms))).toEqual([0, 500, 500, 600, 600]);
});

test('it paces the calls of a pool after it', async () => {
  const view = asyncSeq('abcde').rateLimited(2, 100);
  expect(await timesOf(view.map(() => sleep(250), { concurrency: 9 }))).toEqual([250, 250, 350, 350, 450]);
});

test('an abort ends the wait and its timer', async () => {
  const controller = new AbortController();
  const result = asyncSeq([1, 2]).rateLimited(1, 1000).withSignal(controller.signal).toArray();
  await jest.advanceTimersByTimeAsync(10);
  controller.abort('stop');
  await expect(result).rejects.toBe('stop');
});

test.each([
  [[0, 5], RangeError],
  [[1.5, 5], RangeError],
  [[1, -5], RangeError],
  [[1, Infinity], RangeError],
  [[1], TypeError],
  [[{ count: 1, ms: 5 }], TypeError],
])('the arguments %j are refused', (args, Fault) => {
  expect(() => rateLimited(...args)).toThrow(Fault);
  expect(() => rateLimited(...args)).toThrow(/^rateLimited: expected/);
});
