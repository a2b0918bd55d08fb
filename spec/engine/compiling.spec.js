import { configure, seq, Seq } from 'seqfuse';
import { lines } from 'seqfuse/node';
import { stage } from '../../lib/engine/define/define.js';
import { settings } from '../../lib/engine/loops/cache.js';
import { budget } from '../../lib/engine/loops/first-run.js';
import { filledTables, MAX_ENTRIES } from '../../lib/engine/model/tables.js';
import { chained, prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const RealFunction = Function;
const { hot } = settings;
const HUNDRED = Seq.range(100).toArray();
const LARGE = Array.from({ length: 30_000 }, (_, n) => n);
let generated;
let position = 0;

/** Runs `construct` in place of the Function constructor. */
function interceptCode(construct) {
  globalThis.Function = new Proxy(RealFunction, { construct: (_, args) => construct(...args) });
}

beforeEach(() => {
  Object.assign(settings, { compile: true, forbidden: false, hot: 0 });
  generated = [];
  interceptCode((...args) => (generated.push(args.join()), RealFunction(...args)));
});

afterEach(() => (globalThis.Function = RealFunction));

test('no callback text and no value enters generated code', () => {
  const hide = (arg) =>
    typeof arg === 'function' ? Object.defineProperty((...SECRET) => arg(...SECRET), 'name', { value: 'SECRET' }) : arg;
  for (const name in OPERATIONS) {
    const steps = prepare(exampleSteps(name), (list) => list, hide);
    chained(HUNDRED, name in STAGES ? [...steps, ['take', 987654], ['first', 'SECRET']] : steps);
  }
  seq(HUNDRED)
    .replaced(987654, 'SECRET')
    .windows(5)
    .strided(987654)
    .interspersed('SECRET')
    .scan(String, 'SECRET')
    .join('SECRET');
  expect(generated.length).toBeGreaterThan(50);
  expect(generated.join()).not.toMatch(/SECRET|987654/);
});

test('closures with one text share a loop, and each gives its own result', () => {
  const scaledSum = (factor) =>
    seq(HUNDRED)
      .map((n) => n * factor)
      .sum();
  expect([1, 2, 3].map(scaledSum)).toEqual([4950, 9900, 14850]);
  expect(generated).toHaveLength(1);
});

test('a loop can be entered again from its own callback', () => {
  const depthSum = (depth) =>
    seq(HUNDRED)
      .map((n) => (n === 50 && depth > 0 ? depthSum(depth - 1) : 1))
      .sum();
  expect(depthSum(3)).toBe(397);
});

test.each([
  ['named', (_, i) => i],
  ['with a default', (_, i = -1) => i],
  ['in a rest parameter', (...args) => args[1]],
  ['after a pattern', ({ length }, i) => length ?? i],
  ['as a pattern', ({ length }, { toFixed }) => (toFixed && !length ? position++ : -1)],
  ['after a rest parameter in a pattern', ({ ...rest }, i) => rest && i],
  [
    'in arguments',
    function () {
      return arguments[1];
    },
  ],
  ['of a bound function', ((_, __, i) => i).bind(null, 0)],
  ['of a proxy', new Proxy((n) => n * 0, { apply: (_, __, args) => args[1] })],
  ['with a false length', Object.defineProperty((_, index) => index, 'length', { value: 1 })],
])('a callback gets its index %s', (_, transform) => {
  expect(
    seq(HUNDRED)
      .map(() => 7)
      .map(transform)
      .toArray(),
  ).toEqual(HUNDRED);
});

test('a pipeline is compiled once it has had enough work, or at once for a huge input', () => {
  settings.hot = hot;
  const run = (items) => seq(items).count((n) => n !== 'warming');
  run(HUNDRED);
  expect(generated).toHaveLength(0);
  for (let round = 0; round < 300; round++) run(HUNDRED);
  expect(generated).toHaveLength(1);
  Seq.range(1e6).count((n) => n !== 'huge');
  expect(generated).toHaveLength(2);
});

describe('at its first run', () => {
  beforeEach(() => {
    settings.hot = hot;
    jest.useFakeTimers({ now: Date.now() + 1000 });
    Object.assign(budget, { left: 0, lastAt: Date.now() });
  });
  afterEach(() => jest.useRealTimers());
  const oneOff = (text) => seq([1].values()).count(RealFunction('n', `return n !== '${text}'`));

  test('a pipeline of unknown size is compiled, but only a few of those in a row', () => {
    jest.advanceTimersByTime(1000);
    for (let n = 0; n < 100; n++) oneOff(n);
    expect(generated).toHaveLength(4);
    jest.advanceTimersByTime(30);
    oneOff('later');
    expect(generated).toHaveLength(5);
  });

  test('one that proves to be small stays without a loop, however often it runs in turn with others', () => {
    const tests = Seq.range(50).map((n) => RealFunction('n', `return n !== 'turn ${n}'`)).toArray(); // prettier-ignore
    for (let round = 0; round < 100; round++) {
      for (const test of tests) seq([1, 2].values()).filter(test).some(test);
      for (const test of tests) seq(LARGE).map(String).find(test);
    }
    expect(generated).toHaveLength(0);
  });

  test('one that reads a few positions of a huge input is not compiled', () => {
    const huge = Seq.range(1e9).map((n) => n + 'positions');
    expect([huge.last(), huge.count(), huge.takeLast(2).join().length]).toEqual(['999999999positions', 1e9, 37]);
    expect(generated).toHaveLength(0);
  });

  test('one that proves to be large is compiled at its second run', () => {
    const run = () => seq(LARGE.values()).map(Math.abs).count((n) => n !== 'proven'); // prettier-ignore
    run();
    expect(generated).toHaveLength(0);
    run();
    expect(generated).toHaveLength(1);
  });

  test('one that takes very many items is compiled, and one that takes a few by position is not', () => {
    expect(
      Seq.range(Infinity)
        .filter((n) => n % 2 !== 'many')
        .take(3e5)
        .count(),
    ).toBe(3e5);
    expect(generated).toHaveLength(1);
    jest.advanceTimersByTime(1000);
    expect(
      Seq.range(Infinity)
        .map((n) => n + 'few')
        .take(2)
        .join(),
    ).toBe('0few,1few');
    expect(generated).toHaveLength(1);
  });
});

test('a large file is compiled at its first run, and a small one is not', () => {
  settings.hot = 1000;
  expect(lines(save('a\n'.repeat(10))).count((line) => line !== 'small')).toBe(10);
  expect(generated).toHaveLength(0);
  expect(lines(save('a\n'.repeat(400_000))).count((line) => line !== 'large')).toBe(400_000);
  expect(generated).toHaveLength(1);
});

test('the cache stays bounded, and works on', () => {
  settings.hot = hot;
  for (let variant = 0; variant < MAX_ENTRIES * 3; variant++) {
    const isBelow = RealFunction('n', `return n < ${variant}`);
    expect(seq(HUNDRED).count(isBelow)).toBe(Math.min(variant, 100));
    expect(filledTables.length).toBeLessThan(MAX_ENTRIES + 10);
  }
});

test('with `compile: false`, no code is generated', () => {
  configure({ compile: false });
  expect(Seq.range(1e6).sorted().count(Boolean)).toBe(1e6 - 1);
  expect(generated).toEqual([]);
});

test('where the runtime forbids code, it is asked once', () => {
  const refuse = jest.fn(() => {
    throw new EvalError('forbidden');
  });
  interceptCode(refuse);
  expect([seq(HUNDRED).count((n) => n > 89), seq(HUNDRED).findIndex((n) => n > 89)]).toEqual([10, 90]);
  expect(refuse).toHaveBeenCalledTimes(1);
  expect(seq(HUNDRED).explain()).not.toMatch('compiled');
});

test('a loop that does not parse is reported with its operations and its text', () => {
  const broken = stage({ name: 'broken', emitItem: ({ item, emitRest }) => `if ${item} { ${emitRest(item)} }` });
  expect(() => seq(HUNDRED).pipe(broken()).sum()).toThrow(/array, broken, sum does not parse[^]* if item\d+ \{/);
});

test('explain tells which stages would be compiled', () => {
  expect(Seq.repeat(1).map(String).cached().filter(Boolean).explain().split('\n')).toEqual([
    'repeat: holds nothing, compiled, endless',
    'map: holds nothing, compiled, endless',
    'cached: holds all items read so far, cursor, endless',
    'filter: holds nothing, compiled, endless',
  ]);
});

test('explain tells that a sort holds few items only if few are read from it', () => {
  for (const sort of [seq([3, 1, 2]).sorted(), seq(new Set([1])).sortedBy(String)]) {
    expect(sort.take(2).explain()).toMatch(/^sorted(By)?: holds at most 4 items,/m);
    expect(sort.sliced(1, 3).explain()).toMatch(/^sorted(By)?: holds at most 6 items,/m);
    expect(sort.filter(Boolean).take(2).explain()).toMatch(/^sorted(By)?: holds all items,/m);
  }
});
