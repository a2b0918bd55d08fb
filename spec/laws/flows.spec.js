import fc from 'fast-check';
import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { prepare, randomChain, sometimesAsync } from '../support/chains.js';
import { bothWays } from '../support/fusing.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { items, Other } from '../support/parameters.js';
import { asyncOf, naturals, probe, sleep } from '../support/probes.js';
import { check } from '../support/random.js';

const { count, filter, first, flatMap, flow, grouped, map, scan, seq, Seq, sum, summary, take, toArray } = sync;
const byPlace = (_, index) => (index * index) % 3;
const byFours = (_, index) => index >> 2;
const parity = (n) => n % 2;

const stepsOf = (library, steps, wrap) =>
  prepare(steps, (list) => list, wrap).map(([name, ...args]) => library[name](...args));

/** Ways to use a flow inside another aggregate. */
const SETTINGS = {
  alone: (_, inner) => inner,
  'in a summary': (library, inner) => library.summary({ items: library.count(), inner }),
  'before a function': (_, inner) => flow(inner, (result) => (result?.then ? result.then(Array.of) : [result])),
  'in groups within groups': (library, inner) => flow(library.grouped(byPlace, inner), library.toArray()),
  'in runs within groups': (library, inner) => flow(library.adjacentGrouped(byFours, inner), library.toArray()),
  'after a sort': (library, inner) => flow(library.sortedBy(byPlace), library.summary({ inner })),
};

/** `into` shares its target among groups, which is refused. */
const chains = randomChain.filter((steps) => steps.at(-1)[0] !== 'into');
const cases = [items(14), chains, fc.constantFrom(...Object.keys(SETTINGS))];

/** A function of the user's own always gets the group's array. */
const onArray = (aggregate) => (group) => aggregate(group);

test('a flow gives for each group what it gives for the array of that group', () => {
  const property = fc.property(...cases, (list, steps, setting) => {
    const inner = flow(...stepsOf(sync, steps));
    const [aggregate, expected] = [inner, onArray(inner)].map((each) => SETTINGS[setting](sync, each));
    const report = seq(list).grouped(byPlace, aggregate);
    const pairs = seq(list).grouped(byPlace, onArray(expected)).toArray();
    expect([report.toArray(), [...report]]).toEqual([pairs, pairs]);
    const runs = seq(list).adjacentGrouped(byFours, onArray(expected)).toArray();
    expect([...seq(list).adjacentGrouped(byFours, aggregate)]).toEqual(runs);
    expect(seq(list).summary({ aggregate })).toEqual({ aggregate: expected([...list]) });
  });
  check(property, 250, 0.2);
});

test.each([
  ['async', async, (steps) => stepsOf(async, steps, sometimesAsync)],
  ['synchronous', sync, (steps) => stepsOf(sync, steps)],
  ['of both kinds', async, (steps) => [...stepsOf(sync, steps.slice(0, -1)), ...stepsOf(async, steps.slice(-1))]],
])('so it does on the async side, with steps that are %s', (_, library, make) => {
  const property = fc.asyncProperty(...cases, async (list, steps, setting) => {
    const [aggregate, expected] = [flow(...make(steps)), onArray(flow(...make(steps)))].map((each) =>
      SETTINGS[setting](library, each),
    );
    const source = async.asyncSeq(asyncOf(list));
    const pairs = await source.grouped(byPlace, onArray(expected)).toArray();
    expect(await source.grouped(byPlace, aggregate).toArray()).toEqual(pairs);
    const runs = await source.adjacentGrouped(byFours, onArray(expected)).toArray();
    expect(await source.adjacentGrouped(byFours, aggregate).toArray()).toEqual(runs);
    expect(await source.summary({ aggregate })).toEqual({ aggregate: await expected([...list]) });
  });
  return check(property, 100, 0.1);
});

