import { refuseNumber } from '../engine/checks.js';
import { END } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import { View } from '../engine/view.js';

interface Range {
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

const RANGE = define<Range>({
  startsLoop: true,
  size: ({ arg }) => arg.length,
  positions: ({ arg: { start, step, length } }) => ({ length, at: (position) => start + position * step }),
  open({ arg: { start, step, length } }) {
    let position = 0;
    return () => (position < length ? start + position++ * step : END);
  },
  code: {
    setup: 'const { start: $start, step: $step, length: $length } = $arg;',
    step: 'for (; $i < $length; $i++) { x = $start + $i * $step; $next }',
    read: 'x = $start + $i * $step; $next',
  },
});

function lengthOf(start: number, end: number, step: number): number {
  const fits = (position: number) => (step > 0 ? start + position * step < end : start + position * step > end);
  // The division can round to either side of the true count, so the items themselves decide.
  const estimate = Math.max(0, Math.ceil((end - start) / step));
  return fits(estimate) ? estimate + 1 : estimate && !fits(estimate - 1) ? estimate - 1 : estimate;
}

/**
 * The numbers from `start` (0 by default) up to, and not including, `end`, which may be `Infinity`.
 * An indexed view; empty if `step` points away from `end`.
 *
 * @example
 * pipe(range(3), toArray()); // => [0, 1, 2]
 * pipe(range(10, 0, -4), toArray()); // => [10, 6, 2]
 * @memory nothing
 */
export function range(end: number): Iterable<number>;
export function range(start: number, end: number, step?: number): Iterable<number>;
export function range(...bounds: [number, number?, number?]): Iterable<number> {
  const [start, end, step = 1] = bounds.length < 2 ? [0, bounds[0]] : bounds;
  if (!Number.isFinite(start)) refuseNumber('range', 'a finite start', start);
  if (typeof end !== 'number' || Number.isNaN(end)) refuseNumber('range', 'a number for the end', end);
  if (!Number.isFinite(step) || step === 0) refuseNumber('range', 'a finite step other than 0', step);
  const length = lengthOf(start, end, step);
  if (length >= 2 ** 53 && Number.isFinite(end)) refuseNumber('range', 'fewer than 2^53 items', length);
  const view = new View(RANGE, 'range', undefined, undefined, { start, step, length });
  if (length === Infinity) view.endless = () => true;
  return view;
}
