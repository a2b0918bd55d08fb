import type { Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { keeping } from '../../engine/define/patterns.js';
import type { CallCode, Writer } from '../../engine/model/code.js';
import type { ItemStage, StageImplementation } from '../../engine/model/implementation.js';
import { Shape } from '../../engine/model/shape.js';
import { TieCounter } from '../../keys/ordering/ties.js';
import { KeyTable } from '../../keys/tables/key-table.js';
import type { ItemCallback, PassStage } from '../../types.js';

/** 1 for the first occurrence of each key, 2 for the second. */
export type Occurrence = 1 | 2;

/** Arrays are tuples only when a key function returns them, so `add` is for items and `addKey` for keys. */
export function occurrenceTest(wanted: Occurrence, keyOf?: Callback): (item: unknown, index: number) => boolean {
  const seen = new KeyTable();
  const repeated = wanted === 2 && new KeyTable();
  const isNew = (table: KeyTable, key: unknown) => (keyOf ? table.addKey(key) : table.add(key));
  return (item, index) => {
    const key = keyOf ? keyOf(item, index) : item;
    return isNew(seen, key) ? !repeated : repeated && isNew(repeated, key);
  };
}

/** `occurrenceTest` for a loop: runs `code` if `item` is the wanted occurrence. */
export function ifOccurrence(
  writer: Writer,
  wanted: Occurrence,
  keyOf: CallCode | undefined,
  item: string,
  code: string,
): string {
  const { state, local, use, index } = writer;
  const key = local('key');
  const isNewIn = (hint: string) => `${state(hint, `new ${use(KeyTable)}()`)}.${keyOf ? 'addKey' : 'add'}(${key})`;
  const isWanted = wanted === 1 ? isNewIn('seen') : `!${isNewIn('seen')} && ${isNewIn('repeated')}`;
  return `const ${key} = ${keyOf ? keyOf(item, index) : item}; if (${isWanted}) { ${code} }`;
}

function occurrences<Args extends [] | [Callback]>(wanted: Occurrence): ItemStage<Args> {
  const implementation: ItemStage<[Callback?]> = {
    memory: 'each distinct key',
    relay: ({ pass }, keyOf) => keeping(pass, occurrenceTest(wanted, keyOf)),
    emitItem: (writer, keyOf) => ifOccurrence(writer, wanted, keyOf, writer.item, writer.emitRest(writer.item)),
  };
  return implementation as ItemStage<Args>;
}

function forSortedInput(
  { implementation: { isSorted, occurrences } }: Shape,
  wanted: Occurrence,
): StageImplementation<[]> | undefined {
  if (occurrences) return occurrences(wanted);
  if (!isSorted) return;
  return {
    memory: 'the current run of ties',
    relay({ pass }) {
      const ties = new TieCounter(wanted === 1 ? 'distinct' : 'duplicatesOnly');
      return keeping(pass, (item) => ties.add(item) === wanted);
    },
    emitItem: ({ item, state, use, name, emitRest }) =>
      `if (${state('ties', `new ${use(TieCounter)}(${name})`)}.add(${item}) === ${wanted}) { ${emitRest(item)} }`,
  };
}

/**
 * The first occurrence of each item, as lodash's `uniq`. Dates are compared by identity, so use `distinctBy` with
 * `getTime()`.
 *
 * @example
 * pipe([3, 1, 3, 2, 1], distinct(), toArray()); // => [3, 1, 2]
 * @memory each distinct item; after a sort or a sorted set operation in natural order, only the current run of ties
 */
export const distinct: (mustBeCalled?: never) => PassStage = stage({
  name: 'distinct',
  keepsItems: 'input',
  keyedBy: 'distinctBy',
  ...occurrences<[]>(1),
  forInput: (input: Shape) => forSortedInput(input, 1),
});

/**
 * The first item with each key. Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe(['ant', 'bee', 'ape'], distinctBy((word) => word[0]), toArray()); // => ['ant', 'bee']
 * @memory each distinct key
 */
export const distinctBy: <T>(key: ItemCallback<T>) => PassStage<T> = stage({
  name: 'distinctBy',
  keepsItems: 'input',
  params: [KEY],
  ...occurrences<[Callback]>(1),
});

/**
 * Each repeated item once, at its second occurrence.
 *
 * @example
 * pipe([4, 4, 1, 2, 3, 2, 3, 4], duplicatesOnly(), toArray()); // => [4, 2, 3]
 * @memory each distinct item; after a sort or a sorted set operation in natural order, only the current run of ties
 */
export const duplicatesOnly: (mustBeCalled?: never) => PassStage = stage({
  name: 'duplicatesOnly',
  keepsItems: 'input',
  keyedBy: 'duplicatesOnlyBy',
  ...occurrences<[]>(2),
  forInput: (input: Shape) => forSortedInput(input, 2),
});

/**
 * The second item with each key. Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe(['ant', 'bee', 'ape', 'asp'], duplicatesOnlyBy((word) => word[0]), toArray()); // => ['ape']
 * @memory each distinct key
 */
export const duplicatesOnlyBy: <T>(key: ItemCallback<T>) => PassStage<T> = stage({
  name: 'duplicatesOnlyBy',
  keepsItems: 'input',
  params: [KEY],
  ...occurrences<[Callback]>(2),
});
