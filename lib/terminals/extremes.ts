import { callback } from '../engine/checks.js';
import { defineFold } from '../engine/fold.js';
import { define, type Kind, type Sink } from '../engine/kind.js';
import { terminal } from '../engine/terminal.js';
import { identity } from '../engine/view.js';
import { copyKey } from '../keys/equality.js';
import { naturalOrder, orderOf, type Order } from '../keys/order.js';
import type { Comparator, ItemCallback, PickTerminal } from '../types.js';

/** The item whose key comes first. The greatest is the first in descending order, where blanks are still last. */
function foremost(order: Order, keep = identity): Sink {
  let best: unknown;
  let bestKey: unknown;
  return {
    accept(item, key, index) {
      if (index > 0 && order(key, bestKey) >= 0) return;
      best = item;
      bestKey = keep(key);
    },
    finish: () => best,
  };
}

/** In compiled form, a number that cannot beat the best one is passed over without a call to the order. */
function defineForemost(cannotWin: string, keep = copyKey): Kind<Order> {
  return define<Order>({
    sink: ({ arg: order }) => foremost(order, keep),
    code: {
      use: keep,
      setup: 'let $result, $key, $seen = false, $bar = NaN;',
      step: `y = $fn(x, $index); if (!(${cannotWin}) && (!$seen || $arg(y, $key) < 0)) { $result = x; $key = $use(y); $seen = true; $bar = typeof y === 'number' ? y : NaN; }`,
      result: '$result',
    },
  });
}

const BY_COMPARATOR = defineForemost('false', identity);
const LEAST = defineForemost("typeof y === 'number' && y >= $bar");
const GREATEST = defineForemost("typeof y === 'number' && y <= $bar");

const BOTH_ENDS = defineFold<Order[]>({
  sink({ arg: orders }) {
    const [least, greatest] = orders.map((order) => foremost(order));
    let hasItems = false;
    return {
      accept(item, key, index) {
        hasItems = true;
        least!.accept(item, key, index);
        greatest!.accept(item, key, index);
      },
      finish: () => (hasItems ? [least!.finish(), greatest!.finish()] : undefined),
    };
  },
});

/**
 * The first of the least items. In natural order, `NaN`, `null` and `undefined` count only if nothing else is there.
 *
 * @example
 * pipe([3, NaN, 1], min()); // => 1
 * @memory one item
 */
export function min<T>(compare?: Comparator<T>): PickTerminal<T> {
  return terminal('min', compare ? BY_COMPARATOR : LEAST, undefined, orderOf('min', compare));
}

/**
 * The first of the greatest items. In natural order, `NaN`, `null` and `undefined` count only if nothing else is there.
 *
 * @example
 * pipe([3, NaN, 1], max()); // => 3
 * @memory one item
 */
export function max<T>(compare?: Comparator<T>): PickTerminal<T> {
  return terminal('max', compare ? BY_COMPARATOR : GREATEST, undefined, orderOf('max', compare, -1));
}

/**
 * `[min, max]` in one pass, or `undefined` if there are no items.
 *
 * @example
 * pipe([3, 5, 1], minMax()); // => [1, 5]
 * @memory two items
 */
export function minMax<T>(
  compare?: Comparator<T>,
): <S extends T>(source: Iterable<S> & Iterable<T>) => [min: S, max: S] | undefined {
  return terminal('minMax', BOTH_ENDS, undefined, [orderOf('minMax', compare), orderOf('minMax', compare, -1)]);
}

/**
 * The first item with the least key.
 *
 * @example
 * pipe(['bee', 'ox', 'ant'], minBy((word) => word.length)); // => 'ox'
 * @memory one item
 */
export function minBy<T>(key: ItemCallback<T>): PickTerminal<T> {
  return terminal('minBy', LEAST, callback('minBy', key), naturalOrder('minBy'));
}

/**
 * The first item with the greatest key.
 *
 * @example
 * pipe(['bee', 'ox', 'ant'], maxBy((word) => word.length)); // => 'bee'
 * @memory one item
 */
export function maxBy<T>(key: ItemCallback<T>): PickTerminal<T> {
  return terminal('maxBy', GREATEST, callback('maxBy', key), naturalOrder('maxBy', -1));
}
