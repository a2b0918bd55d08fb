import { barrier, defineBarrier } from '../engine/barrier.js';
import { integer } from '../engine/checks.js';
import { defineCollector } from '../engine/collect.js';
import { unknownSize } from '../engine/kind.js';
import type { View } from '../engine/view.js';

function* choose(items: unknown[], { arg: size }: View<number>): Generator<unknown[]> {
  if (size > items.length) return;
  const places = Array.from({ length: size }, (_, place) => place);
  for (;;) {
    yield places.map((place) => items[place]);
    const movable = places.findLastIndex((place, slot) => place < items.length - size + slot);
    if (movable < 0) return;
    for (let slot = movable, place = places[movable]!; slot < size; slot++) places[slot] = ++place;
  }
}

function* arrange(items: unknown[]): Generator<unknown[]> {
  const places = items.map((_, place) => place);
  for (;;) {
    yield places.map((place) => items[place]);
    const pivot = places.findLastIndex((place, slot) => place < (places[slot + 1] ?? -1));
    if (pivot < 0) return;
    const successor = places.findLastIndex((place) => place > places[pivot]!);
    [places[pivot], places[successor]] = [places[successor]!, places[pivot]!];
    for (const place of places.splice(pivot + 1).reverse()) places.push(place);
  }
}

/** These answer with a generator in place of an array, so their cursor feeds a compiled loop. */
const ON_DEMAND = { size: unknownSize, code: undefined };

const COMBINATIONS = defineBarrier(defineCollector(choose), ON_DEMAND);
const PERMUTATIONS = defineBarrier(defineCollector(arrange), ON_DEMAND);

/**
 * Every choice of `size` items, in order of position. The choices are made on demand.
 *
 * @example
 * pipe([1, 2, 3], combinations(2), toArray()); // => [[1, 2], [1, 3], [2, 3]]
 * @memory all input items
 */
export function combinations(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  return barrier('combinations', COMBINATIONS, undefined, integer('combinations', size, 0));
}

/**
 * Every ordering of the items, in order of position. The orderings are made on demand.
 *
 * @example
 * pipe([1, 2, 3], permutations(), take(3), toArray()); // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
 * @memory all input items
 */
export function permutations(): <T>(source: Iterable<T>) => Iterable<T[]> {
  return barrier('permutations', PERMUTATIONS);
}
