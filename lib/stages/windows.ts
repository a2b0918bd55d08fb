import { integer } from '../engine/checks.js';
import { END, nothing } from '../engine/cursor.js';
import { define, type Kind } from '../engine/kind.js';
import { stage, type Operator } from '../engine/stage.js';
import { defineStepper } from '../engine/stepper.js';

const WINDOWS = defineStepper<number>('its window', ({ arg: size }) => {
  const window: unknown[] = [];
  return {
    accept(item) {
      if (window.push(item) > size) window.shift();
      return window.length === size ? window.slice() : END;
    },
    finish: nothing,
  };
});

const SLOTS = ['$a', '$b', '$c', '$d', '$e', '$f', '$g', '$h'];
const smallWindows: (Kind<number> | undefined)[] = [];

/** A small window lives in variables and is given as an array literal, which V8 can often do without. */
function defineSmallWindows(size: number): Kind<number> {
  const slots = SLOTS.slice(0, size);
  const shift = slots.map((slot, place) => `${slot} = ${slots[place + 1] ?? 'x'};`).join(' ');
  return define({
    holds: WINDOWS.holds,
    open: WINDOWS.open,
    code: {
      setup: `let ${slots.join(' = 0, ')} = 0;`,
      step: `${shift} if (++$i >= $arg) { x = [${slots.join()}]; $next }`,
    },
  });
}

function sliding(name: string, size: number): Operator {
  const kind = size > SLOTS.length ? WINDOWS : (smallWindows[size] ??= defineSmallWindows(size));
  return stage(name, kind, undefined, size);
}

/**
 * Each run of `size` neighbouring items, as a new array. Only full windows are given.
 *
 * @example
 * pipe([1, 2, 3, 4], windows(3), toArray()); // => [[1, 2, 3], [2, 3, 4]]
 * @memory `size` items
 */
export function windows(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  return sliding('windows', integer('windows', size, 1));
}

/**
 * Each item paired with the next.
 *
 * @example
 * pipe([1, 2, 3], pairwise(), toArray()); // => [[1, 2], [2, 3]]
 * @memory two items
 */
export function pairwise(): <T>(source: Iterable<T>) => Iterable<[T, T]> {
  return sliding('pairwise', 2);
}
