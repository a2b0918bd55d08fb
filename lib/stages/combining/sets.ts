import type { Callback } from '../../engine/checks.js';
import { flatten, partsIn } from '../../engine/cursors/flatten.js';
import { filterCursor } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { KEY, OPTIONAL_KEY } from '../../engine/define/params.js';
import { FINITE_SEQUENCE, SEQUENCE } from '../../engine/define/sequence-params.js';
import type { Receiver } from '../../engine/model/feed.js';
import type { PullStage } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { View } from '../../engine/model/view.js';
import { KeyTable } from '../../keys/tables/key-table.js';
import type { ItemCallback, ItemOfMix, Mixed, PassStage, Stage } from '../../types.js';
import { ifOccurrence, occurrenceTest } from '../repeats/distinct.js';
import { concatLoop } from './concat.js';
import { afterReading, loopAfterReading } from './lookup.js';

type Membership = [other: View, key?: Callback | undefined, otherKey?: Callback | undefined];

/** Keeps the items that are among those of `other`, or those that are not. Only a key function returns tuples. */
function membership<Args extends Membership>(keepsMembers: boolean): PullStage<Args> {
  const implementation: PullStage<Membership> = {
    memory: 'the other sequence',
    cursor(opening, other, keyOf, otherKeyOf = keyOf) {
      const table = new KeyTable();
      const add: Receiver = (item, index) => (otherKeyOf ? table.addKey(otherKeyOf(item, index)) : table.add(item));
      return filterCursor(
        afterReading(opening, other, add),
        (item, index) => (keyOf ? table.hasKey(keyOf(item, index)) : table.has(item)) === keepsMembers,
      );
    },
    emitLoop(writer, _, keyOf, otherKeyOf = keyOf) {
      const { state, use, index } = writer;
      const table = state('table', `new ${use(KeyTable)}()`);
      const input = loopAfterReading(writer, (item) =>
        otherKeyOf ? `${table}.addKey(${otherKeyOf(item, index)});` : `${table}.add(${item});`,
      );
      const isMember = (item: string) => (keyOf ? `${table}.hasKey(${keyOf(item, index)})` : `${table}.has(${item})`);
      return (emitRest) => input((item) => `if (${keepsMembers ? '' : '!'}${isMember(item)}) { ${emitRest(item)} }`);
    },
  };
  return implementation;
}

/** `concat`, and then `distinct`. */
function uniting<Args extends Membership>(): PullStage<Args> {
  const implementation: PullStage<Membership> = {
    memory: 'each distinct key',
    size: unknownSize,
    endless: 'ifAnyInputIs',
    cursor: ({ input, scope }, other, keyOf) =>
      filterCursor(flatten(partsIn([input, other]), scope), occurrenceTest(1, keyOf)),
    emitLoop(writer, _, keyOf) {
      const both = concatLoop(writer);
      return (emitRest) => both((item) => ifOccurrence(writer, 1, keyOf, item, emitRest(item)));
    },
  };
  return implementation;
}

/**
 * The items that are not in `other`, with their order and their repeats. Neither input need be sorted.
 *
 * @example
 * pipe([3, 1, 2, 1], difference([2, 9]), toArray()); // => [3, 1, 1]
 * @memory all of `other`
 */
export const difference: (other: Iterable<unknown>) => PassStage = stage({
  name: 'difference',
  keepsItems: 'input',
  keyedBy: 'differenceBy',
  params: [FINITE_SEQUENCE],
  ...membership<[View]>(false),
});

/**
 * The items whose key is not that of an item of `other`. `otherKey` is `key` by default.
 * Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe([{ id: 1 }, { id: 2 }], differenceBy([2], (row) => row.id, (id) => id), toArray()); // => [{ id: 1 }]
 * @memory the keys of `other`
 */
export const differenceBy: {
  <T, U = T, Mix extends Mixed<Mix, U> = never>(
    other: Iterable<U> | Mix,
    key: ItemCallback<T | U | ItemOfMix<Mix>>,
  ): PassStage<T>;
  <T, U, Mix extends Mixed<Mix, U> = never>(
    other: Iterable<U> | Mix,
    key: ItemCallback<T>,
    otherKey: ItemCallback<U | ItemOfMix<Mix>>,
  ): PassStage<T>;
} = stage({
  name: 'differenceBy',
  keepsItems: 'input',
  params: [FINITE_SEQUENCE, KEY, OPTIONAL_KEY],
  ...membership<[View, Callback, Callback | undefined]>(false),
});

/**
 * The items that are also in `other`, with their order and their repeats. Neither input need be sorted.
 *
 * @example
 * pipe([3, 1, 2, 1], intersection([1, 3]), toArray()); // => [3, 1, 1]
 * @memory all of `other`
 */
export const intersection: (other: Iterable<unknown>) => PassStage = stage({
  name: 'intersection',
  keepsItems: 'input',
  keyedBy: 'intersectionBy',
  params: [FINITE_SEQUENCE],
  ...membership<[View]>(true),
});

/**
 * The items whose key is also that of an item of `other`. `otherKey` is `key` by default.
 * Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe(['Ox', 'Bee'], intersectionBy(['BEE'], (word) => word.toLowerCase()), toArray()); // => ['Bee']
 * @memory the keys of `other`
 */
export const intersectionBy: {
  <T, U = T, Mix extends Mixed<Mix, U> = never>(
    other: Iterable<U> | Mix,
    key: ItemCallback<T | U | ItemOfMix<Mix>>,
  ): PassStage<T>;
  <T, U, Mix extends Mixed<Mix, U> = never>(
    other: Iterable<U> | Mix,
    key: ItemCallback<T>,
    otherKey: ItemCallback<U | ItemOfMix<Mix>>,
  ): PassStage<T>;
} = stage({
  name: 'intersectionBy',
  keepsItems: 'input',
  params: [FINITE_SEQUENCE, KEY, OPTIONAL_KEY],
  ...membership<[View, Callback, Callback | undefined]>(true),
});

/**
 * The distinct items of the sequence, and then those of `other`. Neither input need be sorted.
 *
 * @example
 * pipe([3, 1, 3], union([2, 1]), toArray()); // => [3, 1, 2]
 * @memory each distinct item
 */
export const union: <U, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
) => <T>(source: Iterable<T>) => Iterable<T | U | ItemOfMix<Mix>> = stage({
  name: 'union',
  keepsItems: 'all',
  keyedBy: 'unionBy',
  params: [SEQUENCE],
  ...uniting<[View]>(),
});

/**
 * The first item with each key, from the sequence and then from `other`.
 * Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe(['ant', 'bee'], unionBy(['ape', 'cow'], (word) => word[0]), toArray()); // => ['ant', 'bee', 'cow']
 * @memory each distinct key
 */
export const unionBy: <T, U = T, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  key: ItemCallback<T | U | ItemOfMix<Mix>>,
) => Stage<T, T | U | ItemOfMix<Mix>> = stage({
  name: 'unionBy',
  keepsItems: 'all',
  params: [SEQUENCE, KEY],
  ...uniting<[View, Callback]>(),
});
