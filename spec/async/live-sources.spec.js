import { EventEmitter, on } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { asyncSeq, AsyncSeq } from 'seqfuse/async';
import { sleep } from '../support/probes.js';

const readline = (text) => createInterface({ input: Readable.from([text]) });
const slowly = (view) => view.tap(() => sleep(5)).toArray();

test.each([
  ['concat', (a, b) => asyncSeq(a).concat(b)],
  ['flat', (a, b) => asyncSeq([a, b]).flat()],
  ['flatMap', (a, b) => asyncSeq([a, b]).flatMap((lines) => asyncSeq(lines).map(String))],
  ['a cache', (a, b) => asyncSeq(a).concat(asyncSeq(b).cached())],
])('a readline interface keeps its lines while it waits for its turn in %s', async (_, inTurn) => {
  const view = inTurn(readline('a\nb\n'), readline('c\n'));
  await sleep(5);
  expect(await slowly(view)).toEqual(['a', 'b', 'c']);
});

test('so does one that waits in a pool, or turns up on the way', async () => {
  const texts = asyncSeq(['a\n', 'b\n']);
  expect(await slowly(texts.map(readline, { concurrency: 2 }).flat())).toEqual(['a', 'b']);
  expect(await slowly(AsyncSeq.defer(() => [readline('a\n'), readline('b\n')]).flat())).toEqual(['a', 'b']);
});

test('an emitter can be read again, and its iterator is closed if its turn never comes', async () => {
  const ticks = Object.assign(new EventEmitter(), { [Symbol.asyncIterator]: () => on(ticks, 'tick') });
  const view = asyncSeq(ticks).flat();
  ticks.emit('tick', 1);
  expect(await view.first()).toBe(1);
  const again = view.first();
  ticks.emit('tick', 2);
  expect([await again, await asyncSeq([0]).concat(ticks).first(), ticks.eventNames()]).toEqual([2, 0, []]);
});

describe('the reason that ends a traversal reaches its web streams', () => {
  const recording = (reasons) =>
    new ReadableStream({ pull: (queue) => queue.enqueue(1), cancel: (reason) => void reasons.push(reason) });

  test.each([
    ['concat', (a, b) => asyncSeq(a).concat(b)],
    ['merge', (a, b) => AsyncSeq.merge(a, b)],
    ['a pool', (a, b) => asyncSeq(a).zip(b).map(String, { concurrency: 2 })],
  ])('through %s', async (_, combine) => {
    const cancel = async (view) => {
      const reader = view.toReadableStream().getReader();
      await reader.read();
      await reader.cancel('why');
    };
    const abort = (view, controller = new AbortController()) =>
      view.withSignal(controller.signal).forEach(() => controller.abort('why')).catch(String); // prettier-ignore
    const fail = (view) => view.forEach(() => Promise.reject('why')).catch(String);
    for (const end of [cancel, abort, fail]) {
      const reasons = [];
      await end(combine(recording(reasons), recording(reasons)));
      await sleep();
      expect(reasons).toEqual(['why', 'why']);
    }
  });
});
