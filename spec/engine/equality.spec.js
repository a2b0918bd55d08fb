import fc from 'fast-check';
import { expectEqual } from '../support/equality.js';
import { check } from '../support/random.js';

function passes(assertion) {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

// With so few leaves, two values are often equal, or nearly so.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, -0, NaN, undefined, null, '0', new Set([0]), new Set([1])),
    fc.sparseArray(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', '0'), tie('value'), { maxKeys: 2 }),
  ),
}));

test("the laws' quick comparison gives the verdict of toEqual", () => {
  const values = fc.array(value, { minLength: 3, maxLength: 3 });
  const property = fc.property(values, (list) => {
    for (const one of list) {
      for (const other of list) {
        expect(passes(() => expectEqual([one], [other]))).toBe(passes(() => expect([one]).toEqual([other])));
      }
    }
  });
  check(property, 100, 0.05);
});
