import { amount, refuseNumber } from '../engine/checks.js';
import { byPosition, positionCursor } from '../engine/cursors/open.js';
import { source } from '../engine/define/define.js';
import { FUNCTION, VALUE } from '../engine/define/params.js';
import { eachPosition, loopByPosition } from '../engine/loops/nesting.js';
import { Positions } from '../engine/model/cursor.js';
import type { Parameter } from '../engine/model/parameter.js';

function checkLength(name: string, length: number): number {
  const isExact = amount(name, length) < 2 ** 53 || length === Infinity;
  return isExact ? length : refuseNumber(name, 'fewer than 2^53 items', length);
}

export const LENGTH: Parameter<number> = { check: checkLength };
export const REPEATS: Parameter<number, number | undefined> = {
  check: (name, times: number = Infinity) => checkLength(name, times),
};

export function isEndlessLength(_: unknown, length: number): boolean {
  return length === Infinity;
}

export function givenLength([length]: [number]): number {
  return length;
}

export function givenTimes([, times]: [unknown, number]): number {
  return times;
}

export function repeatsForEver(_: unknown, __: unknown, times: number): boolean {
  return times === Infinity;
}

/**
 * An indexed view whose item `i` is `at(i)`, made only when it is asked for.
 *
 * @example
 * pipe(generate(1e12, (i) => i * 2), reversed(), first()); // => 1999999999998
 * @memory nothing
 */
export const generate: <T>(length: number, at: (index: number) => T) => Iterable<T> = source({
  name: 'generate',
  params: [LENGTH, FUNCTION],
  canBeEndless: true,
  endless: isEndlessLength,
  size: givenLength,
  cursor: byPosition,
  // The arrow keeps the callback from getting the `Positions` as its `this`.
  positions: (_, length, at) => new Positions(length, (position) => at(position)),
  emitLoop: loopByPosition,
  emitPositions: (_, length, at) => ({ length, at: (position, emitRest) => emitRest(at(position)) }),
});

// It is not indexed: people write repeat(…).map(effect), and an indexed view could skip or reorder those calls.

/**
 * The same value `times` times, by default without end.
 *
 * @example
 * pipe(repeat('a', 3), toArray()); // => ['a', 'a', 'a']
 * @memory nothing
 */
export const repeat: <T>(value: T, times?: number) => Iterable<T> = source({
  name: 'repeat',
  params: [VALUE, REPEATS],
  canBeEndless: true,
  endless: repeatsForEver,
  size: givenTimes,
  cursor: (_, value, times) => positionCursor(new Positions(times, () => value)),
  emitLoop: (writer, value, times) => eachPosition(writer, { length: times, at: (_, emitRest) => emitRest(value) }),
});
