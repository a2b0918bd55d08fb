import { CEILINGS, overCeilings } from '../../perf/ceilings.js';
import { MAIN } from '../../perf/timing/contenders.js';
import { measure, measureAll, repeatUntilSteady } from '../../perf/timing/measure.js';
import { parseOptions } from '../../perf/options.js';
import { DEFAULT, SHORT } from '../../perf/timing/plans.js';
import { chart } from '../../perf/reporting/chart.js';
import { figuresOf, publishedRun } from '../../perf/reporting/figures.js';
import { timingLine } from '../../perf/reporting/report.js';
import { select } from '../../perf/select.js';
import { halfRange } from '../../perf/reporting/statistics.js';
import { groupTable, peerTable } from '../../perf/reporting/summary.js';

describe('measuring', () => {
  const PLAN = { rounds: 3, samples: 2, patience: Infinity, largest: 100, repeatsSmall: true };
  const length = (xs) => xs.length;
  const workload = (overrides) => ({
    group: 'g',
    name: 'w',
    sizes: [10, 1000],
    input: (size) => Array(size).fill(0),
    comparable: (result) => result,
    hand: length,
    chained: length,
    ...overrides,
  });

  test('each contender has an input of its own', () => {
    const inputs = new Set();
    const run = (xs) => inputs.add(xs) && xs.length;
    const { times } = measure(workload({ hand: run, chained: run, piped: run }), 10, MAIN, PLAN);
    expect([inputs.size, Object.keys(times)]).toEqual([3, MAIN]);
  });

  test('each time comes with the spread of its samples', () => {
    const timing = measure(workload(), 10, MAIN, PLAN);
    expect(timing.margins).toEqual({ hand: expect.any(Number), chained: expect.any(Number) });
    expect(timingLine(timing)).toMatch(/hand .* ±\d+%.* chained .* ±\d+%/);
    expect(halfRange([11, 8, 10, 10, 12])).toBe(20);
  });

  test('a result that goes wrong after the first turn is caught', () => {
    let checks = 0;
    const comparable = (result) => (checks++, result);
    const chained = (xs) => (checks < 2 ? xs.length : -1);
    expect(() => measure(workload({ comparable, chained }), 10, MAIN, PLAN)).toThrow('wrong result from chained');
    expect(checks).toBe(4);
  });

  test('a workload that fails is reported, and the rest are timed, no larger than the plan allows', () => {
    const { timings, failures } = measureAll(
      [workload({ name: 'bad', chained: () => -1 }), workload()],
      () => MAIN,
      PLAN,
    );
    expect(failures).toEqual(['g/bad, 10 items: wrong result from chained']);
    expect(timings.map(({ workload, size }) => `${workload} ${size}`)).toEqual(['w 10', 'w 100']);
  });
});

describe('repeating a timing', () => {
  test.each([
    ['two that agree are enough', [[10, 20], [11, 19], [1, 1]], 2, [10, 19]],
    ['a disturbed first one is replaced', [[10, 470], [11, 13], [12, 14], [1, 1]], 3, [10, 13]],
    ['the hand loop is treated alike', [[90, 20], [10, 21], [11, 22], [1, 1]], 3, [10, 20]],
    ['four are the most', [[10, 20], [10, 40], [10, 20], [10, 40], [1, 1]], 4, [10, 20]],
  ])('%s', (_, pairs, measurements, [hand, chained]) => {
    const measureOnce = jest.fn();
    for (const [hand, chained] of pairs) measureOnce.mockReturnValueOnce({ times: { hand, chained }, margins: {} });
    expect(repeatUntilSteady(measureOnce).times).toEqual({ hand, chained });
    expect(measureOnce).toHaveBeenCalledTimes(measurements);
  }); // prettier-ignore
});

