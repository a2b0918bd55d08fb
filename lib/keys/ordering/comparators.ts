import { arityOf } from '../../engine/arity.js';
import { optionalCallback, type Callback } from '../../engine/checks.js';
import { OPTIONAL_RELATION } from '../../engine/define/params.js';
import { errorOf } from '../../engine/errors.js';
import type { OptionalCallbackParameter } from '../../engine/model/parameter.js';

/** Refuses a key function in the place of a comparator or an equality, where it would give a wrong result silently. */
export function optionalComparator(
  name: string,
  value: unknown,
  cure = 'write (a, b) => key(a) - key(b)',
): Callback | undefined {
  const compare = optionalCallback(name, value);
  if (compare?.length !== 1 || arityOf(compare) !== 1) return compare;
  const problem = 'expected a function that compares two arguments, got one that takes one';
  throw errorOf(TypeError, `${name}: ${problem}; to go by a key, ${cure}`);
}

export const COMPARATOR: OptionalCallbackParameter = {
  callback: { calledWith: 'twoItems', gives: 'value' },
  isOptional: true,
  check: optionalComparator,
};

/** The comparator of an operation that has a twin whose name ends in `By`. */
export const COMPARATOR_OR_BY: typeof COMPARATOR = {
  ...COMPARATOR,
  check: (name, value) => optionalComparator(name, value, `use ${name}By`),
};

export const EQUALITY: typeof COMPARATOR = {
  ...OPTIONAL_RELATION,
  check: (name, value) => optionalComparator(name, value, 'write (a, b) => key(a) === key(b)'),
};

export const EQUALITY_OR_BY: typeof COMPARATOR = { ...EQUALITY, check: COMPARATOR_OR_BY.check };
