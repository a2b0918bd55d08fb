import fc from 'fast-check';
import { seq } from 'seqfuse';
import { check, integers } from '../support/random.js';

describe('a quantile', () => {
  test('is that of the sorted numbers', () =>
    check(
      fc.property(
        fc.array(fc.oneof(fc.nat(3), fc.integer()), { minLength: 1, maxLength: 200, size: 'max' }),
        fc.nat(16),
        (numbers, sixteenths) => {
          const place = ((numbers.length - 1) * sixteenths) / 16;
          const sorted = numbers.toSorted((a, b) => a - b);
          const share = place % 1;
          const expected = sorted[Math.floor(place)] * (1 - share) + sorted[Math.ceil(place)] * share;
          expect(seq(numbers).quantile(sixteenths / 16)).toBe(expected);
        },
      ),
      1000,
    ));

  test.each([8, 9, 4097, 16_384, 16_385, 50_001])('of %i numbers leaves none out', (length) => {
    const numbers = integers(length, 1e6);
    const sorted = numbers.toSorted((a, b) => a - b);
    const median = (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2;
    expect([0, 0.5, 1].map((q) => seq(numbers).quantile(q))).toEqual([sorted[0], median, sorted.at(-1)]);
  });

  test.each([
    [[], 0.5, undefined],
    [[1, NaN, 3], 0, NaN],
    [[1, Infinity], 0, 1],
    [[1, Infinity], 0.5, Infinity],
    [[-Infinity, 1], 0.5, -Infinity],
    [[Infinity, Infinity], 0.5, Infinity],
    [[-Infinity, Infinity], 0.5, NaN],
    [[-Number.MAX_VALUE, Number.MAX_VALUE], 0.5, 0],
    [[0.1, 0.1], 0.3, 0.1],
  ])('of %p at %p is %p', (numbers, q, expected) => expect(seq(numbers).quantile(q)).toBe(expected));
});
