import { Readable } from 'node:stream';
import { asyncSeq, AsyncSeq } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';
import { sleep, until } from '../support/probes.js';
import { withResponse } from '../support/server.js';

/** Each gives 0, 1, 2, … up to `length`, and then stays silent. `log` counts the items made and the closings. */
const STREAMS = {
  'Node stream': (log, length = Infinity) =>
    new Readable({
      objectMode: true,
      highWaterMark: 2,
      read() {
        if (log.made < length) this.push(log.made++);
      },
      destroy: (error, done) => (log.closed++, done(error)),
    }),
  'web stream': (log, length = Infinity) =>
    new ReadableStream({
      pull: (queue) => void (log.made < length && queue.enqueue(log.made++)),
      cancel: () => void log.closed++,
    }),
  'async iterator': (log, length = Infinity) => ({
    next: () => new Promise((resolve) => log.made < length && resolve({ value: log.made++ })),
    return: async () => (log.closed++, { done: true }),
    [Symbol.asyncIterator]() {
      return this;
    },
  }),
};

describe.each(Object.entries(STREAMS))('a %s', (_, make) => {
  const fault = new Error('fault');
  let log;
  beforeEach(() => (log = { made: 0, closed: 0 }));

  test('is slowed by a slow consumer', async () => {
    const leads = asyncSeq(make(log))
      .tap(() => sleep(1))
      .map((n) => log.made - n);
    expect(await leads.take(30).max()).toBeLessThanOrEqual(4);
  });

  test('is closed once at an early exit, and refuses a second read', async () => {
    const view = asyncSeq(make(log));
    expect([await view.at(2), log.closed]).toEqual([2, 1]);
    await expect(view.first()).rejects.toThrow(/one-shot.*cached\(\).*AsyncSeq\.defer/);
    expect(log.closed).toBe(1);
  });

  test('is closed once at a break', async () => {
    for await (const n of asyncSeq(make(log)).drop(1)) if (n === 2) break;
    expect(log.closed).toBe(1);
  });

  test('is closed once when nothing is taken', async () => {
    expect([await asyncSeq(make(log)).take(0).count(), log.closed]).toEqual([0, 1]);
  });

  test('is closed once at an error', async () => {
    await expect(asyncSeq(make(log)).forEach(() => Promise.reject(fault))).rejects.toBe(fault);
    expect(log.closed).toBe(1);
  });

  test.each([1, 3])(
    'delivers what has come, and is closed once at an abort while silent (concurrency %i)',
    async (concurrency) => {
      const controller = new AbortController();
      const seen = [];
      const view = asyncSeq(make(log, 2)).map(String, { concurrency }).withSignal(controller.signal);
      const traversal = view.forEach((item) => seen.push(item));
      await until(() => seen.length === 2);
      controller.abort(fault);
      await expect(traversal).rejects.toBe(fault);
      await until(() => log.closed > 0);
      expect([seen, log.closed]).toEqual([['0', '1'], 1]);
    },
  );

  test('answers overlapping next() calls in order', async () => {
    const iterator = asyncSeq(make(log))
      .map((n) => sleep(6 - n * 2).then(() => n))
      [Symbol.asyncIterator]();
    const steps = await Promise.all([
      iterator.next(),
      iterator.next(),
      iterator.next(),
      iterator.return(),
      iterator.next(),
    ]);
    expect(steps.map(({ value, done }) => (done ? 'done' : value))).toEqual([0, 1, 2, 'done', 'done']);
    expect(log.closed).toBe(1);
  });

  test('is read once through cached(), and closed at its disposal', async () => {
    const view = asyncSeq(make(log)).cached();
    expect(await Promise.all([view.take(3).sum(), view.take(4).sum()])).toEqual([3, 6]);
    expect(log.closed).toBe(0);
    await view[Symbol.asyncDispose]();
    expect([log.closed, await view.at(3)]).toEqual([1, 3]);
    await expect(view.at(4)).rejects.toThrow(/disposed/);
  });

  test('is made anew by AsyncSeq.defer', async () => {
    const view = AsyncSeq.defer(async () => make(Object.assign(log, { made: 0 })));
    expect([await view.at(1), await view.at(1), log.closed]).toEqual([1, 1, 2]);
  });
});

test("a stream's own error passes through", async () => {
  const fault = new Error('broken');
  const node = new Readable({ read: () => node.destroy(fault) });
  const web = new ReadableStream({ pull: (queue) => queue.error(fault) });
  for (const stream of [node, web]) await expect(asyncSeq(stream).toArray()).rejects.toBe(fault);
});

test('a signal that has aborted reads nothing, and a finished traversal leaves no listener', async () => {
  const effect = jest.fn();
  await expect(asyncSeq([1]).tap(effect).withSignal(AbortSignal.abort('early')).count()).rejects.toBe('early');
  expect(effect).not.toHaveBeenCalled();

  const listeners = new Set();
  const signal = {
    aborted: false,
    addEventListener: (_, fn) => listeners.add(fn),
    removeEventListener: (_, fn) => listeners.delete(fn),
  };
  expect(
    await asyncSeq([2, 1])
      .withSignal(signal)
      .sorted()
      .map(() => listeners.size)
      .min(),
  ).toBeGreaterThan(0);
  expect(listeners.size).toBe(0);
});

describe('over HTTP', () => {
  test('a line is delivered as soon as it arrives', () => {
    let answer;
    return withResponse(
      (response) => (answer = response).write('first\r'),
      async (body) => {
        // The server sends each piece only once the line before has been delivered.
        const replies = { first: () => answer.write('\nsecond\nthi'), second: () => answer.end('rd') };
        expect(
          await asyncLines(body)
            .tap((line) => replies[line]?.())
            .toArray(),
        ).toEqual(['first', 'second', 'third']);
      },
    );
  });

  test('a slow consumer stalls the server, and an early exit ends the connection', () => {
    const line = `${'x'.repeat(65_535)}\n`;
    const log = { sent: 0, closed: 0 };
    function flood(response) {
      const send = () => {
        do log.sent++;
        while (response.write(line));
      };
      response.on('drain', send).on('close', () => log.closed++);
      send();
    }
    return withResponse(flood, async (body) => {
      await asyncLines(body).find(async () => {
        for (let before; before !== log.sent && log.sent < 2000; await sleep(200)) before = log.sent;
        return true;
      });
      expect(log.sent).toBeLessThan(2000);
      await until(() => log.closed === 1);
    });
  });

  test('an abort ends a silent connection', () => {
    let closed = 0;
    const controller = new AbortController();
    return withResponse(
      (response) => response.on('close', () => closed++).write('only\n'),
      async (body) => {
        const traversal = asyncLines(body)
          .withSignal(controller.signal)
          .forEach(() => void setTimeout(() => controller.abort('bored')));
        await expect(traversal).rejects.toBe('bored');
        await until(() => closed === 1);
      },
    );
  });

  test('a connection that breaks is an error, not an end', () => {
    let answer;
    return withResponse(
      (response) => (answer = response).write('one\ntw'),
      (body) => expect(asyncLines(body).forEach(() => void answer.destroy())).rejects.toThrow('terminated'),
    );
  });
});
