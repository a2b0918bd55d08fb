import { integer } from '../engine/checks.js';
import { run, terminalFrom, type Finisher } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { limited, slice } from '../stages/slicing.js';
import type { Terminal } from '../types.js';
import { always, EVERY, FIND, never } from './seek.js';

function itemAt(name: string, index: number, fallback: unknown): Finisher {
  return terminalFrom(name, (input) => {
    const rest = index === 0 ? limited(input, 1) : slice(name, input, index, index + 1 || Infinity);
    return run(new View(FIND, name, rest, always, fallback));
  });
}

/**
 * The first item, or `fallback` if there is none.
 *
 * @example
 * pipe([7, 8], first()); // => 7
 * pipe([], first('none')); // => 'none'
 * @memory nothing
 */
export function first<F = undefined>(fallback?: F): <T>(source: Iterable<T>) => T | F {
  return itemAt('first', 0, fallback);
}

/**
 * The last item, or `fallback` if there is none.
 *
 * @example
 * pipe([7, 8], last()); // => 8
 * @memory one item
 */
export function last<F = undefined>(fallback?: F): <T>(source: Iterable<T>) => T | F {
  return itemAt('last', -1, fallback);
}

/**
 * The item at `index`, counted from the back if negative, or `fallback` if there is none.
 *
 * @example
 * pipe([7, 8, 9], at(-2)); // => 8
 * @memory as many items as a negative index counts; nothing on an indexed view
 */
export function at<F = undefined>(index: number, fallback?: F): <T>(source: Iterable<T>) => T | F {
  return itemAt('at', integer('at', index), fallback);
}

/**
 * Whether there are no items. It reads one at most.
 *
 * @example
 * pipe([undefined], isEmpty()); // => false
 * @memory nothing
 */
export function isEmpty(): Terminal<unknown, boolean> {
  return terminalFrom('isEmpty', (input) =>
    input.indexed ? input.positions().length === 0 : run(new View(EVERY, 'isEmpty', limited(input, 1), never, true)),
  );
}
