import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { node, program, resultOf } from '../support/processes.js';

const heap = (megabytes) => `--max-old-space-size=${megabytes}`;

test('100,000 concat calls work, appended or prepended, sync or async', () => {
  const sums = resultOf(async ({ seq }, { asyncSeq }) => {
    let [appended, prepended, later] = [seq([]), seq([]), asyncSeq([])];
    for (let n = 0; n < 100_000; n++) {
      appended = appended.concat([n]);
      prepended = seq(new Set([n])).concat(prepended);
      later = later.concat([n]);
    }
    return [appended.sum(), appended.reversed().sum(), [...prepended].length, prepended.sum(), await later.sum()];
  }, heap(256));
  expect(sums).toEqual([4999950000, 4999950000, 100_000, 4999950000, 4999950000]);
});

/** Each is one stage that leaves [1, 2, 3] with a first item, however often it is applied. */
const STEPS =
  `filter(Boolean) map(Number) flatMap(Number) flat() tap(Number) scan(Math.max,0) indexed() replaced(0,1) take(5)
  drop(0) takeLast(5) dropLast(0) takeWhile(Boolean) dropWhile(isNaN) sliced(-5,9) strided(2) reversed() rotated(1) resized(3,0)
  cycle(1) adjacentFiltered(Boolean) uniqued() uniquedBy(Number) distinct() distinctBy(Number) windows(1) chunks(1)
  chunksBy(Boolean) sorted() sortedBy(Number) shuffled() zip([1]) zipLongest([1]) interleave([]) product([1]) combinations(1)
  merged([]) setUnion([]) setIntersection([1]) setDifference([]) innerJoin([1],Boolean,Boolean) cached() snapshot()
  difference([]) union([])`.split(/\s+/);

const ASYNC_STEPS = ['withSignal(new(AbortController)().signal)'];

test.each([...STEPS, ...ASYNC_STEPS])('a chain of 2,048 × %s works', (step) => {
  const starts = ASYNC_STEPS.includes(step)
    ? ['A.asyncSeq(items)']
    : ['S.seq(items)', 'S.seq(new Set(items))', 'A.asyncSeq(items)'];
  const body = `
    const items = [1, 2, 3];
    for (let view of [${starts}]) {
      for (let stage = 0; stage < 2048; stage++) view = view.${step};
      let looped = 0;
      for await (const item of view) looped++;
      console.log(looped > 0 && looped === (await view.toArray()).length && (await view.explain()).length > 0);
    }`;
  expect(node([heap(256), ...program(body)])).toEqual({
    status: 0,
    stdout: 'true\n'.repeat(starts.length),
    stderr: '',
  });
});

test('a chain of 2,048 stages is known to be endless, with and without other inputs', () => {
  const messages = resultOf(({ Seq }) => {
    const endless = Seq.range(0, Infinity);
    const deepen = [(view) => view.take(Infinity), (view, stage) => (stage % 2 ? view.cycle(1) : view.zip(endless))];
    return deepen.map((step) => {
      let view = endless;
      for (let stage = 0; stage < 2048; stage++) view = step(view, stage);
      try {
        return view.count();
      } catch (error) {
        return error.message;
      }
    });
  });
  expect(messages).toEqual(Array(2).fill(expect.stringContaining('count: expected a sequence that ends')));
});

test('a chain past the stated depth is a RangeError at the call that makes it', () => {
  const errors = resultOf(({ seq }, { asyncSeq }) => {
    const deepen = [
      (view) => view.map(Number),
      (view) => view.filter(Number),
      (view) => view.constructor.defer(() => []).zip(view),
    ];
    return [seq, asyncSeq].flatMap((start) =>
      deepen.map((step) => {
        let stages = 0;
        try {
          for (let view = start([1]); stages < 5000; stages++) view = step(view);
        } catch (error) {
          return [stages, error.name, error.message.replace(/^\w+/, '')];
        }
      }),
    );
  });
  expect(errors).toEqual(Array(6).fill([2048, 'RangeError', ': expected a chain of at most 2048 stages, got 2049']));
});

