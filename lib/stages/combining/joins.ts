import { stage, type StepMaker } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { FINITE_SEQUENCE } from '../../engine/define/sequence-params.js';
import { nested } from '../../engine/loops/flow.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { Groups } from '../../keys/tables/groups.js';
import type { ItemCallback } from '../../types.js';
import { afterReading, loopAfterReading } from './lookup.js';

/** `unmatched` is what a left item without a match is paired with. */
function joining(name: string, unmatched: [] | [undefined]): StepMaker {
  return stage({
    name,
    params: [FINITE_SEQUENCE, KEY, KEY],
    memory: 'the other sequence',
    size: unknownSize,
    cursor(opening, other, keyOf, otherKeyOf) {
      const rights = new Groups();
      const nextLeft = afterReading(opening, other, (item, index) => rights.add(otherKeyOf(item, index), item));
      let left: unknown;
      let index = 0;
      let matches: readonly unknown[] = [];
      let match = 0;
      return () => {
        while (match === matches.length) {
          left = nextLeft();
          if (isEnd(left)) return END;
          matches = rights.get(keyOf(left, index++)) ?? unmatched;
          match = 0;
        }
        return [left, matches[match++]];
      };
    },
    emitLoop(writer, _, keyOf, otherKeyOf) {
      const { state, use, index } = writer;
      const [rights, none] = [
        state('rights', `new ${use(Groups)}()`),
        state('none', unmatched.length ? '[undefined]' : '[]'),
      ];
      const lefts = loopAfterReading(writer, (item) => `${rights}.add(${otherKeyOf(item, index)}, ${item});`);
      const [left, matches, match] = [state('left'), state('matches'), state('match')];
      const begin = (item: string) =>
        `${left} = ${item}; ${matches} = ${rights}.get(${keyOf(item, index)}) ?? ${none}; ${match} = 0;`;
      return (next) => {
        const pairs = () => `while (${match} < ${matches}.length) { ${next(`[${left}, ${matches}[${match}++]]`)} }`;
        return nested(writer, lefts, begin, pairs);
      };
    },
  });
}

/**
 * Pairs each item with each item of `other` that has the same key, in left and then right order.
 * Dates are compared by identity, so use `getTime()`.
 *
 * @param key Gives the key of an item of this sequence.
 * @param otherKey Gives the key of an item of `other`.
 * @throws RangeError if `other` is endless.
 * @example
 * pipe([1, 2], innerJoin(['a', 'b', 'xyz'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [1, 'b']]
 * @memory all of `other`
 */
export const innerJoin: <T, U>(
  other: Iterable<U>,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[S, U]> = joining('innerJoin', []);

/**
 * As `innerJoin`, but an item without a match is paired with `undefined`.
 *
 * @param key Gives the key of an item of this sequence.
 * @param otherKey Gives the key of an item of `other`.
 * @throws RangeError if `other` is endless.
 * @example
 * pipe([1, 2], leftJoin(['a'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [2, undefined]]
 * @memory all of `other`
 */
export const leftJoin: <T, U>(
  other: Iterable<U>,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[S, U | undefined]> = joining('leftJoin', [
  undefined,
]);
