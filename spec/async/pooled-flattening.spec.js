import { Readable } from 'node:stream';
import { asyncSeq } from 'seqfuse/async';
import { asyncOf, naturals, probe, sleep } from '../support/probes.js';
import { fallingSilent, settle, timed, timeline, useFakeTime } from '../support/time.js';

useFakeTime();

const FLATTENINGS = {
  flatMap: (view, open, options) => view.flatMap(open, options),
  flat: (view, open, options) => view.map(open).flat(options),
};

// prettier-ignore
describe.each(Object.entries(FLATTENINGS))('%s', (_, flatten) => {
  const fault = new Error('fault');
  const timelineOf = (schedules, options) => timeline(flatten(asyncSeq(schedules), timed, options));

  test.each([
    [true, [[10, 'a'], [40, 'b'], [40, 'c'], [40, 'd'], [45, 'e']]],
    [false, [[5, 'c'], [10, 'a'], [20, 'd'], [25, 'e'], [40, 'b']]],
  ])('has `concurrency` sequences open at once (ordered: %s)', async (ordered, expected) => {
    const schedules = [[[10, 'a'], [40, 'b']], [[5, 'c'], [20, 'd']], [[5, 'e']]];
    expect(await timelineOf(schedules, { concurrency: 2, ordered })).toEqual(expected);
  });

  test.each([
    [true, [[10, 'a'], [10, fault]]],
    [false, [[5, fault]]],
  ])('reports the error of an inner sequence in its turn (ordered: %s)', async (ordered, expected) => {
    expect(await timelineOf([[[10, 'a']], [[5, fault]], [[7, 'b']]], { concurrency: 3, ordered })).toEqual(expected);
  });

  test('keeps a string, and what is no source, as one item', async () => {
    const view = flatten(asyncSeq(['ab', 1, undefined, [[2]], new Set([3])]), (item) => item, { concurrency: 2 });
    expect(await view.toArray()).toEqual(['ab', 1, undefined, [2], 3]);
  });

  test('reads one item ahead in each open sequence, and closes them all', async () => {
    const inners = [0, 1, 2, 3].map(() => probe(naturals()));
    await flatten(asyncSeq(inners), asyncOf, { concurrency: 3 }).tap(settle).take(2).count();
    expect(inners.map(({ counts }) => [counts.reads, counts.closed])).toEqual([[2, 1], [1, 1], [1, 1], [0, 0]]);
  });

  test('gets past a silent sequence if it is unordered', async () => {
    const silent = fallingSilent();
    const view = flatten(asyncSeq([silent, [1], [2], [3]]), (inner) => inner, { concurrency: 2, ordered: false });
    expect([await view.take(3).toArray(), silent.counts.closed]).toEqual([[1, 2, 3], 1]);
  });
});

test.each([
  ['flatMap', (view, open) => view.flatMap(open, { concurrency: 3 })],
  ['map and flat', (view, open) => view.map(open, { concurrency: 3 }).flat()],
])('after an early exit, %s closes the streams that its calls have made or go on to make', async (_, flatten) => {
  const streams = [];
  const open = (ms) => sleep(ms).then(() => streams[streams.push(Readable.from(naturals())) - 1]);
  await timeline(flatten(asyncSeq([10, 5, 20]), open).take(1));
  await settle();
  expect(streams.map(({ destroyed }) => destroyed)).toEqual([true, true, true]);
});

test('a stream that flatMap gets after an abort is closed unread', async () => {
  const [stream, controller] = [Readable.from([1]), new AbortController()];
  setTimeout(() => controller.abort('stop'), 5);
  const view = asyncSeq([10]).flatMap((ms) => sleep(ms).then(() => stream));
  expect(await timeline(view.withSignal(controller.signal))).toEqual([[5, 'stop']]);
  expect(stream.destroyed).toBe(true);
});

test('streams that a pooled map gives as items are left open', async () => {
  const view = asyncSeq([1, 2]).map((n) => Readable.from([n]), { concurrency: 2 });
  expect((await view.toArray()).map(({ destroyed }) => destroyed)).toEqual([false, false]);
});

test('the signal of a call fires until its async sequence has ended', async () => {
  const signals = [];
  const open = (inner, _, signal) => (signals.push(signal), inner);
  const view = asyncSeq([asyncOf([1]), asyncOf([2, 3])]).flatMap(open, { abortable: true });
  await view.take(2).count();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
});

test('flat takes no `abortable`, as it has no callback', () => {
  expect(() => asyncSeq([]).flat({ abortable: true })).toThrow(/^flat: expected only the options concurrency, ordered/);
  expect(() => asyncSeq([]).flat(2)).toThrow('flat: expected an options object, got 2');
});
