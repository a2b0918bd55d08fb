import { createHook } from 'node:async_hooks';
import { spawn } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { range } from 'seqfuse';
import { asyncSeq, AsyncSeq, merge, pipe, toArray } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { asyncOf, naturals, probe, sleep, until } from '../support/probes.js';
import { scratchFiles } from '../support/processes.js';
import { withResponse } from '../support/server.js';
import { fallingSilent, settle, timed, timeline, useFakeTime } from '../support/time.js';

// prettier-ignore
describe('on fake timers', () => {
  useFakeTime();

  test('items come as they arrive, until the last source ends', async () => {
    const view = AsyncSeq.merge(timed([[10, 'a'], [40, 'd']]), [], timed([[20, 'b'], [30, 'c']]));
    expect(await timeline(view)).toEqual([[10, 'a'], [20, 'b'], [30, 'c'], [40, 'd']]);
  });

  test('a slow consumer gets them in the order of their arrival', async () => {
    const view = AsyncSeq.merge(timed([[30, 'c']]), timed([[20, 'b']]), timed([[10, 'a']]));
    expect(await timeline(view, () => sleep(100))).toEqual([[10, 'a'], [110, 'b'], [210, 'c']]);
  });

  test('the first error closes all the others, silent or not', async () => {
    const [fault, silent] = [new Error('fault'), fallingSilent(['a'])];
    expect(await timeline(AsyncSeq.merge(silent, timed([[10, fault]])))).toEqual([[0, 'a'], [10, fault]]);
    expect(silent.counts.closed).toBe(1);
  });
});

test('nothing merged is empty', async () => {
  expect(await pipe(merge(), toArray())).toEqual([]);
});

test('each source has at most one read ahead', async () => {
  const sources = [probe(naturals()), probe(naturals()), probe(naturals())];
  const view = AsyncSeq.merge(...sources.map(asyncOf));
  await view.tap(settle).take(4).count();
  expect(sources.map(({ counts }) => [counts.reads, counts.closed])).toEqual([[2, 1], [2, 1], [2, 1]]); // prettier-ignore
});

test('a source that never waits does not shut out the others', async () => {
  expect(
    await AsyncSeq.merge(naturals(), asyncOf(['other']))
      .take(50)
      .includes('other'),
  ).toBe(true);
});

test('a source that fails to close keeps no other open', async () => {
  const stubborn = {
    [Symbol.asyncIterator]: () => ({ next: () => ({ value: 1 }), return: () => Promise.reject('no') }),
  };
  const other = probe(naturals());
  await expect(AsyncSeq.merge(stubborn, other).tap(settle).first()).rejects.toBe('no');
  expect(other.counts.closed).toBe(1);
});

test('it is endless if a source is', async () => {
  await expect(AsyncSeq.merge([1], range(Infinity)).toArray()).rejects.toThrow(/^toArray: .*endless/);
});

test('what is no source is refused at the call', () => {
  expect(() => merge([1], 2)).toThrow('merge: expected an async iterable, an iterable or a stream, got 2');
});

describe('of real streams', () => {
  const save = scratchFiles();
  const start = (script) => spawn(process.execPath, ['--eval', script]);

  test('reads both outputs of a child that fills their pipes', async () => {
    const child = start("for (let n = 0; n < 300; n++) for (const to of ['log', 'error']) console[to](to.repeat(200))");
    const counts = await AsyncSeq.merge(asyncLines(child.stdout), asyncLines(child.stderr)).countBy(([first]) => first);
    expect(Object.fromEntries(counts)).toEqual({ l: 300, e: 300 });
  });

  test('closes both outputs of a child at an early exit, the silent one too', async () => {
    const child = start("console.error('ready'); process.stdin.resume()");
    try {
      expect(await AsyncSeq.merge(asyncLines(child.stdout), asyncLines(child.stderr)).first()).toBe('ready');
      expect([child.stdout.destroyed, child.stderr.destroyed]).toEqual([true, true]);
    } finally {
      child.kill();
    }
  });

  test('hangs up on a silent server when a file is missing', async () => {
    let isHungUp = false;
    const respond = (response) => response.on('close', () => (isHungUp = true)).flushHeaders();
    await withResponse(respond, async (body) => {
      const view = AsyncSeq.merge(body, createReadStream(`${save('')}.missing`));
      await sleep(10);
      await expect(view.count()).rejects.toMatchObject({ code: 'ENOENT' });
      await until(() => isHungUp);
    });
  });

  test('closes both branches of a tee', async () => {
    const cancel = jest.fn();
    const branches = new ReadableStream({ pull: (queue) => queue.enqueue(1), cancel }).tee();
    expect(
      await asyncSeq(merge(...branches))
        .take(5)
        .sum(),
    ).toBe(5);
    expect(cancel).toHaveBeenCalledTimes(1);
  });
});

describe('a merge inside a merge', () => {
  const chain = (n, last) =>
    AsyncSeq.merge(
      [n],
      AsyncSeq.defer(() => (n > 0 ? chain(n - 1, last) : last)),
    );

  test('takes a number of promises that is linear in the depth', async () => {
    jest.useRealTimers();
    async function promisesFor(depth) {
      let count = 0;
      const hook = createHook({ init: () => count++ }).enable();
      expect(await chain(depth, []).count()).toBe(depth + 1);
      hook.disable();
      return count;
    }
    expect((await promisesFor(1200)) / (await promisesFor(300))).toBeLessThan(5);
    jest.useFakeTimers();
  });

  test('ends before what follows it starts', async () => {
    const inner = AsyncSeq.merge(timed([[20, 'late']]), ['soon']);
    expect(await timeline(AsyncSeq.merge(inner.concat(['after']), timed([[10, 'other']])))).toEqual([
      [0, 'soon'],
      [10, 'other'],
      [20, 'late'],
      [20, 'after'],
    ]);
  });

  test('passes its error on, and is closed with the outer one', async () => {
    await expect(chain(50, [Promise.reject(new Error('deep'))]).count()).rejects.toThrow('deep');
    const deepest = probe(['last', 'unread', 'unread']);
    expect(await chain(50, deepest).includes('last')).toBe(true);
    expect(deepest.counts.closed).toBe(1);
  });
});
