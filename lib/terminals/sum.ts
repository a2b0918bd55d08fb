import type { Callback } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { KEY } from '../engine/define/params.js';
import type { SinkTerminal } from '../engine/model/implementation.js';
import type { ItemCallback, Terminal } from '../types.js';
import { asNumber, checkNumber } from './numbers.js';

/** V8 updates a fraction in an object's field in place. In a closure's variable it would allocate each new total. */
class RunningTotal {
  /** V8 takes -0 for a fraction. If the field began as an integer, the first fraction would slow all later sums. */
  total = -0;
  count = 0;
}

/** Adds up the items, or what a callback makes of them. */
function adding<Args extends [] | [Callback]>(gives: 'sum' | 'mean'): SinkTerminal<Args> {
  const implementation: SinkTerminal<[Callback?]> = {
    sink({ name }, numberOf) {
      const running = new RunningTotal();
      return {
        accept(item, index) {
          running.total += checkNumber(numberOf ? numberOf(item, index) : item, name);
          running.count++;
        },
        finish() {
          // Adding 0 turns -0 into 0, and changes no other number.
          const total = running.total + 0;
          return gives === 'sum' ? total : meanOf(total, running.count);
        },
      };
    },
    emitSink(writer, numberOf) {
      const { state, use, index } = writer;
      const total = state('total', '0');
      const add = (item: string) => `${total} += ${asNumber(writer, numberOf ? numberOf(item, index) : item)};`;
      if (gives === 'sum') return { accept: add, result: total };
      const count = state('count', '0');
      return { accept: (item) => `${add(item)} ${count}++;`, result: `${use(meanOf)}(${total}, ${count})` };
    },
  };
  return implementation as SinkTerminal<Args>;
}

export function meanOf(total: number, count: number): number | undefined {
  return count > 0 ? total / count : undefined;
}

/**
 * The sum of the items, added front to back. One that is not a number is a `TypeError`.
 *
 * @example
 * pipe([1, 2, 3], sum()); // => 6
 * @memory nothing
 */
export const sum: (mustBeCalled?: never) => Terminal<number, number> = terminal({
  name: 'sum',
  keyedBy: 'sumBy',
  ...adding<[]>('sum'),
});

/**
 * The sum of what `amount` gives for each item. A result that is not a number is a `TypeError`.
 *
 * @example
 * pipe(['ox', 'bee'], sumBy((word) => word.length)); // => 5
 * @memory nothing
 */
export const sumBy: <T>(amount: ItemCallback<T, number>) => Terminal<T, number> = terminal({
  name: 'sumBy',
  params: [KEY],
  ...adding<[Callback]>('sum'),
});

/**
 * The mean of the items, or `undefined` if there are none. One that is not a number is a `TypeError`.
 *
 * @example
 * pipe([1, 2, 6], mean()); // => 3
 * @memory nothing
 */
export const mean: (mustBeCalled?: never) => Terminal<number, number | undefined> = terminal({
  name: 'mean',
  keyedBy: 'meanBy',
  ...adding<[]>('mean'),
});

/**
 * The mean of what `amount` gives for each item, or `undefined` if there are none.
 *
 * @example
 * pipe(['ox', 'bee'], meanBy((word) => word.length)); // => 2.5
 * @memory nothing
 */
export const meanBy: <T>(amount: ItemCallback<T, number>) => Terminal<T, number | undefined> = terminal({
  name: 'meanBy',
  params: [KEY],
  ...adding<[Callback]>('mean'),
});
