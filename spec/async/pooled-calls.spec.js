import { asyncSeq, count, filter, forEach, pipe, summary, tap, toArray } from 'seqfuse/async';
import { asyncOf, naturals, probe, sleep } from '../support/probes.js';
import { fallingSilent, settle, timed, timeline, useFakeTime } from '../support/time.js';

useFakeTime();

const TAKE_OPTIONS = [
  'map',
  'filter',
  'tap',
  'flatMap',
  'forEach',
]; // prettier-ignore

/** Runs the operation to its end. */
function run(source, name, ...args) {
  const result = asyncSeq(source)[name](...args);
  return name === 'forEach' ? result : result.toArray();
}

describe.each(TAKE_OPTIONS)('%s', (name) => {
  test.each([true, false])('has `concurrency` calls under way, each with its index (ordered: %s)', async (ordered) => {
    const calls = [];
    let [running, most] = [0, 0];
    async function work(...args) {
      calls.push(args);
      most = Math.max(most, ++running);
      await sleep(10 + ((args[1] * 7) % 5));
      running--;
    }
    const result = run('abcdefgh', name, work, { concurrency: 3, ordered });
    await jest.runAllTimersAsync();
    await result;
    expect([most, running, calls]).toEqual([3, 0, [...'abcdefgh'].map((letter, index) => [letter, index])]);
  });

  test.each([
    ['rejects', () => Promise.reject('fault')],
    ['throws', () => { throw 'fault'; }], // prettier-ignore
  ])('ends at once when a call %s, and aborts only the calls under way', async (_, fail) => {
    const [source, signals] = [probe(naturals()), []];
    const outcomes = [() => new Promise(() => {}), () => true, () => settle().then(() => true), fail];
    const work = (n, _, signal) => (signals.push(signal), outcomes[n]());
    await expect(run(asyncOf(source), name, work, { concurrency: 4, abortable: true, ordered: true })).rejects.toBe(
      'fault',
    );
    await settle();
    expect(signals.map(({ reason }) => reason)).toEqual(['fault', undefined, 'fault', undefined]);
    expect(source.counts).toEqual({ opened: 1, reads: 4, closed: 1 });
  });

  test.each([1, 2])('passes the reason of an abort to its calls (concurrency: %i)', async (concurrency) => {
    const [controller, signals] = [new AbortController(), []];
    const work = (_, __, signal) => new Promise(() => signals.push(signal));
    const result = run(asyncSeq(naturals()).withSignal(controller.signal), name, work, {
      concurrency,
      abortable: true,
    });
    await settle();
    controller.abort('stop');
    await expect(result).rejects.toBe('stop');
    expect(signals.map(({ reason }) => reason)).toEqual(Array(concurrency).fill('stop'));
  });

  test('finishes the calls for the items that were read before the source failed', async () => {
    const [fault, finished] = [new Error('fault'), []];
    const source = timed([[0, 30], [0, 20], [5, fault]]); // prettier-ignore
    const result = run(source, name, (ms) => sleep(ms).then(() => finished.push(ms)), { concurrency: 4 });
    const outcome = result.catch((error) => [...finished, error]);
    await jest.runAllTimersAsync();
    expect(await outcome).toEqual([20, 30, fault]);
  });

  test.each([
    [{ concurrency: 0 }, RangeError, 'concurrency'],
    [{ concurrency: NaN }, RangeError, 'concurrency'],
    [{ concurrency: null }, TypeError, 'concurrency'],
    [{ ordered: 'no' }, TypeError, 'true or false for ordered'],
    [{ abortable: 1 }, TypeError, 'true or false for abortable'],
    [{ signal: null }, TypeError, 'only the options concurrency, ordered, abortable'],
    [4, TypeError, 'an options object'],
    [null, TypeError, 'an options object'],
  ])('refuses the options %j', (options, Fault, words) => {
    const call = () => asyncSeq([])[name](String, options);
    expect(call).toThrow(Fault);
    expect(call).toThrow(new RegExp(`^${name}.*${words}`));
  });
});

const slowly = (result) => (ms) => sleep(ms).then(() => result(ms));

test.each([
  [true, [[30, 30], [30, 10]]],
  [false, [[10, 10], [30, 30]]],
])('filter and tap deliver in order or as calls settle (ordered: %s)', async (ordered, expected) => {
  const options = { concurrency: 3, ordered };
  const isKept = slowly((ms) => ms !== 20);
  expect(await timeline(asyncSeq([30, 20, 10]).filter(isKept, options))).toEqual(expected);
  expect(await timeline(asyncSeq([30, 10]).tap(sleep, options))).toEqual(expected);
}); // prettier-ignore

test.each([
  [undefined, [0, 0, 1, 2]],
  [true, [0, 0, 50, 50]],
])('a slow call of forEach holds up the others only if asked to (ordered: %s)', async (ordered, expected) => {
  const [start, starts] = [Date.now(), []];
  const work = (ms) => (starts.push(Date.now() - start), sleep(ms));
  const result = pipe([50, 1, 1, 1], forEach(work, { concurrency: 2, ordered }));
  await jest.runAllTimersAsync();
  expect([await result, starts]).toEqual([undefined, expected]);
});

test('an early exit aborts the calls under way, and not those that have finished', async () => {
  const signals = [];
  const work = (n, _, signal) => (signals.push(signal), n === 0 ? settle() : n === 1 || new Promise(() => {}));
  await asyncSeq(naturals()).map(work, { concurrency: 3, abortable: true }).first();
  expect(signals.map(({ reason }) => reason?.name)).toEqual([undefined, undefined, 'AbortError']);
});

test('a silent source holds back no finished result', async () => {
  const view = pipe(fallingSilent([1, 2]), filter(Boolean, { concurrency: 4 }), tap(settle, { concurrency: 4 }));
  expect(await asyncSeq(view).take(2).toArray()).toEqual([1, 2]);
});

test('an unlimited pool delivers from a source that never waits', async () => {
  const view = asyncSeq(naturals()).map(async (n) => n, { concurrency: Infinity });
  expect(await pipe(view.take(3), toArray())).toEqual([0, 1, 2]);
});

test('a pooled forEach can be part of a summary', async () => {
  const seen = [];
  const save = forEach(async (n) => seen.push(n), { concurrency: 2 });
  expect(await pipe([1, 2, 3], summary({ saved: save, items: count() }))).toEqual({ saved: undefined, items: 3 });
  expect(seen).toEqual([1, 2, 3]);
});
