import { callback } from '../engine/checks.js';
import { define, unknownSize } from '../engine/kind.js';
import { View } from '../engine/view.js';

const ITERATE = define<unknown>({
  startsLoop: true,
  size: unknownSize,
  open({ fn, arg: seed }) {
    let value = seed;
    let index = -1;
    return () => (++index ? (value = fn(value, index - 1)) : value);
  },
  code: { step: 'for (let $result = $arg; ; $result = $fn($result, $i++)) { x = $result; $next }' },
});

/**
 * The endless sequence `seed`, `next(seed)`, `next(next(seed))`, …
 *
 * @example
 * pipe(iterate(1, (n) => n * 2), take(4), toArray()); // => [1, 2, 4, 8]
 * @memory one item
 */
export function iterate<T>(seed: T, next: (value: T, index: number) => T): Iterable<T> {
  const view = new View<unknown>(ITERATE, 'iterate', undefined, callback('iterate', next), seed);
  view.endless = () => true;
  return view;
}