describe('when things go wrong', () => {
  const { asyncSeq } = async;
  const FAULT = new Error('fault');
  const ABORT = new Error('abort');

  async function outcomeOf(run) {
    try {
      return { result: await run() };
    } catch (error) {
      return { error };
    }
  }

  /** Makes a `map` that fails for one item, so that the failure does not depend on the order of calls. */
  const failingAt = (bad) => ['map', (item, index) => (index === bad ? raise(FAULT) : item)];
  const raise = (error) => {
    throw error;
  };
  const RECOVER = ['catchError', () => [7]];
  const insert = (steps, place, step) => steps.toSpliced(place % steps.length, 0, step);

  /** A bound searches an array by halves, so it may never meet the item that fails. */
  const hasNoBound = (steps) => !/Bound$/.test(steps.at(-1)[0]);

  /** A chain with a failing stage in it, and perhaps a `catchError`. */
  const faultyChains = fc
    .tuple(chains.filter(hasNoBound), fc.nat(8), fc.nat(3), fc.option(fc.nat(8), { freq: 2 }))
    .map(([steps, place, bad, rescue]) => {
      const faulty = insert(steps, place, failingAt(bad));
      return rescue === null ? faulty : insert(faulty, rescue, RECOVER);
    });

  /** The first `cut` steps are synchronous, and the others async. */
  const mixed = (steps, cut, wrap) => [
    ...stepsOf(sync, steps.slice(0, cut)),
    ...stepsOf(async, steps.slice(cut), wrap),
  ];

  const HOSTS = [
    (items, aggregate) => items.grouped(byPlace, aggregate).toArray(),
    (items, aggregate) => items.adjacentGrouped(byFours, aggregate).toArray(),
    (items, aggregate) => items.summary({ aggregate }),
  ];
  const hosts = fc.constantFrom(...HOSTS);

  /** Which of two different errors comes first depends on how the groups take turns. */
  function expectSameOutcome(actual, expected) {
    if ('error' in expected && expected.error !== FAULT) expect(actual).toHaveProperty('error');
    else if (expected.error === FAULT && actual.error instanceof TypeError) return;
    else expect(actual).toEqual(expected);
  }

  test('a flow fails, or recovers, as it does on the array', () => {
    const property = fc.asyncProperty(items(14), faultyChains, hosts, async (list, steps, host) => {
      const aggregate = flow(...stepsOf(sync, steps));
      const expected = await outcomeOf(() => host(seq(list), onArray(aggregate)));
      expectSameOutcome(await outcomeOf(() => host(seq(list), aggregate)), expected);
    });
    return check(property, 300, 0.2);
  });

  test('so it does with synchronous stages before async ones, and promises as items', () => {
    const property = fc.asyncProperty(items(14), faultyChains, fc.nat(8), hosts, async (list, steps, cut, host) => {
      const promising = map((item, index) => (index % 2 ? Promise.resolve(item) : item));
      const make = () => {
        const place = cut % steps.length;
        return flow(...mixed(steps, place, sometimesAsync).toSpliced(place, 0, promising));
      };
      const source = asyncSeq(asyncOf(list));
      const expected = await outcomeOf(() => host(source, onArray(make())));
      expectSameOutcome(await outcomeOf(() => host(source, make())), expected);
    });
    return check(property, 200, 0.1);
  });

  test('an abort at any call ends all calls, and closes every stream among the items', () => {
    const lists = fc.array(items(3), { maxLength: 5 });
    // A cache outlives a traversal, and keeps its input open for the next.
    const uncached = chains.filter((steps) => steps.every(([name]) => name !== 'cached'));
    const settings = fc.constantFrom('alone', 'in a summary', 'before a function');
    const property = fc.asyncProperty(
      lists,
      uncached,
      hosts,
      settings,
      fc.nat(12),
      async (parts, steps, host, setting, at) => {
        const controller = new AbortController();
        let calls = 0;
        const aborting = async.filter(async () => {
          if (calls++ === at) controller.abort(ABORT);
          return true;
        });
        const streamsOf = () => parts.map((part) => ReadableStream.from([...part]));
        const aggregateWith = (...watch) => {
          const made = stepsOf(async, steps, sometimesAsync);
          return SETTINGS[setting](async, flow(async.flat(), ...watch, ...made.slice(0, -1), ...watch, made.at(-1)));
        };
        const streams = streamsOf();
        const actual = await outcomeOf(() =>
          host(asyncSeq(streams).withSignal(controller.signal), aggregateWith(aborting)),
        );
        await sleep();

        if (controller.signal.aborted) expect({ ...actual, calls }).toEqual({ error: ABORT, calls: at + 1 });
        else expect(actual).toEqual(await outcomeOf(() => host(asyncSeq(streamsOf()), onArray(aggregateWith()))));
        for (const stream of streams) expect((await stream.getReader().read()).done).toBe(true);
      },
    );
    return check(property, 150, 0.05);
  });
});

