import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { atLeast, atMost } from '../../perf/goals/bounds.js';
import { MAIN } from '../../perf/timing/contenders.js';
import { measure, measureAll, repeatUntilSteady } from '../../perf/timing/measure.js';
import { parseOptions } from '../../perf/options.js';
import { DEFAULT, SHORT } from '../../perf/timing/plans.js';
import { figuresOf, savedRuns } from '../../perf/reporting/figures.js';
import { timingLine } from '../../perf/reporting/report.js';
import { select } from '../../perf/select.js';
import { halfRange } from '../../perf/reporting/statistics.js';
import { summary } from '../../perf/reporting/summary.js';
import { targetsOf } from '../../perf/goals/targets.js';

describe('measuring', () => {
  const PLAN = { rounds: 3, samples: 2, patience: Infinity, largest: 100 };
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
  const timing = (group, workload, size, chained) => ({
    group,
    workload,
    size,
    times: { hand: 10, chained: 10 * chained },
  });
  const run = (node, timings, plugin) => ({
    machine: { node, cpu: 'a CPU', cores: 2 },
    plan: DEFAULT,
    timings,
    plugin,
  });
  const rowsOf = (runs) => summary(runs).split('\n').slice(4);
  const timings = [
    timing('a', 'x', 10, 2),
    timing('a', 'y', 10, 8),
    timing('b', 'x', 10, 1),
    timing('b', 'x', 2e5, 0.5),
  ];

  test('the summary weighs each group the same, and gives further runs one row', () => {
    expect(rowsOf([run('20.1.0', timings), run('26.0.0', [timing('a', 'x', 1000, 1.5)])])).toEqual([
      '| a | 2 | 4.0 (8.0) |  |  |',
      '| b | 1 | 1.00 (1.00) |  | 0.50 (0.50) |',
      '| **all groups** | 3 | 2.00 (8.0) |  | 0.50 (0.50) |',
      '| all groups, Node 26 | 1 |  | 1.50 (1.50) |  |',
    ]);
  });

  test("the summary has the plugin's figures beside the others", () => {
    const [first] = rowsOf([run('20.1.0', timings, { timings: [timing('a', 'x', 10, 1.25)] })]);
    expect(first).toBe('| a | 2 | 4.0 (8.0) | 1.25 (1.25) |  |  |  |  |');
  });

  test('a bound is met up to its value', () => {
    const rows = [atMost('', 2, 2), atMost('', 2, 2.01), atLeast('', 2, 2), atLeast('', 2, 1.99)];
    expect(rows.map(({ met }) => met)).toEqual([true, false, true, false]);
  });

  test('a target with no timings is missed', () => {
    expect(new Set(targetsOf([]).map(({ measured, met }) => `${measured}, ${met}`))).toEqual(
      new Set(['not measured, false']),
    );
  });
});

describe("the manual's figures", () => {
  test('come from the saved runs of the newest version, oldest Node first', () => {
    const folder = mkdtempSync(join(tmpdir(), 'results-'));
    const runs = [[undefined, '18.0.0'], ['0.9.0', '19.0.0'], ['0.10.0', '100.0.0'], ['0.10.0', '20.1.0']]; // prettier-ignore
    for (const [version, node] of runs) {
      writeFileSync(join(folder, `node-${node}.json`), JSON.stringify({ version, machine: { node } }));
    }
    const chosen = savedRuns(folder).map(({ machine }) => machine.node);
    rmSync(folder, { recursive: true });
    expect(chosen).toEqual(['20.1.0', '100.0.0']);
  });

  test('are all there', () => {
    expect(Object.values(figuresOf(savedRuns())).filter((text) => /NaN|undefined|not measured/.test(text))).toEqual([]);
  });
});
