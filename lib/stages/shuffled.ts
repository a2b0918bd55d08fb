import { barrier, defineBarrier } from '../engine/barrier.js';
import { answer, callback, refuseNumber } from '../engine/checks.js';
import { defineCollector } from '../engine/collect.js';
import type { Callback } from '../engine/kind.js';
import type { View } from '../engine/view.js';
import type { PassStage } from '../types.js';

/** Fisher–Yates. */
function shuffle(items: unknown[], { name, arg: random }: View<Callback>): unknown[] {
  for (let last = items.length - 1; last > 0; last--) {
    const draw = answer(random(), name);
    if (typeof draw !== 'number' || !(draw >= 0 && draw < 1)) refuseNumber(name, 'a random number in [0, 1)', draw);
    const chosen = Math.floor(draw * (last + 1));
    [items[last], items[chosen]] = [items[chosen], items[last]];
  }
  return items;
}

const SHUFFLE = defineBarrier(defineCollector(shuffle));

/**
 * The items in random order, drawn anew at each traversal. `random` gives numbers as `Math.random` does.
 *
 * @example
 * pipe([1, 2, 3], shuffled(() => 0), toArray()); // => [2, 3, 1]
 * @memory all items
 */
export function shuffled(random: () => number = Math.random): PassStage {
  return barrier('shuffled', SHUFFLE, undefined, callback('shuffled', random));
}
