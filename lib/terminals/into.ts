import { checkContainer, write } from '../edit/container.js';
import { defineCollector } from '../engine/collect.js';
import { terminal } from '../engine/terminal.js';
import type { Container, ItemFor, Terminal } from '../types.js';

const INTO = defineCollector<Container>((items, { name, arg: target }) => write(name, target, items, false));

/**
 * Appends the items to an Array, Set or Map and returns it. All are read first, so the view may read `target`.
 *
 * @example
 * const numbers = [1, 2];
 * pipe(numbers, map((n) => n * 10), into(numbers)); // => [1, 2, 10, 20]
 * @memory all items
 */
export function into<Target extends Container>(target: Target): Terminal<ItemFor<Target>, Target> {
  checkContainer('into', target);
  return terminal<Container>('into', INTO, undefined, target);
}
