import { callback } from '../engine/checks.js';
import { END } from '../engine/cursor.js';
import { stage } from '../engine/stage.js';
import { defineStepper, nothing } from '../engine/stepper.js';
import { KeyTable } from '../keys/key-table.js';
import type { ItemCallback, PassStage } from '../types.js';

/** Arrays are tuples only when a key function returns them. */
function isNew(table: KeyTable, key: unknown, fromKeyFunction: boolean): boolean {
  return fromKeyFunction ? table.addKey(key) : table.add(key);
}

const FIRST_OCCURRENCES = defineStepper<boolean>('each distinct key', ({ arg: byKey }) => {
  const seen = new KeyTable();
  return { accept: (item, key) => (isNew(seen, key, byKey) ? item : END), finish: nothing };
});

const SECOND_OCCURRENCES = defineStepper<boolean>('each distinct key', ({ arg: byKey }) => {
  const seen = new KeyTable();
  const repeated = new KeyTable();
  return {
    accept: (item, key) => (!isNew(seen, key, byKey) && isNew(repeated, key, byKey) ? item : END),
    finish: nothing,
  };
});

/**
 * The first occurrence of each item.
 *
 * @example
 * pipe([3, 1, 3, 2, 1], distinct(), toArray()); // => [3, 1, 2]
 * @memory each distinct item
 */
export function distinct(): PassStage {
  return stage('distinct', FIRST_OCCURRENCES, undefined, false);
}

/**
 * The first item with each key.
 *
 * @example
 * pipe(['ant', 'bee', 'ape'], distinctBy((word) => word[0]), toArray()); // => ['ant', 'bee']
 * @memory each distinct key
 */
export function distinctBy<T>(key: ItemCallback<T>): PassStage<T> {
  return stage('distinctBy', FIRST_OCCURRENCES, callback('distinctBy', key), true);
}

/**
 * Each repeated item once, at its second occurrence.
 *
 * @example
 * pipe([4, 4, 1, 2, 3, 2, 3, 4], duplicatesOnly(), toArray()); // => [4, 2, 3]
 * @memory each distinct item
 */
export function duplicatesOnly(): PassStage {
  return stage('duplicatesOnly', SECOND_OCCURRENCES, undefined, false);
}

/**
 * The second item with each key.
 *
 * @example
 * pipe(['ant', 'bee', 'ape', 'asp'], duplicatesOnlyBy((word) => word[0]), toArray()); // => ['ape']
 * @memory each distinct key
 */
export function duplicatesOnlyBy<T>(key: ItemCallback<T>): PassStage<T> {
  return stage('duplicatesOnlyBy', SECOND_OCCURRENCES, callback('duplicatesOnlyBy', key), true);
}
