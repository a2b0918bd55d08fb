import { pair, type Callback } from '../engine/checks.js';
import { open } from '../engine/cursors/open.js';
import { rows } from '../engine/cursors/rows.js';
import { terminal } from '../engine/define/define.js';
import { SEQUENCE } from '../engine/define/sequence-params.js';
import { puller } from '../engine/loops/nesting.js';
import type { CallCode, Writer } from '../engine/model/code.js';
import { isEnd } from '../engine/model/cursor.js';
import { COMPARATOR, EQUALITY } from '../keys/ordering/comparators.js';
import { sameValueZero } from '../keys/ordering/equality.js';
import { order, same } from '../keys/ordering/in-loops.js';
import { matchingOrderOf } from '../keys/ordering/matches.js';
import type { Order } from '../keys/ordering/order.js';
import type { Comparator, ItemOfMix, Mixed, Relation, Terminal } from '../types.js';

/** Pads the shorter side. Users cannot reach this object, so no item can be mistaken for it. */
const ABSENT = {};

interface Comparison {
  readonly param: typeof COMPARATOR;
  /** A number that is 0 for two items that do not differ. */
  readonly differ: (compare: Callback | undefined, name: string) => Order;
  readonly emitDifference: (writer: Writer, compare: CallCode | undefined, left: string, right: string) => string;
}

const BY_EQUALITY: Comparison = {
  param: EQUALITY,
  differ:
    (equals = sameValueZero) =>
    (left, right) =>
      equals(left, right) ? 0 : 1,
  emitDifference: (_, equals, left, right) => `${equals ? equals(left, right) : same(left, right)} ? 0 : 1`,
};

const BY_ORDER: Comparison = {
  param: COMPARATOR,
  differ: (compare, name) => matchingOrderOf(name, compare),
  emitDifference: order,
};

/**
 * `report` makes the result from the sign and the index of the first difference. The sign is 0 if there is none. Export
 * it.
 */
function comparing(
  name: string,
  { param, differ, emitDifference }: Comparison,
  report: (sign: number, index: number) => unknown,
) {
  return terminal({
    name,
    params: [SEQUENCE, param],
    stops: true,
    result({ input, scope }, other, compare) {
      const nextRow = rows([open(input, scope), open(other, scope)], scope, ABSENT);
      const differs = differ(compare, name);
      let sign = 0;
      let index = -1;
      return () => {
        while (sign === 0) {
          const row = nextRow();
          if (isEnd(row)) break;
          const [left, right] = pair(row, name);
          sign = left === ABSENT ? -1 : right === ABSENT ? 1 : differs(left, right);
          index++;
        }
        return report(sign, index);
      };
    },
    emitResult(writer, _, compare) {
      const { plan, state, local, use } = writer;
      const lefts = puller(writer, plan.input!);
      const rights = puller(writer, plan.others[0]!);
      const sign = state('sign', '0');
      const index = state('index', '0');
      const left = local('left');
      const right = local('right');
      return {
        code: `for (; ; ${index}++) {
          let ${left} = 0, ${right} = 0;
          ${lefts.pullInto(left)} ${rights.pullInto(right)}
          if (${lefts.hasEnded} || ${rights.hasEnded}) { ${sign} = ${rights.hasEnded} - ${lefts.hasEnded}; break; }
          if ((${sign} = ${emitDifference(writer, compare, left, right)}) !== 0) { break; }
        }`,
        result: `${use(report)}(${sign}, ${index})`,
      };
    },
  });
}

export const reportEqual = (sign: number): boolean => sign === 0;
export const reportIndex = (sign: number, index: number): number => (sign === 0 ? -1 : index);
export const reportSign = (sign: number): number => Math.sign(sign) || 0;

/**
 * Whether `other` has equal items in the same order.
 *
 * @example
 * pipe([1, 2], equals(new Set([1, 2]))); // => true
 * @memory nothing
 */
export const equals: <T, U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  same?: Relation<T, U | ItemOfMix<Mix>>,
) => Terminal<T, boolean> = comparing('equals', BY_EQUALITY, reportEqual);

/**
 * The first index at which the items differ or only one side has an item, or -1.
 *
 * @example
 * pipe('cart', mismatch('cat')); // => 2
 * @memory nothing
 */
export const mismatch: <T, U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  same?: Relation<T, U | ItemOfMix<Mix>>,
) => Terminal<T, number> = comparing('mismatch', BY_EQUALITY, reportIndex);

/**
 * -1, 0 or 1 as the sequence comes before, ties with or comes after `other`, item by item.
 *
 * @example
 * pipe([1, 2], compareTo([1, 10])); // => -1
 * @memory nothing
 */
export const compareTo: <T, U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  compare?: Comparator<T, U | ItemOfMix<Mix>>,
) => Terminal<T, -1 | 0 | 1> = comparing('compareTo', BY_ORDER, reportSign);
