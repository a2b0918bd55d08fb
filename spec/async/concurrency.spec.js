import { asyncSeq } from 'seqfuse/async';
import { asyncOf, naturals, probe, sleep, until } from '../support/probes.js';

/** A transform whose calls the test settles one by one. */
function manualTasks() {
  const tasks = [];
  return {
    tasks,
    start: (item) => new Promise((resolve, reject) => tasks.push({ finish: () => resolve(item), reject })),
  };
}

test.each([true, false])(
  'no more than `concurrency` items are started and undelivered (ordered: %s)',
  async (ordered) => {
    let open = 0;
    let most = 0;
    const work = (n) => {
      most = Math.max(most, ++open);
      return sleep((n * 7) % 5).then(() => n);
    };
    const view = asyncSeq(naturals()).take(40).map(work, { concurrency: 4, ordered });
    const results = await view.tap(() => (open--, sleep(1))).toArray();
    expect(most).toBe(4);
    expect(ordered ? results : results.sort((a, b) => a - b)).toEqual([...Array(40).keys()]);
  },
);

test('unordered results come as they settle', async () => {
  const { tasks, start } = manualTasks();
  const results = asyncSeq('abc').map(start, { concurrency: Infinity, ordered: false }).join('');
  await until(() => tasks.length === 3);
  for (const index of [2, 0, 1]) tasks[index].finish();
  expect(await results).toBe('cab');
});

test('the first failure rejects at once, closes the source and starts nothing new', async () => {
  const { tasks, start } = manualTasks();
  const source = probe(naturals());
  const traversal = asyncSeq(asyncOf(source)).map(start, { concurrency: 3 }).toArray();
  await until(() => tasks.length === 3);
  tasks[2].reject('first');
  await expect(traversal).rejects.toBe('first');
  tasks[0].finish();
  await sleep(10);
  expect([tasks.length, source.counts]).toEqual([3, { opened: 1, reads: 3, closed: 1 }]);
});

test.each([
  [{ concurrency: 0 }, RangeError],
  [{ concurrency: 1.5 }, RangeError],
  [{ concurrency: '2' }, TypeError],
  [{ ordered: 0 }, TypeError],
  [{ limit: 2 }, TypeError],
  [2, TypeError],
])('the options %j are refused', (options, Fault) => {
  expect(() => asyncSeq([]).map(String, options)).toThrow(Fault);
});

describe.each([true, false])('when the source fails (ordered: %s)', (ordered) => {
  async function* failing() {
    yield* [1, 2];
    throw 'broken';
  }
  const slowly = (view) => view.map((n) => sleep(n * 5).then(() => n), { concurrency: 4, ordered });

  test.each([1, 2])('the items before its error come first, through %i pools', async (pools) => {
    const seen = [];
    const view = slowly(pools === 1 ? asyncSeq(failing()) : slowly(asyncSeq(failing())));
    await view.forEach((n) => seen.push(n)).catch((error) => seen.push(error));
    expect(seen).toEqual([1, 2, 'broken']);
  });

  test('an exit before its error succeeds', async () => {
    expect(await slowly(asyncSeq(failing())).take(2).toArray()).toEqual([1, 2]);
  });
});