describe('the command line', () => {
  test('chooses a plan and patterns', () => {
    expect(parseOptions([])).toMatchObject({ patterns: [], plan: DEFAULT });
    expect(parseOptions(['zip', '--short', '--sizes', '10,1e5', '--rounds', '7'])).toMatchObject({
      patterns: ['zip'],
      plan: { ...SHORT, sizes: [10, 100_000], rounds: 7 },
    });
  });

  test.each([
    ['--peers', '--peers needs a pattern'],
    ['zip --save', '--save takes no pattern'],
    ['--short --save', 'needs a full run'],
    ['zip --peers --plugin', 'exclude each other'],
    ['--short --long', 'exclude each other'],
    ['zip --sizes 10,many', '--sizes wants a whole number of at least 10, and got "many"'],
    ['--rounds 0', '--rounds wants a whole number of at least 1'],
  ])('refuses %s', (line, message) => {
    expect(() => parseOptions(line.split(' '))).toThrow(message);
  });

  test.each([
    [['^paper$'], ['dot product', 'zip of two filters']],
    [['ZIP'], ['zip of two filters', 'zip']],
    [
      ['^zip$', 'dot'],
      ['dot product', 'zip'],
    ],
    [['paper/zip'], ['zip of two filters']],
  ])('%j selects %j', (patterns, names) => {
    const candidates = [
      { group: 'paper', name: 'dot product' },
      { group: 'paper', name: 'zip of two filters' },
      { group: 'operations', name: 'zip' },
    ];
    expect(select(candidates, patterns).map(({ name }) => name)).toEqual(names);
  });
});

describe('the results', () => {
  const timing = (group, workload, size, times) => ({ group, workload, size, times: { hand: 1, ...times } });
  const rowsOf = (table) => table.split('\n').slice(2);

  test("the table of groups weighs each group the same, and has the plugin's figures beside the others", () => {
    const timings = [
      timing('a', 'x', 10, { chained: 2 }),
      timing('a', 'y', 10, { chained: 8 }),
      timing('b', 'x', 12, { chained: 1 }),
      timing('b', 'x', 2e5, { chained: 0.5 }),
    ];
    const pluginTimings = [timing('a', 'x', 10, { chained: 1.25 })];
    expect(rowsOf(groupTable({ timings, pluginTimings, plan: DEFAULT }))).toEqual([
      '| a | 2 | 4.0 (8.0) | 1.25 (1.25) |  |  |  |  |',
      '| b | 1 | 1.00 (1.00) |  |  |  | 0.50 (0.50) |  |',
      '| **all** | 3 | 2.00 (8.0) | 1.25 (1.25) |  |  | 0.50 (0.50) |  |',
    ]);
  });

  test('a peer is held against seqfuse on the workloads that it has, but for its outliers', () => {
    const timings = [
      timing('objects', 'x', 12, { chained: 4, esToolkit: 1 }),
      timing('streaming', 'x', 10, { chained: 2, lodash: 4 }),
      timing('streaming', 'y', 10, { chained: 100 }),
      { ...timing('streaming', 'z', 10, { chained: 100, lodash: 1 }), outliers: ['lodash'] },
    ];
    const table = peerTable({ timings });
    expect(table).toMatch('| Library | objects | streaming, 10 |\n');
    expect(rowsOf(table)).toEqual(expect.arrayContaining(['| es-toolkit | 0.25 |  |', '| lodash |  | 2.00 |']));
  });
});

describe('the ceilings', () => {
  const atCeilings = Object.fromEntries(Object.entries(CEILINGS).map(([id, { most }]) => [id, most]));

  test('fail a size from one byte over', () => {
    expect(overCeilings(atCeilings)).toEqual([]);
    expect(overCeilings({ ...atCeilings, seq: atCeilings.seq + 1 })).toEqual([
      `seq with every method: ${atCeilings.seq + 1}, against a ceiling of ${atCeilings.seq}`,
    ]);
  });

  test('fail a size that was not measured', () => {
    expect(overCeilings({ ...atCeilings, pipe: undefined })).toEqual([expect.stringContaining('not measured')]);
  });
});

test("the manual's figures are all there", () => {
  const texts = [...Object.values(figuresOf(publishedRun())), chart(publishedRun())];
  expect(texts.filter((text) => /NaN|undefined|Infinity/.test(text))).toEqual([]);
});
