import fc from 'fast-check';
import { asyncChained, asyncPiped, chained, piped } from '../support/chains.js';
import { check } from '../support/random.js';

const byDigit = (a, b) => (a % 3) - (b % 3);
const COMPARATORS = new Map([['asc', (a, b) => a - b], ['desc', (a, b) => b - a], [byDigit, byDigit]]); // prettier-ignore

const anOrder = fc.constantFrom(...COMPARATORS.keys());
const rows = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat()), { maxLength: 150, size: 'max' });

async function expectEverywhere(input, steps, expected) {
  for (const frontEnd of [chained, piped, asyncChained, asyncPiped]) {
    expect(await frontEnd(input, [...steps, ['toArray']])).toEqual(expected);
  }
}

test('sortedBy follows one order, and stays stable', () =>
  check(
    fc.asyncProperty(rows, anOrder, fc.nat(200), (input, order, count) => {
      const expected = input.toSorted((a, b) => COMPARATORS.get(order)(a[0], b[0])).slice(0, count);
      return expectEverywhere(
        input,
        [
          ['sortedBy', ([first]) => first, order],
          ['take', count],
        ],
        expected,
      );
    }),
  ));

test('sortedBy follows an order for each part of a tuple, and stays stable', () =>
  check(
    fc.asyncProperty(rows, fc.tuple(anOrder, anOrder), fc.nat(200), (input, orders, count) => {
      const [first, second] = orders.map((order) => COMPARATORS.get(order));
      const expected = input.toSorted((a, b) => first(a[0], b[0]) || second(a[1], b[1])).slice(0, count);
      return expectEverywhere(
        input,
        [
          ['sortedBy', (row) => row.slice(0, 2), orders],
          ['take', count],
        ],
        expected,
      );
    }),
  ));

test('a key of another length than its orders is a RangeError', async () => {
  const steps = [['sortedBy', (n) => [n], ['asc', 'desc']], ['toArray']];
  expect(() => chained([1, 2], steps)).toThrow(/^sortedBy: expected a key of length 2/);
  await expect(asyncPiped([1, 2], steps)).rejects.toMatchObject({ name: 'RangeError' });
});