describe.each(Object.keys(OPERATIONS).filter((name) => name !== 'into'))('a flow with %s', (name) => {
  const steps = [...exampleSteps(name), ...(name in STAGES ? [['toArray']] : [])];
  const hasSecondSequence = steps.flat().some((arg) => arg instanceof Other);
  const getsArray = hasSecondSequence || ['tap', 'forEach', 'cached'].includes(name);

  test.each([
    ['synchronous', sync, seq],
    ['async', async, async.asyncSeq],
  ])(`${getsArray ? 'gets the array' : 'runs as the items come'}: %s`, async (_, library, start) => {
    const source = probe([0, 1, 2, 3]);
    const readsAtEachCall = [];
    const watch = library.filter(() => readsAtEachCall.push(source.counts.reads));
    const report = start(source).grouped(parity, flow(watch, ...stepsOf(library, steps)));
    await report.toArray();
    expect(readsAtEachCall[0]).toBe(getsArray ? 4 : 1);
    expect(await report.explain()).toMatch(getsArray ? 'gets the array' : 'runs as the items come');
  });
});

describe('a map in a flow is called for the items that it is called for on an array', () => {
  const stages = [
    ['map'], ['indexed'], ['replaced', 1, 2], ['filter', Boolean], ['reversed'], ['strided', 2],
    ['take', 3], ['drop', 1], ['takeLast', 2], ['dropLast', 1], ['sliced', 1, 4], ['sliced', -3, -1],
  ]; // prettier-ignore
  const terminals = [['count'], ['count', Boolean], ['last'], ['at', 1], ['at', -2, 'none'], ['isEmpty'], ['toArray']];
  const flows = fc.tuple(fc.array(fc.constantFrom(...stages), { maxLength: 4 }), fc.constantFrom(...terminals));

  /** The result for each group, and the calls of each `map` in sorted order. */
  async function outcomeOf(library, list, [middle, terminal], wrap) {
    const calls = [];
    const logging = (place) => (item, index) => {
      calls.push(`${place}: ${item} at ${index}`);
      return `${item}!`;
    };
    const steps = [['map'], ...middle, terminal].map(([name, ...args], place) =>
      name === 'map' ? map(logging(place)) : sync[name](...args),
    );
    const result = await library.pipe(list, library.grouped(parity, wrap(flow(...steps))), library.toArray());
    return { result, calls: calls.sort() };
  }

  test.each([
    ['synchronous', sync],
    ['async', async],
  ])('in %s groups', (_, library) => {
    const property = fc.asyncProperty(fc.array(fc.nat(9)), flows, async (list, steps) => {
      const streamed = await outcomeOf(library, list, steps, (aggregate) => aggregate);
      expect(streamed).toEqual(await outcomeOf(sync, list, steps, onArray));
    });
    return check(property, 200, 0.1);
  });

  test('so a header that is dropped is never parsed', () => {
    const total = seq(['header', '1', '2']).grouped(
      () => 'all',
      flow(
        map((text) => JSON.parse(text)),
        sync.drop(1),
        sum(),
      ),
    );
    expect(total.toObject()).toEqual({ all: 3 });
    expect(total.explain()).toContain('flow of map, drop, sum: runs as the items come');
  });
});

