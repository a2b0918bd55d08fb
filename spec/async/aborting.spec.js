import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { asyncSeq } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { sleep, until } from '../support/probes.js';

const never = () => new Promise(() => {});

/** Gives ones, and never finishes closing. */
function stubborn() {
  const source = { next: async () => ({ value: 1 }), return: jest.fn(never), [Symbol.asyncIterator]: () => source };
  return source;
}

describe.each([
  ['alone', (source, other) => asyncSeq(source).concat(other)],
  ['before another source', (source, other) => asyncSeq(other).zip(source)],
  ['in a pool', (source, other) => asyncSeq(other).zip(source).map(String, { concurrency: 2 })],
  ['as an inner sequence', (source, other) => asyncSeq(other).flatMap(() => source)],
])('an abort does not wait for a source that closes %s', (_, build) => {
  test.each([
    ['while a callback waits', (view) => view.forEach(never), 'stop'],
    ['while an early exit waits', (view) => view.first(), 'stop'],
    ['while an error waits', (view) => view.forEach(() => Promise.reject('fault')), 'fault'],
  ])('%s', async (_, finish, reason) => {
    const [source, other, controller] = [stubborn(), Readable.from([1, 2, 3, 4]), new AbortController()];
    const traversal = finish(build(source, other).withSignal(controller.signal));
    await sleep(10);
    controller.abort('stop');
    await expect(traversal).rejects.toBe(reason);
    await until(() => other.destroyed);
    expect(source.return).toHaveBeenCalledTimes(1);
  });
});

test('an abort ends the reading of a cloned response, whose original can still be read', async () => {
  const response = new Response(ReadableStream.from(['a\n', 'b\n', 'c\n', 'd\n'].map((text) => Buffer.from(text))));
  const controller = new AbortController();
  const view = asyncLines(response.clone().body).withSignal(controller.signal);
  await expect(view.forEach(() => (controller.abort('stop'), sleep(5)))).rejects.toBe('stop');
  expect(await response.text()).toBe('a\nb\nc\nd\n');
});

test('an abort ends a search while its needle is silent', async () => {
  const controller = new AbortController();
  const found = asyncSeq([1]).withSignal(controller.signal).search(new ReadableStream());
  controller.abort('stop');
  await expect(found).rejects.toBe('stop');
});

test("another source's signal counts only while that source is open", async () => {
  const controller = new AbortController();
  const view = asyncSeq([1]).concat(asyncSeq([2]).withSignal(controller.signal), [3, 4]);
  expect(await view.tap((n) => n === 3 && controller.abort()).toArray()).toEqual([1, 2, 3, 4]);
});

test.each([
  ['zip', (left, right) => asyncSeq(left).zip(right).first()],
  ['concat', (left, right) => asyncSeq(left).concat(right).first()],
  ['take and concat', (left, right) => asyncSeq(left).take(1).concat(right).at(3)],
])('both branches of a tee are cancelled after %s', async (_, read) => {
  const cancel = jest.fn();
  await read(...new ReadableStream({ pull: (queue) => queue.enqueue(1), cancel }).tee());
  expect(cancel).toHaveBeenCalledTimes(1);
});

test('traversals that share a signal share one listener, and all hear it', async () => {
  const controller = new AbortController();
  const listeners = () => getEventListeners(controller.signal, 'abort').length;
  const start = (source) => asyncSeq(source).withSignal(controller.signal).map(String, { concurrency: 2 }).count();
  const waiting = Array.from({ length: 20 }, () => start(new ReadableStream()).catch(String));
  expect([await start([1]), listeners()]).toEqual([1, 1]);
  controller.abort('stop');
  expect([await Promise.all(waiting), listeners()]).toEqual([Array(20).fill('stop'), 0]);
});
