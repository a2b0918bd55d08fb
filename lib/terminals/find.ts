import { terminal } from '../engine/define/define.js';
import { IMMEDIATE_PREDICATE, PREDICATE, VALUE } from '../engine/define/params.js';
import { sameValueZero } from '../keys/ordering/equality.js';
import { same } from '../keys/ordering/in-loops.js';
import type { ItemCallback, ItemGuard, Narrowed, Overlap, PickTerminal, Terminal } from '../types.js';
import { seekSink, seekSinkCode } from './seek.js';

/**
 * The first item for which `predicate` is true, or `undefined`.
 *
 * @example
 * pipe([1, 2, 3], find((n) => n > 1)); // => 2
 * @memory nothing
 */
export const find: {
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
  ): <I extends T>(source: Iterable<I> & Iterable<T>) => Narrowed<I, T, S> | undefined;
  <T, S>(predicate: ItemGuard<T | S, S>): <I extends T>(source: Iterable<I> & Iterable<T>) => Overlap<I, S> | undefined;
  <T>(predicate: ItemCallback<T>): PickTerminal<T>;
} = terminal({
  name: 'find',
  params: [PREDICATE],
  stops: true,
  sink: (feed, predicate) =>
    seekSink(feed, predicate, {
      hit: (item) => item,
      miss: undefined,
    }),
  emitSink: (writer, predicate) =>
    seekSinkCode(writer, predicate, {
      hit: (item) => item,
      miss: 'undefined',
    }),
});

/**
 * The index of the first item for which `predicate` is true, or -1.
 *
 * @example
 * pipe([5, 6, 7], findIndex((n) => n > 5)); // => 1
 * @memory nothing
 */
export const findIndex: <T>(predicate: ItemCallback<T>) => Terminal<T, number> = terminal({
  name: 'findIndex',
  params: [IMMEDIATE_PREDICATE],
  stops: true,
  sink: (feed, predicate) =>
    seekSink(feed, predicate, {
      hit: (_, index) => index,
      miss: -1,
    }),
  emitSink: (writer, predicate) =>
    seekSinkCode(writer, predicate, {
      hit: (_, index) => index(),
      miss: '-1',
    }),
});

/** Defines `some` or `every`. It stops at the first item whose test gives `decisive`, and returns that. */
function quantifier(name: string, decisive: boolean) {
  return terminal({
    name,
    params: [PREDICATE],
    stops: true,
    sink: (feed, predicate) =>
      seekSink(feed, (item, index) => !!predicate(item, index) === decisive, {
        hit: () => decisive,
        miss: !decisive,
      }),
    emitSink: (writer, predicate) =>
      seekSinkCode(writer, (item, index) => `${decisive ? '' : '!'}${predicate(item, index)}`, {
        hit: () => `${decisive}`,
        miss: `${!decisive}`,
      }),
  });
}

/**
 * Whether `predicate` is true for any item.
 *
 * @example
 * pipe([1, 2], some((n) => n > 1)); // => true
 * @memory nothing
 */
export const some: <T>(predicate: ItemCallback<T>) => Terminal<T, boolean> = quantifier('some', true);

/**
 * Whether `predicate` is true for all items.
 *
 * @example
 * pipe([1, 2], every((n) => n > 1)); // => false
 * @memory nothing
 */
export const every: <T>(predicate: ItemCallback<T>) => Terminal<T, boolean> = quantifier('every', false);

/**
 * Whether any item equals `value`. Unlike `Array#includes` it takes no start index: `drop` first.
 *
 * @example
 * pipe([1, NaN], includes(NaN)); // => true
 * @memory nothing
 */
export const includes: <T>(value: NoInfer<T>) => Terminal<T, boolean> = terminal({
  name: 'includes',
  params: [VALUE],
  stops: true,
  sink: (feed, value) => seekSink(feed, (item) => sameValueZero(item, value), { hit: () => true, miss: false }),
  emitSink: (writer, value) => seekSinkCode(writer, (item) => same(item, value), { hit: () => 'true', miss: 'false' }),
});
