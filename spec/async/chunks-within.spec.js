import { asyncSeq, AsyncSeq, chunks } from 'seqfuse/async';
import { sleep } from '../support/probes.js';
import { fallingSilent, timed, timeline, useFakeTime } from '../support/time.js';

useFakeTime();

/** Items that are the times at which they arrive. */
const arrivingAt = (...times) => asyncSeq(timed(times.map((time) => [time, time])));

test('a chunk is given when it is full, when its time is up, or at the end', async () => {
  const view = arrivingAt(10, 20, 30, 40, 80, 500, 510).chunks(3, { within: 50 });
  expect(await timeline(view)).toEqual([
    [30, [10, 20, 30]],
    [90, [40, 80]],
    [510, [500, 510]],
  ]);
});

test('with a size of Infinity, only time cuts', async () => {
  expect(await timeline(arrivingAt(1, 2, 3, 20).chunks(Infinity, { within: 10 }))).toEqual([
    [11, [1, 2, 3]],
    [20, [20]],
  ]);
});

test('the time counts from an item that arrives while the consumer is busy', async () => {
  const view = arrivingAt(0, 70, 300).chunks(9, { within: 50 });
  expect(await timeline(view, () => sleep(40))).toEqual([
    [50, [0]],
    [120, [70]],
    [300, [300]],
  ]);
});

test('a consumer that is slower than `within` still gets full chunks of a backlog', async () => {
  const view = arrivingAt(0, ...Array(12).fill(20)).chunks(4, { within: 10 });
  const sizes = (await timeline(view, () => sleep(100))).map(([, chunk]) => chunk.length);
  expect(sizes).toEqual([1, 4, 4, 4]);
});

test('reading stops when the time is up and the consumer is still busy', async () => {
  const times = [];
  const source = arrivingAt(0, 20, 25, 40, 50, 60).tap(() => times.push(performance.now()));
  await timeline(source.chunks(Infinity, { within: 10 }).take(1), () => sleep(100));
  expect(times).toHaveLength(4);
});

test('the items before an error come first', async () => {
  const fault = new Error('fault');
  const view = asyncSeq(timed([[0, 'a'], [5, fault]])).chunks(9, { within: 50 }); // prettier-ignore
  expect(await timeline(view)).toEqual([
    [5, ['a']],
    [5, fault],
  ]);
});

test('an early exit closes a source that has fallen silent', async () => {
  const source = fallingSilent([1, 2]);
  expect(await timeline(asyncSeq(source).chunks(9, { within: 50 }).take(1))).toEqual([[50, [1, 2]]]);
  expect(source.counts).toEqual({ reads: 3, closed: 1 });
});

test('it batches the items of a merge', async () => {
  const view = AsyncSeq.merge(arrivingAt(10, 100), arrivingAt(20), fallingSilent()).chunks(9, { within: 50 });
  expect(await timeline(view.take(2))).toEqual([
    [60, [10, 20]],
    [150, [100]],
  ]);
});

test.each([
  [[0, { within: 5 }], RangeError],
  [[Infinity], RangeError],
  [['2', { within: 5 }], TypeError],
  [[2, { within: -1 }], RangeError],
  [[2, { within: NaN }], RangeError],
  [[2, { within: '5' }], TypeError],
  [[2, { timeout: 5 }], TypeError],
  [[2, 5], TypeError],
])('the arguments %j are refused', (args, Fault) => {
  expect(() => chunks(...args)).toThrow(Fault);
  expect(() => chunks(...args)).toThrow(/^chunks\b/);
});
