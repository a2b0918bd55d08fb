import type { Order } from '../ordering/order.js';
import { listOf, type List } from '../tables/list.js';
import { mergeSort } from './merge-sort.js';
import { Radix } from './radix.js';
import { COMPLETE, NO_WORDS, writeWords } from './sort-words.js';

/** One part of every key, by position, and how that part is ordered. */
export interface Column {
  readonly values: List;
  readonly order: Order;
}

/** Fewer keys than this do not repay typed arrays. */
export const FEW_KEYS = 64;

/** The positions below `length`, in the order of their keys. Stable. */
export function sortColumns(columns: readonly Column[], length: number): ArrayLike<number> {
  if (length < FEW_KEYS) {
    const positions: number[] = [];
    for (let position = 0; position < length; position++) positions.push(position);
    return mergeSort(positions, positionOrder(columns, 0));
  }
  const positions = new Int32Array(length);
  for (let position = 0; position < length; position++) positions[position] = position;
  sortRun(new Radix(new Int32Array(length), positions), 0, length, columns, 0, 0);
  return positions;
}

/** Compares two positions by the columns from `first` on. */
function positionOrder(columns: readonly Column[], first: number): (a: number, b: number) => number {
  return (a, b) => {
    for (let part = first; part < columns.length; part++) {
      const { values, order } = columns[part]!;
      const sign = order(values.at(a), values.at(b));
      if (sign) return sign;
    }
    return 0;
  };
}

/** Sorts keys that tie before `offset` in column `part`: by their next word, and then each run that still ties. */
function sortRun(
  radix: Radix,
  start: number,
  end: number,
  columns: readonly Column[],
  part: number,
  offset: number,
): void {
  const { words, positions } = radix;
  const column = columns[part];
  if (!column) return;
  const { values, order } = column;

  let nextOffset = NO_WORDS;
  if (offset === 0 && end - start >= FEW_KEYS && writeRanks(radix, start, end, column)) nextOffset = COMPLETE;
  else if (order.direction) {
    nextOffset = writeWords(radix, start, end, values, order.direction, offset);
  }
  if (nextOffset === NO_WORDS) {
    const run: number[] = [];
    for (let index = start; index < end; index++) run.push(positions[index]!);
    mergeSort(run, positionOrder(columns, part));
    for (let index = start; index < end; index++) positions[index] = run[index - start]!;
    return;
  }

  radix.sort(start, end);
  const nextPart = nextOffset === COMPLETE ? part + 1 : part;
  if (nextPart === columns.length) return;
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && words[to] === words[from]) to++;
    if (to - from > 1) sortRun(radix, from, to, columns, nextPart, nextOffset);
  }
}

/** If the values are strings that repeat, sorts just the distinct ones and writes each one's rank as its word. */
function writeRanks({ words, positions }: Radix, start: number, end: number, { values, order }: Column): boolean {
  // Gives up if there are too many distinct strings. Natural order gives up sooner, since it has another fast way. The
  // cap keeps the Map below V8's limit.
  const most = Math.min((end - start) / (order.direction ? 32 : 2), 2 ** 23);
  let ids: Map<string, number> | undefined;
  for (let index = start; index < end; index++) {
    const value = values.at(positions[index]!);
    if (typeof value !== 'string') return false;
    let id = (ids ??= new Map<string, number>()).get(value);
    if (id === undefined) ids.set(value, (id = ids.size));
    if (id >= most) return false;
    words[index] = id;
  }

  const distinct = listOf(ids!.keys());
  const sorted = sortColumns([{ values: distinct, order }], distinct.length);
  const ranks = new Int32Array(distinct.length);
  for (let place = 1, rank = 0; place < distinct.length; place++) {
    // A comparator may tie different strings.
    if (order(distinct.at(sorted[place - 1]!), distinct.at(sorted[place]!))) rank++;
    ranks[sorted[place]!] = rank;
  }
  for (let index = start; index < end; index++) words[index] = ranks[words[index]!]!;
  return true;
}
