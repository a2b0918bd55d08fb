import { notPromise } from '../../engine/checks.js';
import { filterCursor, open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { CALLBACK } from '../../engine/define/params.js';
import { until } from '../../engine/loops/flow.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { ItemCallback, ItemGuard, Narrowed, Overlap, PassStage } from '../../types.js';

/** Gives items until `isLast` is true for one, which is given too if `includesLast`. */
function takingCursor(next: Cursor, isLast: (item: unknown, index: number) => unknown, includesLast: boolean): Cursor {
  let index = 0;
  let isOver = false;
  return () => {
    const item = isOver ? END : next();
    if (isEnd(item) || !isLast(item, index++)) return item;
    isOver = true;
    return includesLast ? item : END;
  };
}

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
  params: [CALLBACK],
  stops: true,
  awaits: 'each',
  cursor: ({ input, scope, name }, predicate) =>
    takingCursor(open(input, scope), (item, index) => !notPromise(predicate(item, index), name), false),
  emitItem: ({ item, index, isTrue, stop, next }, predicate) =>
    `if (!${isTrue(predicate(item, index))}) { ${stop} } ${next(item)}`,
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
  params: [CALLBACK],
  stops: true,
  awaits: 'each',
  cursor: ({ input, scope, name }, predicate) =>
    takingCursor(open(input, scope), (item, index) => notPromise(predicate(item, index), name), true),
  emitLoop(writer, predicate) {
    const { read, state, isTrue, index } = writer;
    const [input, isOver] = [read(), state('isOver', 'false')];
    return until(writer, isOver, (next) =>
      input((item) => `if (${isTrue(predicate(item, index))}) { ${isOver} = true; } ${next(item)}`),
    );
  },
});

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
  params: [CALLBACK],
  awaits: 'untilFalse',
  cursor({ input, scope, name }, predicate) {
    let isDropping = true;
    return filterCursor(
      open(input, scope),
      (item, index) => !(isDropping &&= !!notPromise(predicate(item, index), name)),
    );
  },
  emitItem({ item, index, state, isTrue, next }, predicate) {
    const isDropping = state('isDropping', 'true');
    return `if (!${isDropping} || !${isTrue(predicate(item, index))}) { ${isDropping} = false; ${next(item)} }`;
  },
});
