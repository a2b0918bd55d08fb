import { amount, callback, refuseNumber } from '../engine/checks.js';
import { positionCursor } from '../engine/cursor.js';
import { define, type Callback } from '../engine/kind.js';
import { View } from '../engine/view.js';

const GENERATE = define<number>({
  startsLoop: true,
  size: ({ arg }) => arg,
  positions: ({ fn, arg }) => ({ length: arg, at: fn }),
  open: (view) => positionCursor(view.positions()),
  code: { step: 'for (; $i < $arg; $i++) { x = $fn($i); $next }', read: 'x = $fn($i); $next' },
});

function generated(name: string, length: number, at: Callback): View {
  const view = new View(GENERATE, name, undefined, at, amount(name, length));
  if (length === Infinity) view.endless = () => true;
  else if (length >= 2 ** 53) refuseNumber(name, 'fewer than 2^53 items', length);
  return view;
}

/**
 * An indexed view whose item `i` is `at(i)`, made only when it is asked for.
 *
 * @example
 * pipe(generate(1e12, (i) => i * 2), reversed(), first()); // => 1999999999998
 * @memory nothing
 */
export function generate<T>(length: number, at: (index: number) => T): Iterable<T> {
  return generated('generate', length, callback('generate', at));
}

/**
 * The same value `times` times, by default without end.
 *
 * @example
 * pipe(repeat('a', 3), toArray()); // => ['a', 'a', 'a']
 * @memory nothing
 */
export function repeat<T>(value: T, times = Infinity): Iterable<T> {
  const view = generated('repeat', times, () => value);
  // People write repeat(…).map(effect), and an indexed view could skip or reorder those calls.
  view.indexed = false;
  return view;
}
