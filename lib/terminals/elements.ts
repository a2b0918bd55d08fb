import { integer } from '../engine/checks.js';
import { defineFold } from '../engine/fold.js';
import { define } from '../engine/kind.js';
import { finite } from '../engine/stage.js';
import { run, terminalFrom, type Finisher } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { limited, slice } from '../stages/slicing.js';
import type { Terminal } from '../types.js';

const FIRST = define<unknown>({
  stops: true,
  sink({ arg: fallback }) {
    let found = fallback;
    return {
      accept(item) {
        found = item;
        return true;
      },
      finish: () => found,
    };
  },
  code: { step: 'return x;', result: '$arg' },
});

const IS_EMPTY = define({
  stops: true,
  sink() {
    let isEmpty = true;
    return { accept: () => !(isEmpty = false), finish: () => isEmpty };
  },
  code: { step: 'return false;', result: 'true' },
});

/** The item `distance` from the back, through a ring that holds no more than that many. */
const FROM_BACK = defineFold<{ distance: number; fallback: unknown }>({
  sink({ arg: { distance, fallback } }) {
    const ring: unknown[] = [];
    let slot = 0;
    return {
      accept(item) {
        ring[slot] = item;
        if (++slot === distance) slot = 0;
      },
      finish: () => (ring.length === distance ? ring[slot] : fallback),
    };
  },
});

function itemAt(name: string, index: number, fallback: unknown): Finisher {
  return terminalFrom(name, (input) => {
    if (index < 0 && !input.indexed) {
      return run(new View(FROM_BACK, name, input, undefined, { distance: -index, fallback }));
    }
    const position = index < 0 ? finite(input, name).positions().length + index : index;
    if (position < 0) return fallback;
    const rest = position > 0 ? slice(name, input, position, position + 1) : limited(input, 1);
    return run(new View(FIRST, name, rest, undefined, fallback));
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
    input.indexed ? input.positions().length === 0 : run(new View(IS_EMPTY, 'isEmpty', limited(input, 1))),
  );
}
