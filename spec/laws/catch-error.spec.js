import { Readable } from 'node:stream';
import { catchError, defer, pipe, range, seq, toArray } from 'seqfuse';
import { AsyncSeq, asyncSeq } from 'seqfuse/async';
import { asyncOf, probe, sleep } from '../support/probes.js';

const fault = new Error('fault');
const fail = () => {
  throw fault;
};
const failingAt = (last) => (n) => (n === last ? fail() : n);

describe.each([
  ['Seq', seq],
  ['AsyncSeq', asyncSeq],
])('catchError of a %s', (_, wrap) => {
  const itemsOf = async (view) => view.toArray();

  test('closes upstream, and then goes on with what the handler returns', async () => {
    const source = probe([1, 2, 3]);
    const view = wrap(source).map(failingAt(2));
    expect(await view.catchError((...args) => [args, source.counts.closed]).toArray()).toEqual([1, [fault], 1]);
    expect(await view.catchError(() => 'ab').toArray()).toEqual([1, 'a', 'b']);
  });

  test('catches a thrown undefined, and may end an endless view', async () => {
    const view = wrap(range(Infinity)).tap((n) => {
      if (n === 2) throw undefined;
    });
    expect(await view.catchError((error) => [error]).toArray()).toEqual([0, 1, undefined]);
  });

  test('catches no error from downstream, from the handler, or from its sequence', async () => {
    const handler = jest.fn(() => defer(fail));
    await expect(itemsOf(wrap([1]).catchError(handler).map(fail))).rejects.toBe(fault);
    expect(handler).not.toHaveBeenCalled();
    await expect(itemsOf(wrap([1]).map(fail).catchError(handler))).rejects.toBe(fault);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  test("closes the handler's sequence at an early exit", async () => {
    const rest = probe([7, 8]);
    const view = wrap(defer(fail)).catchError(() => rest);
    expect(await view.first()).toBe(7);
    expect(rest.counts).toEqual({ opened: 1, reads: 1, closed: 1 });
  });

  test('refuses a result that is no sequence', async () => {
    await expect(itemsOf(wrap(defer(fail)).catchError(() => {}))).rejects.toThrow(
      /^catchError: expected an .*iterable/,
    );
  });

  test('can try again any number of times', async () => {
    const tries = (left) =>
      wrap([left, 0])
        .map(failingAt(0))
        .catchError(() => (left > 1 ? tries(left - 1) : []));
    expect(await tries(20_000).count()).toBe(20_000);
  });
});

test('the synchronous catchError refuses a promise', () => {
  const recovering = catchError(async () => []);
  expect(() => pipe(defer(fail), recovering, toArray())).toThrow(/^catchError: expected a synchronous callback/);
});

describe('the async catchError', () => {
  test('awaits its handler, which may give any source', async () => {
    const view = asyncSeq(new Readable().destroy(fault)).catchError(async () => Readable.from([1, 2]));
    expect(await view.toArray()).toEqual([1, 2]);
  });

  test.each([
    ['before it', (source, signal, handler) => source.withSignal(signal).catchError(handler)],
    ['after it', (source, signal, handler) => source.catchError(handler).withSignal(signal)],
    [
      'in an inner sequence',
      (source, signal, handler) => AsyncSeq.defer(() => source.withSignal(signal)).catchError(handler),
    ],
  ])('does not catch an abort %s', async (_, build) => {
    const [controller, handler] = [new AbortController(), jest.fn(() => [])];
    const source = asyncSeq(range(1e9)).filter((n) => n === 3 && controller.abort('stop'));
    await expect(build(source, controller.signal, handler).toArray()).rejects.toBe('stop');
    expect(handler).not.toHaveBeenCalled();
  });

  test('closes a stream that the handler gives after an abort', async () => {
    const [controller, late] = [new AbortController(), Readable.from([1])];
    const view = asyncSeq(asyncOf(defer(fail))).catchError(async () => (controller.abort('stop'), await sleep(), late));
    await expect(view.withSignal(controller.signal).toArray()).rejects.toBe('stop');
    await sleep(5);
    expect(late.destroyed).toBe(true);
  });
});
