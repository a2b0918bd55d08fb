import { answer, callback } from '../engine/checks.js';
import { isEnd } from '../engine/cursor.js';
import { defineFold } from '../engine/fold.js';
import { finite } from '../engine/stage.js';
import { run, terminal, terminalFrom } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { sameValueZero } from '../keys/equality.js';
import type { ItemCallback, ItemGuard, PickTerminal, Terminal } from '../types.js';
import { EVERY, FIND, FIND_INDEX, SOME } from './seek.js';

const FIND_LAST = defineFold({
  sink({ name }) {
    let found: unknown;
    return { accept: (item, matches) => void (answer(matches, name) && (found = item)), finish: () => found };
  },
});

/**
 * The first item for which `predicate` holds, or `undefined`.
 *
 * @example
 * pipe([1, 2, 3], find((n) => n > 1)); // => 2
 * @memory nothing
 */
export function find<T, S extends T>(predicate: ItemGuard<T, S>): Terminal<T, S | undefined>;
export function find<T>(predicate: ItemCallback<T>): PickTerminal<T>;
export function find<T>(predicate: ItemCallback<T>): PickTerminal<T> {
  return terminal('find', FIND, callback('find', predicate));
}

/**
 * The last item for which `predicate` holds, or `undefined`. An indexed view is searched from the back.
 *
 * @example
 * pipe(range(1e12), findLast((n) => n % 10 === 7)); // => 999999999997
 * @memory one item
 */
export function findLast<T, S extends T>(predicate: ItemGuard<T, S>): Terminal<T, S | undefined>;
export function findLast<T>(predicate: ItemCallback<T>): PickTerminal<T>;
export function findLast<T>(predicate: ItemCallback<T>): PickTerminal<T> {
  const matches = callback('findLast', predicate);
  return terminalFrom('findLast', (input) => {
    if (!input.indexed) return run(new View(FIND_LAST, 'findLast', input, matches));
    const { length, at } = finite(input, 'findLast').positions();
    for (let position = length - 1; position >= 0; position--) {
      const item = at(position);
      if (!isEnd(item) && answer(matches(item, position), 'findLast')) return item;
    }
  });
}

/**
 * The index of the first item for which `predicate` holds, or -1.
 *
 * @example
 * pipe([5, 6, 7], findIndex((n) => n > 5)); // => 1
 * @memory nothing
 */
export function findIndex<T>(predicate: ItemCallback<T>): Terminal<T, number> {
  return terminal('findIndex', FIND_INDEX, callback('findIndex', predicate), -1);
}

/**
 * Whether `predicate` holds for any item.
 *
 * @example
 * pipe([1, 2], some((n) => n > 1)); // => true
 * @memory nothing
 */
export function some<T>(predicate: ItemCallback<T>): Terminal<T, boolean> {
  return terminal('some', SOME, callback('some', predicate), false);
}

/**
 * Whether `predicate` holds for all items.
 *
 * @example
 * pipe([1, 2], every((n) => n > 1)); // => false
 * @memory nothing
 */
export function every<T>(predicate: ItemCallback<T>): Terminal<T, boolean> {
  return terminal('every', EVERY, callback('every', predicate), true);
}

/**
 * Whether any item equals `value`.
 *
 * @example
 * pipe([1, NaN], includes(NaN)); // => true
 * @memory nothing
 */
export function includes<T>(value: NoInfer<T>): Terminal<T, boolean> {
  return terminal('includes', SOME, (item) => sameValueZero(item, value), false);
}
