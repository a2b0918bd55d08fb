import { resultOf } from '../support/processes.js';

test('failures that come later, or after an early exit, leave no unhandled rejection', () => {
  // An unhandled rejection would end the process.
  const outcomes = resultOf(async (_, { asyncSeq }) => {
    const failLater = (n) => new Promise((resolve, reject) => setTimeout(n === 1 ? resolve : reject, n * 10, n));
    const view = (items) => asyncSeq(items).map(failLater, { concurrency: 3 });
    const results = [await view([4, 2, 6]).toArray().catch(String), await view([1, 5, 6]).first()];
    await new Promise((resolve) => setTimeout(resolve, 150));
    return results;
  });
  expect(outcomes).toEqual(['2', 1]);
});

test('a promise that rejects before its turn is reported when that comes, and does not end the process', () => {
  const outcomes = resultOf(async ({ seq }, { asyncSeq, AsyncSeq, concat, of, pipe, toArray }) => {
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const pair = () => [sleep(20), Promise.reject('rejected')];
    const makers = [
      () => asyncSeq(pair()),
      () => asyncSeq(new Set(pair())),
      () => asyncSeq(of(...pair())),
      () => asyncSeq([1, 2]).zip(pair()),
      () => asyncSeq([pair()]).flat(),
      () => asyncSeq([0]).flatMap(pair),
      () => AsyncSeq.defer(pair),
      () => AsyncSeq.iterate(Promise.reject('rejected'), String).take(1),
    ];
    const [views, step] = [makers.map((make) => make()), concat(pair())];
    await sleep(5);
    const grown = [];
    views.push(step([0]), asyncSeq(grown), asyncSeq(seq(pair()).take(2)));
    grown.push(...pair());
    return Promise.all(views.map((view) => pipe(view, toArray()).catch(String)));
  });
  expect(outcomes).toEqual(Array(11).fill('rejected'));
});

test('a synchronous flow in an async pipeline may collect promises that are rejected early', () => {
  async function statusesOf(S, A) {
    const load = async (id) => (id === 0 ? Promise.reject(new Error('gone')) : id);
    const settle = (promises) => Promise.allSettled(promises).then(([first]) => first.status);
    const collecting = S.flow(S.map(load), S.toArray());
    const ids = A.AsyncSeq.range(3).tap(() => new Promise((resolve) => setTimeout(resolve, 2)));
    // prettier-ignore
    return Object.values(await ids.summary({
      map: S.flow(collecting, settle),
      field: S.flow(S.map((id) => ({ user: load(id) })), S.toArray(), (rows) => settle(rows.map(({ user }) => user))),
      inner: S.flow(S.flatMap((id) => S.seq([id]).map(load)), S.toArray(), settle),
      fold: S.flow(S.fold(() => [], (all, id) => (all.push(load(id)), all)), settle),
      nested: S.flow(S.summary({ collecting }), (report) => settle(report.collecting)),
      beforeAsync: S.flow(S.map(load), S.chunks(3), A.map(settle), A.first()),
    }));
  }
  expect(resultOf(statusesOf)).toEqual(Array(6).fill('rejected'));
});
