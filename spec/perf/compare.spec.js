import { batchesOf } from '../../perf/compare/plan.js';
import { failuresIn, report } from '../../perf/compare/report.js';
import { judge } from '../../perf/compare/verdict.js';

const EVEN = [1, 1, 1, 1, 1, 1];

/** Judges a batch of one group. Each list has the outcomes of one measurement, in which a number is a ratio. */
async function verdictOn(measurements, accepted = []) {
  let used = 0;
  const outcomeOf = (outcome, at) => ({
    name: `case ${at}`,
    group: 'group',
    ...(typeof outcome === 'number' ? { ratio: outcome } : outcome),
  });
  const rows = await judge(async () => measurements[used++].map(outcomeOf), new Map(accepted));
  return { rows, used, failed: failuresIn(rows).map(({ name }) => name) };
}

const thrice = (outcomes) => [outcomes, outcomes, outcomes];

describe('the verdict', () => {
  test('equal code is measured once', async () => {
    expect(await verdictOn([EVEN])).toMatchObject({ used: 1, failed: [] });
  });

  test('a slow case fails once it is confirmed', async () => {
    expect(await verdictOn(thrice([1.6, ...EVEN]))).toMatchObject({ used: 3, failed: ['case 0'] });
  });

  test('a slowdown that another measurement does not show passes', async () => {
    expect(await verdictOn([[9, ...EVEN], [1, ...EVEN]])).toMatchObject({ used: 2, failed: [] }); // prettier-ignore
    expect(await verdictOn([[2, 1, 1], [1, 2, 1]])).toMatchObject({ used: 2, failed: [] }); // prettier-ignore
  });

  test('a group fails on its mean, unless it has too few cases for one', async () => {
    expect((await verdictOn(thrice(EVEN.map(() => 1.15)))).failed).toEqual(['group']);
    expect((await verdictOn([[1.15, 1.15]])).failed).toEqual([]);
  });

  test('an accepted case fails neither itself nor its group, and excuses no other', async () => {
    const accepted = [['case 0', 'it now checks its input']];
    expect((await verdictOn([[5, ...EVEN]], accepted)).failed).toEqual([]);
    expect((await verdictOn(thrice([5, 1.6, ...EVEN]), accepted)).failed).toEqual(['case 1']);
  });

  test('a fault fails, and a new case does not', async () => {
    expect((await verdictOn([[{ isNew: true }, { fault: 'wrong' }, 1]])).failed).toEqual(['case 1']);
  });
});

test('the report shows what changed, what is new, and the sizes', async () => {
  const { rows } = await verdictOn(thrice([2, 0.5, 1.01, { isNew: true }]));
  const text = report({ ref: 'main', rows, sizes: [{ seq: 100 }, { seq: 107, pipe: 20 }], isNarrowed: false });
  expect(text).toMatch(/Slower cases[^#]*case 0 \| 2.00 \| \*\*too slow/);
  expect(text).toMatch(/Faster cases[^#]*case 1 \| 0.50/);
  expect(text).not.toContain('case 2');
  expect(text).toMatch(/New[^#]*case 3/);
  expect(text).toContain('| seq with every method | 100 | 107 | +7 |');
  expect(text).toContain('| pipe, filter, map and toArray | new | 20 |');
  expect(text).toContain('**Failed**');
});

describe('the plan', () => {
  const run = () => {};
  const workloads = [
    { id: 'a/one', group: 'a', sizes: [10, 1000], chained: run, piped: run },
    { id: 'b/two', group: 'b', sizes: [10, 1000], async: run },
  ];

  test('each batch has one way and one history', () => {
    const kinds = batchesOf(workloads, []).map((batch) => [...new Set(batch.map((c) => `${c.way} ${c.history}`))]);
    expect(kinds).toEqual([
      ...['chained', 'piped', 'unfused', 'plugin', 'async'].map((way) => [`${way} fresh`]),
      ...['chained', 'piped', 'unfused'].map((way) => [`${way} busy`]),
    ]);
  });

  test('a pattern narrows it', () => {
    const names = batchesOf(workloads, ['ONE, piped.* 10 ']).flatMap((batch) => batch.map(({ name }) => name));
    expect(names).toEqual(['a/one, piped, fresh, 10 items', 'a/one, piped, busy, 10 items']);
  });
});