describe('a flow that reads its array from the back', () => {
  const isOk = (row) => row.ok;
  const parse = map((text) => JSON.parse(text));
  const resultOf = (texts, ...steps) => seq(texts).summary({ result: flow(...steps) }).result;

  test('fails only if no later item matches', () => {
    expect(resultOf(['{cut', '{"ok":1}', '{}'], parse, sync.findLast(isOk))).toEqual({ ok: 1 });
    expect(resultOf(['null', '{"ok":1}'], parse, sync.findLastIndex(isOk))).toBe(1);
    expect(seq([null, { ok: 1 }]).summary({ last: sync.findLast(isOk) })).toEqual({ last: { ok: 1 } });
    expect(() => resultOf(['{"ok":1}', '{cut', '{}'], parse, sync.findLast(isOk))).toThrow(SyntaxError);
    expect(() => resultOf(['{cut', 'null'], parse, sync.findLast(isOk))).toThrow(TypeError);
  });

  test('meets the errors of a map from the back', () => {
    const recover = sync.catchError(() => ['cut']);
    expect(resultOf(['1', '{cut', '3'], parse, sync.reversed(), recover, toArray())).toEqual([3, 'cut']);
  });

  test('calls a map before `reversed` as the items come, unless a call may be skipped', () => {
    function readsAtCalls(...after) {
      const source = probe([1, 2, 3]);
      const reads = [];
      resultOf(source, map(() => reads.push(source.counts.reads)), sync.reversed(), ...after); // prettier-ignore
      return reads;
    }
    expect(readsAtCalls(toArray())).toEqual([1, 2, 3]);
    expect(readsAtCalls(sync.sorted(), first())).toEqual([1, 2, 3]);
    expect(readsAtCalls(first())).toEqual([3]);
  });

  test('does the same with the plugin', () => {
    const { fused, sites } = bothWays(`(texts) => seq(texts).summary({
      last: flow(map((text) => JSON.parse(text)), findLast((row) => row.ok)),
      lengths: flow(map((text) => text.length), reversed(), toArray()),
    })`);
    expect(sites).toMatchObject([{ fused: true }]);
    expect(fused(['{cut', '{"ok":1}'])).toEqual({ last: { ok: 1 }, lengths: [8, 4] });
  });
});

test('the callbacks of a sort in a flow run as the items come, however small the group', async () => {
  for (const [library, start] of [
    [sync, seq],
    [async, async.asyncSeq],
  ]) {
    const seen = [];
    const top = flow(library.sortedBy((n) => -seen.push(n)), library.first()); // prettier-ignore
    expect(await start([1, 2, 3, 4]).grouped(parity, top).values().toArray()).toEqual([3, 4]);
    expect(seen).toEqual([1, 2, 3, 4]);
  }
});

test('explain names only the steps that were written', async () => {
  const top = flow(map(String), async.sorted(), async.first());
  expect(await async.asyncSeq([]).grouped(parity, top).explain()).toContain('flow of map, sorted, first: runs as');
});

test('a flow without a terminal, or with a step of the user before it, gets the array', () => {
  const report = seq([1, 2, 3]).summary({
    lazy: flow(map(String)),
    own: flow(
      (group) => group.toReversed(),
      map((n) => -n),
      toArray(),
    ),
  });
  expect([[...report.lazy], report.own]).toEqual([['1', '2', '3'], [-3, -2, -1]]); // prettier-ignore
});

test('effects come one group at a time, however deep they are', () => {
  const seen = [];
  const note = (n) => void seen.push(n);
  for (const aggregate of [flow(sync.tap(note), sum()), flow(summary({ all: sync.forEach(note) }))]) {
    seq([1, 2, 3, 4]).grouped(parity, aggregate).toArray();
    expect(seen.splice(0)).toEqual([1, 3, 2, 4]);
  }
});

test('a limit on concurrent calls holds across all groups', async () => {
  let running = 0;
  let most = 0;
  async function work(n) {
    most = Math.max(most, ++running);
    await sleep(1);
    running--;
    return n;
  }
  const aggregate = flow(async.map(work, { concurrency: 2 }), async.sum());
  expect(await async.AsyncSeq.range(12).grouped((n) => n % 4, aggregate).count()).toBe(4); // prettier-ignore
  expect(most).toBe(2);
});

