import { asyncSeq } from 'seqfuse/async';

// An async source pushes its items through item stages, straight into a terminal. With `concat()` after those stages,
// the items are pulled through a cursor instead.

const TERMINALS = {
  toArray: (view) => view.toArray(),
  first: (view) => view.first(),
  count: (view, spy) => view.count(spy('count', (n) => n > 3, false)),
  forEach: (view, spy) => view.forEach(spy('forEach', Number)),
  find: (view, spy) => view.find(spy('find', (n) => n > 3)),
  reduce: (view, spy) => view.reduce(spy('reduce', (total, n, index) => total + n * index)),
};

/** Every call of the source and the callbacks, and the outcome, when the `failing` calls throw or reject. */
async function history({ terminal, isDirect, isLater, failing }) {
  const calls = [];
  const spy = (name, fn, mayBeLater = true) => {
    const call = (...args) => {
      if (failing.includes(calls.push([name, ...args]))) throw new Error(`call ${calls.length}`);
      return fn(...args);
    };
    return isLater && mayBeLater ? async (...args) => call(...args) : call;
  };
  const items = [1, 2, 3, 4, 5].values();
  const iterator = { next: spy('next', () => items.next()), return: spy('return', () => ({ done: true })) };
  const source = asyncSeq({ [Symbol.asyncIterator]: () => iterator });
  const stages = source.filter(spy('filter', (n) => n % 2)).map(spy('map', (n) => n * 2));
  const view = isDirect ? stages : stages.concat();
  const outcome = await terminal(view, spy).then(
    (value) => ({ value }),
    (error) => ({ error: error.message }),
  );
  return { calls, outcome };
}

describe.each([false, true])('with promises from the callbacks: %s', (isLater) => {
  test.each(Object.entries(TERMINALS))(
    '%s does the same whether its items are pushed or pulled',
    async (_, terminal) => {
      // The call after a failure is the source's return(), which then fails too or not.
      for (let call = 0; call < 20; call++) {
        for (const failing of [[call], [call, call + 1]]) {
          const [direct, plain] = [true, false].map((isDirect) => history({ terminal, isDirect, isLater, failing }));
          expect(await direct).toEqual(await plain);
        }
      }
    },
  );
});

test.each([[(view) => view], [(view) => view.concat()]])('a result that is no object is refused: %s', async (path) => {
  const close = jest.fn();
  const broken = { [Symbol.asyncIterator]: () => ({ next: async () => 7, return: close }) };
  await expect(path(asyncSeq(broken)).toArray()).rejects.toThrow('next: expected an iterator result, got 7');
  expect(close).toHaveBeenCalledTimes(1);
});

describe.each([
  ['pushed', (view) => view],
  ['pulled', (view) => view.concat()],
])('items that are %s', (_, path) => {
  test('are not read once a callback has aborted', async () => {
    const controller = new AbortController();
    const log = [];
    async function* numbers() {
      try {
        for (let n = 0; ; n++) yield log.push(`read ${n}`) && n;
      } finally {
        log.push('closed');
      }
    }
    const view = path(asyncSeq(numbers()).withSignal(controller.signal));
    await expect(view.forEach((n) => n === 1 && controller.abort(new Error('enough')))).rejects.toThrow('enough');
    expect(log).toEqual(['read 0', 'read 1', 'closed']);
  });

  test('leave the source closed if it aborts while it is asked for one', async () => {
    const controller = new AbortController();
    const close = jest.fn();
    let reads = 0;
    async function next() {
      if (++reads === 2) controller.abort(new Error('enough'));
      return { value: reads, done: false };
    }
    const source = asyncSeq({ [Symbol.asyncIterator]: () => ({ next, return: close }) });
    await expect(path(source.withSignal(controller.signal)).toArray()).rejects.toThrow('enough');
    expect(close).toHaveBeenCalledTimes(1);
  });

  test('do not mix with those of the same source read inside the pipeline', async () => {
    const source = asyncSeq({
      async *[Symbol.asyncIterator]() {
        yield* [1, 2];
      },
    });
    const sums = path(source.map(async (n) => n * 10 + (await source.sum())));
    expect(await sums.toArray()).toEqual([13, 23]);
    expect(await path(source).equals(source)).toBe(true);
  });
});
