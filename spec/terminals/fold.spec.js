import * as S from 'seqfuse';
import * as A from 'seqfuse/async';
import { bothWays } from '../support/fusing.js';
import { probe, sleep } from '../support/probes.js';

const parity = (n) => n % 2;
const pushing = (list, n) => (list.push(n), list);
const ODD_AND_EVEN = [[1, [1, 3]], [0, [2]]]; // prettier-ignore

describe.each([
  ['synchronous', S, S.seq],
  ['async', A, A.asyncSeq],
])('a %s fold', (_, L, from) => {
  test('starts anew, with no argument, for each traversal', async () => {
    const start = jest.fn(() => []);
    const all = L.fold(start, pushing);
    expect(start).not.toHaveBeenCalled();
    expect([await all([1, 2]), await all([3]), await all([])]).toEqual([[1, 2], [3], []]);
    expect(start.mock.calls).toEqual([[], [], []]);
  });

  test('starts anew for each group and each run', async () => {
    const all = L.fold(() => [], pushing);
    expect(await from([1, 2, 3]).grouped(parity, all).toArray()).toEqual(ODD_AND_EVEN);
    expect(await from([1, 3, 2]).adjacentGrouped(parity, all).toArray()).toEqual(ODD_AND_EVEN);
    const afterSort = L.flow(L.sorted(), L.summary({ all }));
    expect(await from([3, 2, 1]).grouped(parity, afterSort).toObject()).toEqual({
      0: { all: [2] },
      1: { all: [1, 3] },
    });
  });

  test('leaves nothing open if start throws', async () => {
    const source = probe([1]);
    await expect(async () => from(source).fold(() => JSON.parse('{'), pushing)).rejects.toThrow(SyntaxError);
    expect(source.counts.closed).toBe(source.counts.opened);
  });
});

test('an async fold awaits its start', async () => {
  const all = A.fold(async () => [], pushing);
  expect([await all([]), await all([1, 2])]).toEqual([[], [1, 2]]);
  expect(await A.asyncSeq([1, 2, 3]).grouped(parity, all).toArray()).toEqual(ODD_AND_EVEN);
  await expect(A.asyncSeq([sleep(5)]).fold(() => Promise.reject(7), pushing)).rejects.toBe(7);
});

test('an async start that rejects fails the fold at once, with an error that can be caught', async () => {
  const failing = A.fold(() => Promise.reject(7), pushing); // prettier-ignore
  const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  await expect(failing(silent)).rejects.toBe(7);
  const report = A.asyncSeq([1, 2]).grouped(String, failing);
  expect(await report.catchError((reason) => [reason]).toArray()).toEqual([7]);
});

test('the plugin fuses a fold for each group', () => {
  const { fused, sites } = bothWays(
    '(xs) => seq(xs).grouped((n) => n % 2, fold(() => [], (list, n) => (list.push(n), list))).toArray()',
  );
  expect(sites).toMatchObject([{ fused: true }]);
  expect(fused([1, 2, 3])).toEqual(ODD_AND_EVEN);
});
