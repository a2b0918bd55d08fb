import { ONE_TARGET } from '../aggregates/seeds.js';
import { appendToArray } from '../edit/arrays.js';
import { addItems } from '../edit/collections.js';
import { checkContainer } from '../edit/container.js';
import { terminal } from '../engine/define/define.js';
import { collector } from '../engine/define/patterns.js';
import type { Parameter } from '../engine/model/parameter.js';
import type { Container, ItemFor, Terminal } from '../types.js';

export const TARGET: Parameter<Container> = {
  check(name, target: Container) {
    checkContainer(name, target);
    return target;
  },
  seeds: () => [ONE_TARGET],
};

export function appendTo(items: unknown[], target: Container): Container {
  if (Array.isArray(target)) appendToArray(target, items);
  else addItems('into', target, items);
  return target;
}

/**
 * Appends the items to an Array, Set or Map and returns it. All are read first, so the view may read `target`.
 *
 * @throws TypeError if `target` is a frozen or sealed array, or a Map that is given anything but pairs.
 * @example
 * const numbers = [1, 2];
 * pipe(numbers, map((n) => n * 10), into(numbers)); // => [1, 2, 10, 20]
 * @memory all items
 */
export const into: <Target extends Container>(target: Target) => Terminal<ItemFor<Target>, Target> = terminal({
  name: 'into',
  params: [TARGET],
  hasEffects: true,
  ...collector(appendTo),
});
