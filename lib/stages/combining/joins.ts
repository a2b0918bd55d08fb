import { ignore, type Callback } from '../../engine/checks.js';
import { drain } from '../../engine/cursors/drain.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { afterGathering } from '../../engine/define/patterns.js';
import { FINITE_SEQUENCE } from '../../engine/define/sequence-params.js';
import { inTurn, nested, once, whole } from '../../engine/loops/nesting.js';
import type { CallCode, LoopCode, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Receiver } from '../../engine/model/feed.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { Groups, TrackedGroups } from '../../keys/tables/groups.js';
import type { ItemCallback, ItemOfMix, JoinedPair, Mixed } from '../../types.js';
import { afterReading, loopAfterReading } from './lookup.js';

/** What a left item without a match is paired with. */
type Unmatched = [] | [undefined];

function pairingCursor(nextLeft: Cursor, keyOf: Callback, rights: Groups, unmatched: Unmatched): Cursor {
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
}

/** `pairingCursor` for a loop. */
function pairingLoop(writer: Writer, lefts: LoopCode, keyOf: CallCode, rights: string, unmatched: Unmatched): LoopCode {
  const { state, index } = writer;
  const none = state('none', unmatched.length > 0 ? '[undefined]' : '[]');
  const left = state('left');
  const matches = state('matches');
  const match = state('match');
  const begin = (item: string) =>
    `${left} = ${item}; ${matches} = ${rights}.get(${keyOf(item, index)}) ?? ${none}; ${match} = 0;`;
  return (emitRest) => {
    const pairs = () => `while (${match} < ${matches}.length) { ${emitRest(`[${left}, ${matches}[${match}++]]`)} }`;
    return nested(writer, lefts, begin, pairs);
  };
}

function joining(name: string, unmatched: Unmatched) {
  return stage({
    name,
    params: [FINITE_SEQUENCE, KEY, KEY],
    memory: 'the other sequence',
    size: unknownSize,
    cursor(opening, other, keyOf, otherKeyOf) {
      const rights = new Groups();
      const nextLeft = afterReading(opening, other, (item, index) => rights.add(otherKeyOf(item, index), item));
      return pairingCursor(nextLeft, keyOf, rights, unmatched);
    },
    emitLoop(writer, _, keyOf, otherKeyOf) {
      const { state, use, index } = writer;
      const rights = state('rights', `new ${use(Groups)}()`);
      const lefts = loopAfterReading(writer, (item) => `${rights}.add(${otherKeyOf(item, index)}, ${item});`);
      return pairingLoop(writer, lefts, keyOf, rights, unmatched);
    },
  });
}

/**
 * Pairs each item with each item of `other` that has the same key, in left and then right order.
 * Dates are compared by identity, so use `getTime()`. `1` does not match `'1'`. Unlike in SQL, `null` matches `null`.
 *
 * @param key Gives the key of an item of this sequence.
 * @param otherKey Gives the key of an item of `other`.
 * @throws RangeError if `other` is endless.
 * @example
 * pipe([1, 2], innerJoin(['a', 'b', 'xyz'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [1, 'b']]
 * @memory all of `other`
 */
export const innerJoin: <T, U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U | ItemOfMix<Mix>>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[S, U | ItemOfMix<Mix>]> = joining('innerJoin', []);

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
export const leftJoin: <T, U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U | ItemOfMix<Mix>>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[S, U | ItemOfMix<Mix> | undefined]> = joining(
  'leftJoin',
  [undefined],
);

/**
 * The pairs of `leftJoin`, and then `[undefined, item]` for each item of `other` that had no match, in its order. For
 * sorted inputs of any size, see `mergeJoin`.
 *
 * @param key Gives the key of an item of this sequence.
 * @param otherKey Gives the key of an item of `other`.
 * @throws RangeError if `other` is endless.
 * @example
 * pipe([1, 2], fullJoin(['xyz', 'a'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [2, undefined], [undefined, 'xyz']]
 * @memory all of `other`
 */
export const fullJoin: <T, U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  key: ItemCallback<T>,
  otherKey: ItemCallback<U | ItemOfMix<Mix>>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<JoinedPair<S, U | ItemOfMix<Mix>>> = stage({
  name: 'fullJoin',
  params: [FINITE_SEQUENCE, KEY, KEY],
  memory: 'the other sequence',
  size: unknownSize,
  cursor(opening, other, keyOf, otherKeyOf) {
    const rights = new TrackedGroups();
    const accept: Receiver = (item, index) => rights.add(otherKeyOf(item, index), item);
    const nextPair = pairingCursor(open(opening.input, opening.scope), keyOf, rights, [undefined]);
    const readOther = drain(other, opening, () => ({ accept, finish: ignore }));
    return afterGathering(readOther, opening, () => () => {
      const pair = nextPair();
      if (!isEnd(pair) || opening.scope.waiting) return pair;
      return rights.hasUnmatched() ? [undefined, rights.takeUnmatched()] : END;
    });
  },
  emitLoop(writer, _, keyOf, otherKeyOf) {
    const { plan, read, state, use, index } = writer;
    const rights = state('rights', `new ${use(TrackedGroups)}()`);
    const pairs = pairingLoop(writer, read(), keyOf, rights, [undefined]);
    const other = whole(writer, plan.others[0]!);
    const rest: LoopCode = (emitRest) =>
      `while (${rights}.hasUnmatched()) { ${emitRest(`[undefined, ${rights}.takeUnmatched()]`)} }`;
    const all = inTurn(writer, pairs, rest);
    return (emitRest) =>
      `${once(
        writer,
        other((item) => `${rights}.add(${otherKeyOf(item, index)}, ${item});`),
      )} ${all(emitRest)}`;
  },
});
