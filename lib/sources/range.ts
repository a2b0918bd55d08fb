import { refuseNumber } from '../engine/checks.js';
import { storedLength } from '../engine/define/containers.js';
import { source } from '../engine/define/define.js';
import { loopByPosition } from '../engine/loops/nesting.js';
import { END, Positions } from '../engine/model/cursor.js';
import type { RestParameter } from '../engine/model/parameter.js';

class Range {
  constructor(
    readonly start: number,
    readonly step: number,
    readonly length: number,
  ) {}
}

function countOf(start: number, end: number, step: number): number {
  const fits = (position: number) => (step > 0 ? start + position * step < end : start + position * step > end);
  // The division can round to either side of the true count, so the items themselves decide.
  const estimate = Math.max(0, Math.ceil((end - start) / step));
  return fits(estimate) ? estimate + 1 : estimate && !fits(estimate - 1) ? estimate - 1 : estimate;
}

function rangeOf(name: string, start: number, end: number | undefined, step = 1): Range {
  if (!Number.isFinite(start)) refuseNumber(name, 'a finite start', start);
  if (typeof end !== 'number' || Number.isNaN(end)) refuseNumber(name, 'a number for the end', end);
  if (!Number.isFinite(step) || step === 0) refuseNumber(name, 'a finite step other than 0', step);
  const length = countOf(start, end, step);
  if (length >= 2 ** 53 && Number.isFinite(end)) refuseNumber(name, 'fewer than 2^53 items', length);
  return new Range(start, step, length);
}

export const RANGE_BOUNDS: RestParameter<Range, [number, (number | undefined)?, (number | undefined)?]> = {
  isRest: true,
  most: 3,
  check(name, bounds) {
    const first = bounds[0];
    if (bounds.length > 1) return rangeOf(name, first, bounds[1], bounds[2]);
    // `range(n)` is often built for each item of another pipeline, so its case is kept short enough for V8 to inline.
    return Number.isSafeInteger(first) && first > 0 ? new Range(0, 1, first) : rangeOf(name, 0, first);
  },
};

export function isEndlessRange(_: unknown, { length }: Range): boolean {
  return length === Infinity;
}

/**
 * The numbers from `start` (0 by default) up to, and not including, `end`, which may be `Infinity`.
 * An indexed view; empty if `step` points away from `end`. With a fractional step, rounding can put a last item just
 * under `end`: count in whole numbers, and divide.
 *
 * @param step Any finite number but 0. By default, 1.
 * @example
 * pipe(range(3), toArray()); // => [0, 1, 2]
 * pipe(range(10, 0, -4), toArray()); // => [10, 6, 2]
 * pipe(range(0, 0.9, 0.3), toArray()); // => [0, 0.3, 0.6, 0.8999999999999999]
 * @memory nothing
 */
export const range: {
  (end: number): Iterable<number>;
  (start: number, end: number, step?: number): Iterable<number>;
} = source({
  name: 'range',
  params: [RANGE_BOUNDS],
  canBeEndless: true,
  endless: isEndlessRange,
  size: storedLength,
  positions: (_, { start, step, length }) => new Positions(length, (position) => start + position * step),
  cursor(_, { start, step, length }) {
    let position = 0;
    return () => (position < length ? start + position++ * step : END);
  },
  emitLoop: loopByPosition,
  emitPositions({ state }, bounds) {
    const start = state('start', `${bounds}.start`);
    const step = state('step', `${bounds}.step`);
    return {
      length: state('length', `${bounds}.length`),
      at: (position, emitRest) => emitRest(`${start} + ${position} * ${step}`),
    };
  },
});
