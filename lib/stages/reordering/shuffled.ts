import { callback, notPromise, refuseNumber, type Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { barrier, collector } from '../../engine/define/patterns.js';
import type { AnyFunction, Parameter } from '../../engine/model/parameter.js';
import type { PassStage } from '../../types.js';

export const RANDOM: Parameter<Callback, AnyFunction | undefined> = {
  check: (name, random: unknown = Math.random) => callback(name, random),
};

/** Fisher–Yates. */
export function shuffle(items: unknown[], random: Callback): unknown[] {
  for (let last = items.length - 1; last > 0; last--) {
    const draw = notPromise(random(), 'shuffled');
    if (typeof draw !== 'number' || !(draw >= 0 && draw < 1))
      refuseNumber('shuffled', 'a random number in [0, 1)', draw);
    const chosen = Math.floor(draw * (last + 1));
    [items[last], items[chosen]] = [items[chosen], items[last]];
  }
  return items;
}

/**
 * The items in random order, drawn anew at each traversal. `random` gives numbers as `Math.random` does.
 *
 * @example
 * pipe([1, 2, 3], shuffled(() => 0), toArray()); // => [2, 3, 1]
 * @memory all items
 */
export const shuffled: (random?: () => number) => PassStage = stage({
  name: 'shuffled',
  keepsItems: 'input',
  params: [RANDOM],
  ...barrier(collector(shuffle)),
});