test('a summary of flows stops when all have their result, and then takes an endless view', async () => {
  const partsOf = (library) => ({
    large: flow(library.filter((n) => n > 2), library.first()), // prettier-ignore
    pairs: flow(library.chunks(2), library.take(2), library.toArray()),
    top: flow(library.take(3), library.reversed(), library.join()),
  });
  const answers = { large: 3, pairs: [[0, 1], [2, 3]], top: '2,1,0' }; // prettier-ignore
  const source = probe(naturals());
  expect(seq(source).summary(partsOf(sync))).toEqual(answers);
  expect(source.counts).toEqual({ opened: 1, reads: 4, closed: 1 });
  expect(Seq.range(Infinity).summary(partsOf(sync))).toEqual(answers);
  expect(await async.AsyncSeq.range(Infinity).summary(partsOf(async))).toEqual(answers);
  expect(() => Seq.range(Infinity).summary({ least: flow(sync.sorted(), first()) })).toThrow(/^summary: .*endless/);
});

test('a flow with an endless stage gives what it gives for the array', () => {
  expect(seq([1, 2]).summary({ five: flow(sync.cycle(), take(5), sum()) })).toEqual({ five: 7 });
  expect(seq([]).summary({ all: flow(sync.cycle(), toArray()) })).toEqual({ all: [] });
  expect(() => seq([1]).summary({ all: flow(sync.cycle(), toArray()) })).toThrow(RangeError);
});

describe('an inner sequence of a flow is closed', () => {
  const fail = (n) => {
    if (n === 1) throw new Error('failed');
  };

  test('when the flow has its result', () => {
    const inner = probe([0, 1, 2]);
    const aggregate = flow(flatMap(() => inner), take(2), count()); // prettier-ignore
    expect(seq([1, 2, 3]).grouped(parity, aggregate).values().toArray()).toEqual([2, 2]);
    expect(inner.counts).toEqual({ opened: 2, reads: 4, closed: 2 });
  });

  test.each([[[]], [[sync.sorted()]]])('after an error, and so is the source (%#)', async (before) => {
    for (const start of [seq, async.asyncSeq]) {
      const inner = probe([0, 1, 2]);
      const source = probe([1, 2]);
      const aggregate = flow(...before, flatMap(() => inner), filter(fail), count()); // prettier-ignore
      await expect(async () => start(source).summary({ aggregate })).rejects.toThrow('failed');
      expect([inner.counts.closed, source.counts.closed]).toEqual([1, before.length > 0 ? 0 : 1]);
    }
  });

  test('when an async traversal is aborted', async () => {
    const inner = probe([0, 1, 2]);
    const controller = new AbortController();
    const stall = () => new Promise(() => controller.abort(new Error('aborted')));
    const aggregate = flow(async.flatMap(() => inner), async.map(stall), async.count()); // prettier-ignore
    const report = async.asyncSeq([1]).withSignal(controller.signal).summary({ aggregate });
    await expect(report).rejects.toThrow('aborted');
    expect(inner.counts.closed).toBe(1);
  });
});

test('an async flow awaits the promises among its items, and its result is awaited', async () => {
  const promises = async.asyncSeq([['a', Promise.resolve(2)]]).values(); // prettier-ignore
  const parts = {
    total: flow(async.sum()),
    promised: flow(map(async () => 5), first()), // prettier-ignore
    rescued: flow(async.map(() => Promise.reject(7)), async.sum(), (total) => total.catch((reason) => reason)), // prettier-ignore
  };
  expect(await promises.summary(parts)).toEqual({ total: 2, promised: 5, rescued: 7 });
});

test('a seed that a stage of a flow changes is refused', async () => {
  const pushing = (list, n) => (list.push(n), list);
  const cure = /^grouped: expected a reducer that leaves its seed alone/;
  expect(() => seq([1, 2]).grouped(parity, flow(scan(pushing, []), sync.last())).toArray()).toThrow(cure); // prettier-ignore
  const inAsync = flow(async.scan(pushing, []), async.reversed(), async.first());
  await expect(async.asyncSeq([1, 2]).grouped(parity, inAsync).toArray()).rejects.toThrow(cure);
  expect(() => grouped(parity, flow(map(String), sync.into([])))).toThrow('got into');
});
