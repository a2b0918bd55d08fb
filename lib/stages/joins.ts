import { gather } from '../engine/barrier.js';
import { callback } from '../engine/checks.js';
import { combine, viewsOf, type WithOthers } from '../engine/combine.js';
import { END, isEnd } from '../engine/cursor.js';
import { defineFold } from '../engine/fold.js';
import { define, unknownSize, type Callback } from '../engine/kind.js';
import { finite, stageFrom, type Operator } from '../engine/stage.js';
import { View } from '../engine/view.js';
import { Groups } from '../keys/groups.js';
import type { ItemCallback } from '../types.js';

interface Join extends WithOthers {
  readonly key: Callback;
  readonly otherKey: Callback;
  /** What a left item without a match is paired with. */
  readonly unmatched: readonly undefined[];
}

const FILL_GROUPS = defineFold<Groups>({
  sink: ({ arg: groups }) => ({ accept: (item, key) => groups.add(key, item), finish: () => groups }),
});

const JOIN = define<Join>({
  holds: 'the other sequence',
  size: unknownSize,
  open({ input, name, arg: { others, key, otherKey, unmatched } }, scope) {
    const nextLeft = input.open(scope);
    const rights = new Groups();
    const readRights = gather(new View(FILL_GROUPS, name, others[0], otherKey, rights), scope);
    let hasRights = false;
    let left: unknown = END;
    let index = 0;
    let matches: readonly unknown[] | undefined;
    let match = 0;
    return () => {
      while (!isEnd(left) || !isEnd((left = nextLeft()))) {
        if (!(hasRights ||= !isEnd(readRights()))) break;
        matches ??= rights.get(key(left, index++)) ?? unmatched;
        if (match < matches.length) return [left, matches[match++]];
        left = END;
        matches = undefined;
        match = 0;
      }
      return END;
    };
  },
});

function joining(name: string, other: unknown, key: unknown, otherKey: unknown, unmatched: undefined[]): Operator {
  const others = viewsOf([other], name).map((view) => finite(view, name));
  const arg = { others, key: callback(name, key), otherKey: callback(name, otherKey), unmatched };
  return stageFrom(name, (input) => combine(JOIN, name, input, arg, 'first'));
}

/**
 * Pairs each item with each item of `other` that has the same key, in left and then right order.
 *
 * @example
 * pipe([1, 2], innerJoin(['a', 'b', 'xyz'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [1, 'b']]
 * @memory all of `other`
 */
export function innerJoin<T, U>(
  other: Iterable<U>,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U>,
): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[S, U]> {
  return joining('innerJoin', other, key, otherKey, []);
}

/**
 * As `innerJoin`, but an item without a match is paired with `undefined`.
 *
 * @example
 * pipe([1, 2], leftJoin(['a'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [2, undefined]]
 * @memory all of `other`
 */
export function leftJoin<T, U>(
  other: Iterable<U>,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U>,
): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[S, U | undefined]> {
  return joining('leftJoin', other, key, otherKey, [undefined]);
}
