import { stage } from '../../engine/define/define.js';
import { PREDICATE } from '../../engine/define/params.js';
import { until } from '../../engine/loops/nesting.js';
import type { ItemCallback, ItemGuard, Narrowed, Overlap, PassStage } from '../../types.js';

/**
 * The items before the first one for which `predicate` fails.
 *
 * @example
 * pipe([1, 2, 9, 1], takeWhile((n) => n < 5), toArray()); // => [1, 2]
 * @memory nothing
 */
export const takeWhile: {
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
  ): <I extends T>(source: Iterable<I> & Iterable<T>) => Iterable<Narrowed<I, T, S>>;
  <T, S>(predicate: ItemGuard<T | S, S>): <I extends T>(source: Iterable<I> & Iterable<T>) => Iterable<Overlap<I, S>>;
  <T>(predicate: ItemCallback<T>): PassStage<T>;
} = stage({
  name: 'takeWhile',
  keepsItems: 'input',
  params: [PREDICATE],
  stops: true,
  relay({ pass, feed }, predicate) {
    return (item, index) => {
      if (predicate(item, index)) pass(item, index);
      else feed.stop();
    };
  },
  emitItem: ({ item, index, stop, emitRest }, predicate) =>
    `if (!${predicate(item, index)}) { ${stop} } ${emitRest(item)}`,
});

/**
 * The items up to and including the first one for which `predicate` is true. Nothing after it is read.
 *
 * @example
 * pipe([1, 2, 9, 1], takeThrough((n) => n > 5), toArray()); // => [1, 2, 9]
 * @memory nothing
 */
export const takeThrough: <T>(predicate: ItemCallback<T>) => PassStage<T> = stage({
  name: 'takeThrough',
  keepsItems: 'input',
  params: [PREDICATE],
  stops: true,
  relay({ pass, feed }, predicate) {
    return (item, index) => {
      if (predicate(item, index)) feed.stop();
      pass(item, index);
    };
  },
  emitLoop(writer, predicate) {
    const { read, state, index } = writer;
    const input = read();
    const isOver = state('isOver', 'false');
    return until(writer, isOver, (emitRest) =>
      input((item) => `if (${predicate(item, index)}) { ${isOver} = true; } ${emitRest(item)}`),
    );
  },
});

export const LEADING_PREDICATE: typeof PREDICATE = {
  ...PREDICATE,
  callback: { calledWith: 'itemUntilFalse', gives: 'verdict' },
};

/**
 * The items from the first one for which `predicate` fails.
 *
 * @example
 * pipe([1, 2, 9, 1], dropWhile((n) => n < 5), toArray()); // => [9, 1]
 * @memory nothing
 */
export const dropWhile: <T>(predicate: ItemCallback<T>) => PassStage<T> = stage({
  name: 'dropWhile',
  keepsItems: 'input',
  params: [LEADING_PREDICATE],
  relay({ pass }, predicate) {
    let given = 0;
    return (item, index) => {
      if (given > 0 || !predicate(item, index)) pass(item, given++);
    };
  },
  emitItem({ item, index, state, emitRest }, predicate) {
    const isDropping = state('isDropping', 'true');
    return `if (!${isDropping} || !${predicate(item, index)}) { ${isDropping} = false; ${emitRest(item)} }`;
  },
});
