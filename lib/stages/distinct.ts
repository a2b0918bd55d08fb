import { callback } from '../engine/checks.js';
import { END, nothing } from '../engine/cursor.js';
import type { Callback, Sink } from '../engine/kind.js';
import { stageFrom, type Operator } from '../engine/stage.js';
import { defineStepper } from '../engine/stepper.js';
import { View } from '../engine/view.js';
import { KeyTable } from '../keys/key-table.js';
import type { ItemCallback, PassStage } from '../types.js';

interface Occurrence {
  readonly wanted: 1 | 2;
  /** Arrays are tuples only when a key function returns them. */
  readonly hasKeyFunction: boolean;
}

function byTable({ arg: { wanted, hasKeyFunction } }: View<Occurrence>): Sink {
  const seen = new KeyTable();
  const repeated = wanted === 2 && new KeyTable();
  const isNew = (table: KeyTable, key: unknown) => (hasKeyFunction ? table.addKey(key) : table.add(key));
  return {
    accept: (item, key) => ((isNew(seen, key) ? !repeated : repeated && isNew(repeated, key)) ? item : END),
    finish: nothing,
  };
}

/** In natural order equal numbers are neighbours, as are equal strings. Dates and arrays tie without being equal. */
function byRuns(view: View<Occurrence>): Sink {
  const { wanted } = view.arg;
  const others = byTable(view);
  let previous: unknown;
  let runLength = 0;
  return {
    accept(item, key, index) {
      if ((typeof item !== 'number' && typeof item !== 'string') || item !== item)
        return others.accept(item, key, index);
      runLength = item === previous ? runLength + 1 : 1;
      previous = item;
      return runLength === wanted ? item : END;
    },
    finish: nothing,
  };
}

const BY_TABLE = defineStepper('each distinct key', byTable);
const BY_RUNS = defineStepper('one number or string', byRuns);

function occurrences(name: string, wanted: 1 | 2, key?: Callback): Operator {
  const arg = { wanted, hasKeyFunction: !!key };
  return stageFrom(name, (input) => new View(input.kind.ascends && !key ? BY_RUNS : BY_TABLE, name, input, key, arg));
}

/**
 * The first occurrence of each item.
 *
 * @example
 * pipe([3, 1, 3, 2, 1], distinct(), toArray()); // => [3, 1, 2]
 * @memory each distinct item
 */
export function distinct(): PassStage {
  return occurrences('distinct', 1);
}

/**
 * The first item with each key.
 *
 * @example
 * pipe(['ant', 'bee', 'ape'], distinctBy((word) => word[0]), toArray()); // => ['ant', 'bee']
 * @memory each distinct key
 */
export function distinctBy<T>(key: ItemCallback<T>): PassStage<T> {
  return occurrences('distinctBy', 1, callback('distinctBy', key));
}

/**
 * Each repeated item once, at its second occurrence.
 *
 * @example
 * pipe([4, 4, 1, 2, 3, 2, 3, 4], duplicatesOnly(), toArray()); // => [4, 2, 3]
 * @memory each distinct item
 */
export function duplicatesOnly(): PassStage {
  return occurrences('duplicatesOnly', 2);
}

/**
 * The second item with each key.
 *
 * @example
 * pipe(['ant', 'bee', 'ape', 'asp'], duplicatesOnlyBy((word) => word[0]), toArray()); // => ['ape']
 * @memory each distinct key
 */
export function duplicatesOnlyBy<T>(key: ItemCallback<T>): PassStage<T> {
  return occurrences('duplicatesOnlyBy', 2, callback('duplicatesOnlyBy', key));
}
