// The greatest item is the first in descending order, where blanks are still last.
import type { Callback } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { ignoringIndex, KEY } from '../engine/define/params.js';
import type { CallCode, SinkCode, Writer } from '../engine/model/code.js';
import type { Sink } from '../engine/model/feed.js';
import { COMPARATOR, COMPARATOR_OR_BY, optionalComparator } from '../keys/ordering/comparators.js';
import { copyKey } from '../keys/ordering/equality.js';
import { isOrdered, keptKey } from '../keys/ordering/in-loops.js';
import { orderOf, type Direction, type Order } from '../keys/ordering/order.js';
import type { Comparator, ItemCallback, KeyCallback, PickTerminal } from '../types.js';

/** Keeps the item whose key comes first. */
function foremost(order: Order, keyOf?: Callback): Sink {
  let best: unknown;
  let bestKey: unknown;
  return {
    accept(item, index) {
      const key = keyOf ? keyOf(item, index) : item;
      if (index > 0 && order(key, bestKey) >= 0) return;
      best = item;
      bestKey = keyOf ? copyKey(key) : key;
    },
    finish: () => best,
  };
}

interface Ranking {
  readonly compare?: CallCode | undefined;
  readonly keyOf?: CallCode;
}

/** In natural order, one inline comparison skips each number that is no better than the best so far. */
function foremostSinkCode(
  writer: Writer,
  direction: Direction,
  { compare, keyOf }: Ranking,
): SinkCode & { isEmpty: string } {
  const { state, local, index } = writer;
  // Starting from 0 lets V8 keep numbers unboxed.
  const best = state('best', '0');
  const isEmpty = state('isEmpty', 'true');
  const bar = state('bar', 'NaN');
  const bestKey = keyOf ? state('bestKey', '0') : best;
  const key = local('key');
  const mayWin = compare ? 'true' : `!(typeof ${key} === 'number' && ${key} ${direction > 0 ? '>=' : '<='} ${bar})`;
  return {
    accept: (item) => `const ${key} = ${keyOf ? keyOf(item, index) : item};
      if (${mayWin} && (${isEmpty} || ${isOrdered(writer, compare, [key, '<', bestKey], direction)})) {
        ${isEmpty} = false; ${best} = ${item};
        ${keyOf ? `${bestKey} = ${keptKey(writer, key)};` : ''}
        ${bar} = typeof ${key} === 'number' ? ${key} : NaN;
      }`,
    result: `(${isEmpty} ? undefined : ${best})`,
    isEmpty,
  };
}

function extreme(name: string, direction: Direction) {
  return terminal({
    name,
    params: [COMPARATOR_OR_BY],
    sink: (_, compare) => foremost(orderOf(name, compare, direction)),
    emitSink: (writer, compare) => foremostSinkCode(writer, direction, { compare }),
  });
}

export const KEY_COMPARATOR = ignoringIndex(COMPARATOR);

function extremeBy(name: string, direction: Direction) {
  return terminal({
    name,
    params: [KEY, KEY_COMPARATOR],
    sink: (_, keyOf, compare) => foremost(orderOf(name, compare, direction), keyOf),
    emitSink: (writer, keyOf, compare) => foremostSinkCode(writer, direction, { keyOf, compare }),
  });
}

/**
 * The first of the least items. In natural order, `NaN`, `null` and `undefined` count only if nothing else is there.
 *
 * @throws TypeError if the items have no natural order, or `compare` takes one argument or returns no number.
 * @example
 * pipe([3, NaN, 1], min()); // => 1
 * @memory one item
 */
export const min: <T>(compare?: Comparator<T>) => PickTerminal<T> = extreme('min', 1);

/**
 * The first of the greatest items. In natural order, `NaN`, `null` and `undefined` count only if nothing else is there.
 *
 * @throws TypeError if the items have no natural order, or `compare` takes one argument or returns no number.
 * @example
 * pipe([3, NaN, 1], max()); // => 3
 * @memory one item
 */
export const max: <T>(compare?: Comparator<T>) => PickTerminal<T> = extreme('max', -1);

/**
 * The first item with the least key, in natural order or that of `compare`.
 *
 * @throws TypeError if the keys have no natural order and there is no `compare`.
 * @example
 * pipe(['bee', 'ox', 'ant'], minBy((word) => word.length)); // => 'ox'
 * @memory one item
 */
export const minBy: {
  <T, K>(key: KeyCallback<T, K>, compare: Comparator<K> | undefined): PickTerminal<T>;
  <T>(key: ItemCallback<T>): PickTerminal<T>;
} = extremeBy('minBy', 1);

/**
 * The first item with the greatest key, in natural order or that of `compare`.
 *
 * @throws TypeError if the keys have no natural order and there is no `compare`.
 * @example
 * pipe(['bee', 'ox', 'ant'], maxBy((word) => word.length)); // => 'bee'
 * pipe([{ tag: 'v9' }, { tag: 'v10' }], maxBy(({ tag }) => tag, new Intl.Collator('en', { numeric: true }).compare)); // => { tag: 'v10' }
 * @memory one item
 */
export const maxBy: {
  <T, K>(key: KeyCallback<T, K>, compare: Comparator<K> | undefined): PickTerminal<T>;
  <T>(key: ItemCallback<T>): PickTerminal<T>;
} = extremeBy('maxBy', -1);

export const MIN_MAX_COMPARATOR: typeof COMPARATOR = {
  ...COMPARATOR,
  check: (name, value) => optionalComparator(name, value, 'use minBy and maxBy'),
};

/**
 * `[min, max]` in one pass, or `undefined` if there are no items.
 *
 * @throws TypeError if the items have no natural order, or `compare` takes one argument or returns no number.
 * @example
 * pipe([3, 5, 1], minMax()); // => [1, 5]
 * @memory two items
 */
export const minMax: <T>(
  compare?: Comparator<T>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => [min: S, max: S] | undefined = terminal({
  name: 'minMax',
  params: [MIN_MAX_COMPARATOR],
  sink({ name }, compare) {
    const least = foremost(orderOf(name, compare));
    const greatest = foremost(orderOf(name, compare, -1));
    let hasItems = false;
    return {
      accept(item, index) {
        hasItems = true;
        least.accept(item, index);
        greatest.accept(item, index);
      },
      finish: () => (hasItems ? [least.finish(), greatest.finish()] : undefined),
    };
  },
  emitSink(writer, compare) {
    const least = foremostSinkCode(writer, 1, { compare });
    const greatest = foremostSinkCode(writer, -1, { compare });
    return {
      accept: (item) => `${least.accept(item)} ${greatest.accept(item)}`,
      result: `${least.isEmpty} ? undefined : [${least.result}, ${greatest.result}]`,
    };
  },
});
