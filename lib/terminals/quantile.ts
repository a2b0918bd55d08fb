import { refuseNumber } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import type { Sink } from '../engine/model/cursor.js';
import type { Opening, Parameter } from '../engine/model/form.js';
import type { Fold, Writer } from '../engine/model/loop-form.js';
import { Numbers } from '../keys/sorting/numbers.js';
import { quantileOf } from '../keys/sorting/quantile.js';
import type { Terminal } from '../types.js';
import { asNumber, checkNumber } from './numbers.js';

export const FRACTION: Parameter<number> = {
  check: (name, q: unknown) =>
    typeof q === 'number' && q >= 0 && q <= 1 ? q : refuseNumber(name, 'a number from 0 to 1', q),
};

function quantileSink({ name }: Opening, q: number): Sink {
  const numbers = new Numbers();
  return { accept: (item) => numbers.add(checkNumber(item, name)), finish: () => quantileOf(numbers, q) };
}

function quantileFold(writer: Writer, q: string): Fold {
  const numbers = writer.state('numbers', `new ${writer.use(Numbers)}()`);
  return {
    step: (item) => `${numbers}.add(${asNumber(writer, item)});`,
    result: `${writer.use(quantileOf)}(${numbers}, ${q})`,
  };
}

/**
 * The number that a share `q` of the items lie below, from 0 to 1, by linear interpolation between neighbours (R's
 * type 7). It is `NaN` if any item is, and `undefined` if there are none. It selects, and does not sort.
 *
 * @example
 * pipe([40, 10, 30, 20, 50], quantile(0.9)); // => 46
 * @memory all items
 */
export const quantile: (q: number) => Terminal<number, number | undefined> = terminal({
  name: 'quantile',
  params: [FRACTION],
  holds: 'all items',
  sink: quantileSink,
  fold: quantileFold,
});

/**
 * The middle number, or the mean of the middle two: `quantile(0.5)`.
 *
 * @example
 * pipe([9, 1, 2, 4], median()); // => 3
 * @memory all items
 */
export const median: (mustBeCalled?: never) => Terminal<number, number | undefined> = terminal({
  name: 'median',
  holds: 'all items',
  sink: (opening) => quantileSink(opening, 0.5),
  fold: (writer) => quantileFold(writer, '0.5'),
});
