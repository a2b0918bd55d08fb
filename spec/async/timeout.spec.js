import { asyncSeq, AsyncSeq, timeout } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { sleep, until } from '../support/probes.js';
import { withResponse } from '../support/server.js';
import { fallingSilent, timed, timeline, useFakeTime } from '../support/time.js';

const TIMED_OUT = expect.objectContaining({ name: 'TimeoutError' });

// prettier-ignore
describe('on fake timers', () => {
  useFakeTime();

  test('each read has the whole time, and one that takes longer fails', async () => {
    const view = asyncSeq(timed([[40, 'a'], [80, 'b'], [200, 'c']])).timeout(50);
    expect(await timeline(view)).toEqual([[40, 'a'], [80, 'b'], [130, TIMED_OUT]]);
  });

  test('a slow consumer does not count', async () => {
    const view = asyncSeq(timed([[10, 'a'], [540, 'b']])).timeout(50);
    expect(await timeline(view, () => sleep(500))).toEqual([[10, 'a'], [540, 'b']]);
  });

  test('all the waits of one read count together', async () => {
    const view = asyncSeq([20, 20, 20]).filter(sleep).timeout(50);
    expect(await timeline(view)).toEqual([[50, TIMED_OUT]]);
  });

  test('it closes a silent source, and aborts a call that hangs', async () => {
    const [source, signals] = [fallingSilent([1]), []];
    const hang = (_, __, signal) => new Promise(() => signals.push(signal));
    const view = asyncSeq(source).map(hang, { concurrency: 2, abortable: true }).timeout(50);
    expect(await timeline(view)).toEqual([[50, TIMED_OUT]]);
    expect([source.counts.closed, signals[0].reason]).toEqual([1, TIMED_OUT]);
  });

  test.each([
    ['a call hangs', (view) => view.map(() => new Promise(() => {}))],
    ['a pooled call hangs', (view) => view.map(() => new Promise(() => {}), { concurrency: 2 })],
    ['a catchError is closing it', (view) => view.map(() => Promise.reject('fault')).catchError(() => [])],
    ['an inner pool is closing it', (view) => asyncSeq([view.map(String, { concurrency: 2 }).take(1).drop(1)]).flat()],
  ])('it waits for no source that never closes, when %s', async (_, stall) => {
    const source = fallingSilent([1, 2, 3]);
    expect(await timeline(stall(asyncSeq(source)).timeout(50))).toEqual([[50, TIMED_OUT]]);
    expect(source.counts.closed).toBe(1);
  });

  test('once it is caught, later sources are awaited as they close', async () => {
    const slowToClose = { [Symbol.asyncIterator]: () => ({ next: () => ({ value: 'a' }), return: () => sleep(5) }) };
    const view = asyncSeq(fallingSilent()).timeout(50).catchError(() => slowToClose);
    expect(await timeline(view.take(1).concat(['b']))).toEqual([[50, 'a'], [55, 'b']]);
  });

  test('catchError can try again', async () => {
    const attempt = (left) =>
      asyncSeq(fallingSilent([left])).timeout(50).catchError(() => (left > 0 ? attempt(left - 1) : ['given up']));
    expect(await timeline(attempt(1))).toEqual([[0, 1], [50, 0], [100, 'given up']]);
  });

  test('a catchError before it does not see it', async () => {
    const view = asyncSeq(fallingSilent()).catchError(() => ['caught']).timeout(50);
    expect(await timeline(view)).toEqual([[50, TIMED_OUT]]);
  });

  test('one source of a merge can time out alone', async () => {
    const quiet = asyncSeq(fallingSilent()).timeout(50).catchError(() => ['quiet']);
    expect(await timeline(AsyncSeq.merge(quiet, timed([[90, 'a']])))).toEqual([[50, 'quiet'], [90, 'a']]);
  });

  test('an early exit clears the timer of a read that is under way', async () => {
    const view = asyncSeq(fallingSilent([1])).timeout(50).map(String, { concurrency: 2 });
    expect(await view.first()).toBe('1');
  });

  test('a time beyond what setTimeout takes is waited out', async () => {
    expect(await timeline(asyncSeq(fallingSilent()).timeout(2 ** 32))).toEqual([[2 ** 32, TIMED_OUT]]);
  });
});

test('it hangs up on a server that stalls', async () => {
  let isHungUp = false;
  const respond = (response) => response.on('close', () => (isHungUp = true)).write('half a li');
  await withResponse(respond, async (body) => {
    await expect(asyncLines(body).timeout(20).first()).rejects.toThrow(
      'timeout: the input gave no answer within 20 ms',
    );
    await until(() => isHungUp);
  });
});

test.each([
  [-1, RangeError],
  [NaN, RangeError],
  ['5', TypeError],
  [undefined, TypeError],
])('a time of %p is refused', (ms, Fault) => {
  expect(() => timeout(ms)).toThrow(Fault);
  expect(() => timeout(ms)).toThrow(/^timeout: expected a number of milliseconds/);
});
