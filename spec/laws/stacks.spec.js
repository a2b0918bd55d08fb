import { count, flow, grouped, map, pipe, seq, sortedBy, sum, sumBy, summary, toArray } from 'seqfuse';
import { errorAtLimit } from '../support/stacks.js';

const key = (row) => row.k;
const cents = (row) => row.cents;
const within = (aggregate) => flow(sortedBy(key), grouped(key, summary({ aggregate })), toArray());
const longChain = (stage) => Array.from({ length: 200 }, stage);

const RUNS = {
  'a report': () => seq([{ k: 1 }]).grouped(key, summary({ t: sumBy(cents) })).toArray(), // prettier-ignore
  'an iterator': () => [...seq([{ k: 1 }]).grouped(key, summary({ t: sumBy(cents) }))],
  'groups within groups': () => pipe([{ k: 1 }], within(within(within(within(sumBy(cents)))))),
  'a sort': () => seq([[[1]], [[{}]]]).sorted().chunks(2).flat().first(), // prettier-ignore
  'a long chain of maps': () => pipe(['a'], ...longChain(() => map(String)), sum()),
  'a long chain of sorts': () => pipe([{ k: {} }, { k: {} }], ...longChain(() => sortedBy(key)), count()),
};

test.each(Object.entries(RUNS))('an error of the library has the caller in its stack: %s', (_, run) => {
  const { error, limitAfter } = errorAtLimit(10, run);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.stack).toContain('theCaller');
  expect(limitAfter).toBe(10);
});

test('a program that wants no stacks gets none', () => {
  expect(errorAtLimit(0, RUNS['a report']).error.stack).not.toContain(' at ');
});

test("a callback's error passes as it is", () => {
  const own = Object.freeze(new Error('own'));
  const fail = () => {
    throw own;
  };
  expect(errorAtLimit(10, () => pipe([{ k: 1 }], within(sumBy(fail)))).error).toBe(own);
});
