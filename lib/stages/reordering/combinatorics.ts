import { integer } from '../../engine/checks.js';
import { iteratorCursor } from '../../engine/cursors/iterators.js';
import { stage } from '../../engine/define/define.js';
import { barrier, collector, type BarrierOutput } from '../../engine/define/patterns.js';
import { once } from '../../engine/loops/nesting.js';
import { iteratorReader } from '../../engine/loops/iterators.js';
import type { LoopCode, Writer } from '../../engine/model/code.js';
import type { PullStage } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';

export const CHOICE_SIZE: Parameter<number> = { check: (name, size) => integer(name, size, 0) };

export function* choices(items: unknown[], size: number): Generator<unknown[]> {
  if (size > items.length) return;
  const places = Array.from({ length: size }, (_, place) => place);
  for (;;) {
    yield places.map((place) => items[place]);
    const movable = places.findLastIndex((place, slot) => place < items.length - size + slot);
    if (movable < 0) return;
    for (let slot = movable, place = places[movable]!; slot < size; slot++) places[slot] = ++place;
  }
}

export function* orderings(items: unknown[]): Generator<unknown[]> {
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

const ON_DEMAND: BarrierOutput = {
  cursor: (generator, { scope }) => iteratorCursor(generator, scope),
  emitLoop(writer, generator) {
    const { start, each } = iteratorReader(writer);
    return (emitRest) => `${once(writer, start(generator))} ${each(emitRest)}`;
  },
};

/** Keeps each chosen position in a variable, and gives each choice as an array literal, which V8 can often remove. */
function smallChoiceLoop(writer: Writer, gathered: string, size: number): LoopCode {
  const { state, local } = writer;
  const items = state('items');
  const choice = local('choice');
  const places = Array.from({ length: size }, (_, slot) => state('place', `${slot}`));
  const advance = (slot: number): string =>
    slot === 0
      ? `${places[0]}++;`
      : `if (++${places[slot]} > ${items}.length - ${size - slot}) {
          ${advance(slot - 1)} ${places[slot]} = ${places[slot - 1]} + 1;
        }`;
  return (emitRest) => `${once(writer, `${items} = ${gathered};`)}
    while (${places[0]} <= ${items}.length - ${size}) {
      const ${choice} = [${places.map((place) => `${items}[${place}]`).join(', ')}];
      ${advance(size - 1)}
      ${emitRest(choice)}
    }`;
}

const LARGEST_SMALL_CHOICE = 4;
const smallChoices: PullStage<[number]>[] = [];

function smallChoice(size: number): PullStage<[number]> {
  const output: BarrierOutput = {
    cursor: (items, { scope }) => iteratorCursor(choices(items, size), scope),
    emitLoop: (writer, gathered) => smallChoiceLoop(writer, gathered, size),
  };
  return { size: unknownSize, ...barrier<[number]>(collector(), output) };
}

/**
 * Every choice of `size` items, in order of position. The choices are made on demand.
 *
 * @example
 * pipe([1, 2, 3], combinations(2), toArray()); // => [[1, 2], [1, 3], [2, 3]]
 * @memory all input items
 */
export const combinations: (size: number) => <T>(source: Iterable<T>) => Iterable<T[]> = stage({
  name: 'combinations',
  params: [CHOICE_SIZE],
  choose(size) {
    if (size < 1 || size > LARGEST_SMALL_CHOICE) return;
    smallChoices[size] ??= smallChoice(size);
    return smallChoices[size];
  },
  size: unknownSize,
  ...barrier(collector(choices), ON_DEMAND),
});

/**
 * Every ordering of the items, in order of position. The orderings are made on demand.
 *
 * @example
 * pipe([1, 2, 3], permutations(), take(3), toArray()); // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
 * @memory all input items
 */
export const permutations: (mustBeCalled?: never) => <T>(source: Iterable<T>) => Iterable<T[]> = stage({
  name: 'permutations',
  size: unknownSize,
  ...barrier(collector(orderings), ON_DEMAND),
});
