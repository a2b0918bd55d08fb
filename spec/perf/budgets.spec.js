import { BUDGETS, overBudget, overSize } from '../../perf/goals/budgets.js';
import { WORKLOADS } from '../../perf/workloads/index.js';

const timing = (chained, piped = 1) => ({ workload: 'filter·map·sum', size: 1000, times: { hand: 1, chained, piped } });

test('each budget names a workload', () => {
  expect(WORKLOADS.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(BUDGETS)));
});

test('a ratio within its budget is not measured again', () => {
  const measureAgain = jest.fn();
  expect(overBudget([timing(1.5)], measureAgain)).toEqual([]);
  expect(measureAgain).not.toHaveBeenCalled();
});

test('a slow timing fails only if it is slow the second time too', () => {
  expect(overBudget([timing(9)], () => timing(1.1))).toEqual([]);
  expect(overBudget([timing(9)], () => timing(1, 8))).toEqual([
    expect.stringContaining('filter·map·sum, 1000 items: 8.00× the hand loop'),
  ]);
});

test('a bundle fails from one byte over its budget, if it has one', () => {
  const sizes = [
    { name: 'at', bytes: 10, budget: 10 },
    { name: 'over', bytes: 11, budget: 10 },
    { name: 'free', bytes: 99 },
  ];
  expect(overSize(sizes)).toEqual(['over: 11 bytes, against a budget of 10']);
});

test("a workload with no budget of its own has its group's", () => {
  const inGroup = (group) => ({ workload: 'other', group, size: 1000, times: { hand: 1, chained: 3 } });
  expect(overBudget(['streaming', 'paper'].map(inGroup), (timing) => timing)).toEqual([
    expect.stringContaining('against a budget of 1.6×'),
  ]);
});

test('each size has a budget of its own, and so has the plugin', () => {
  const { library, plugin } = BUDGETS['filter·map·sum'];
  const failuresAt = (size, ratio, way) => overBudget([{ ...timing(ratio), size }], (same) => same, way).length;
  for (const [way, budgets] of Object.entries({ library, plugin })) {
    const counts = [10, 1000, 50_000].map((size, at) => [1, 1.5].map((by) => failuresAt(size, budgets[at] * by, way)));
    expect(counts).toEqual(Array(3).fill([0, 1]));
  }
});

test('no two workloads share a name, by which the budgets go', () => {
  expect(new Set(WORKLOADS.map(({ name }) => name)).size).toBe(WORKLOADS.length);
});
