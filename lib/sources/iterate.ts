import { source } from '../engine/define/define.js';
import { FUNCTION, VALUE } from '../engine/define/params.js';

export function isAlwaysEndless(): boolean {
  return true;
}

/**
 * The endless sequence `seed`, `next(seed)`, `next(next(seed))`, …
 *
 * @example
 * pipe(iterate(1, (n) => n * 2), take(4), toArray()); // => [1, 2, 4, 8]
 * @memory one item
 */
export const iterate: <T>(seed: T, next: (value: T, index: number) => T) => Iterable<T> = source({
  name: 'iterate',
  params: [VALUE, FUNCTION],
  memory: 'one item',
  canBeEndless: true,
  endless: isAlwaysEndless,
  cursor(_, seed, advance) {
    let value = seed;
    let count = 0;
    return () => {
      if (count > 0) value = advance(value, count - 1);
      count++;
      return value;
    };
  },
  emitLoop({ state, index }, seed, advance) {
    const current = state('current', seed);
    const hasStarted = state('hasStarted', 'false');
    return (emitRest) => `for (;;) {
      if (${hasStarted}) { ${current} = ${advance(current, index)}; }
      ${hasStarted} = true;
      ${emitRest(current)}
    }`;
  },
});