test('a concurrent map counts as four stages', () => {
  const outcome = resultOf(async (_, { asyncSeq }) => {
    let view = asyncSeq([1, 2]);
    for (let stage = 0; stage < 512; stage++) view = view.map((n) => n + 1, { concurrency: 2 });
    const items = [];
    for await (const item of view) items.push(item);
    return [items, await (async () => view.take(1))().catch((error) => error.name)];
  });
  expect(outcome).toEqual([[513, 514], 'RangeError']);
});

test('20,000,000 distinct integers fit under a 1 GB heap', () => {
  const counts = resultOf(({ Seq }) => {
    const numbers = Seq.range(20_000_000).concat([5]);
    return [numbers.distinct().count(), numbers.duplicatesOnly().toArray()];
  }, heap(1024));
  expect(counts).toEqual([20_000_000, [5]]);
});

test('a Set that fills over half of the slots that V8 allows can be rewritten', () => {
  const outcome = resultOf(({ changeIf, Seq, seq }) => {
    const members = Seq.range(8_400_000).toSet();
    changeIf(members, (n) => n === 0, () => -1); // prettier-ignore
    return [members.size, seq(members).take(2).toArray(), seq(members).last()];
  }, heap(2048));
  expect(outcome).toEqual([8_400_000, [-1, 1], 8_399_999]);
});

test.each([[true], [false]])('streaming stages hold only their window (compile: %s)', (compile) => {
  // Holding all of these items would take several times the heap.
  const body = `
    S.configure({ compile: ${compile} });
    const items = S.Seq.range(3e6, 0, -1).map((n) => [n, n, n]).filter(Boolean);
    const ascending = S.Seq.range(3e6).map((n) => [n]);
    console.log([
      items.sorted((a, b) => a[0] - b[0]).take(3), items.sortedBy(([n]) => n).take(3), items.takeLast(3), items.dropLast(3), items.windows(9),
      ascending.merged(ascending).duplicatesOnly(), ascending.setUnion(ascending, (a, b) => a[0] - b[0]), items.leftJoin([], (item) => item.slice(2), Number),
    ].map((view) => view.count()).join());`;
  expect(node([heap(32), ...program(body)]).stdout).toBe('3,3,3,2999997,2999992,0,3000000,3000000\n');
});

test('the loop cache keeps no callback and no data alive', () => {
  const survivors = resultOf(
    async ({ seq }) => {
      const refs = ((data, transform) => {
        for (let round = 0; round < 3; round++) seq(data).map(transform).sum();
        return [new WeakRef(data), new WeakRef(transform)];
      })(Array(30_000).fill(1), (n) => n);
      await new Promise((resolve) => setTimeout(resolve, 50));
      globalThis.gc();
      return refs.filter((ref) => ref.deref()).length;
    },
    '--expose-gc',
    '--no-opt',
  );
  expect(survivors).toBe(0);
});

test('sortedOnDisk sorts more than the heap holds, and names its folder when the disk is full', () => {
  const body = `
    const ids = S.Seq.range(2e6).map((n) => 'a rather long identifier ' + ((n * 7919) % 1999999));
    try { console.log(ids.pipe(N.sortedOnDisk({ memory: 4e6 })).duplicatesOnly().join()); } catch (error) { console.log(error.message); }`;
  expect(node([heap(24), ...program(body)]).stdout).toBe('a rather long identifier 0\n');

  // A limit on the size of files makes a write fail as a full disk does.
  const limited = spawnSync('bash', ['-c', 'ulimit -f 100; "$@"', '-', process.execPath, ...program(body)], {
    encoding: 'utf8',
  });
  expect(limited.stdout).toMatch(`in the folder '${tmpdir()}' (EFBIG`);
});
