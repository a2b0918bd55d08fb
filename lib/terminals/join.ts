import { refuse } from '../engine/checks.js';
import { defineCollector } from '../engine/collect.js';
import { terminal } from '../engine/terminal.js';
import type { Terminal } from '../types.js';

const JOIN = defineCollector<string>((items, { arg: separator }) => items.join(separator));

/**
 * The items as one string, as `Array#join` makes it.
 *
 * @example
 * pipe([1, 2, 3], join(' + ')); // => '1 + 2 + 3'
 * @memory all items
 */
export function join(separator = ','): Terminal<unknown, string> {
  if (typeof separator !== 'string') refuse('join', 'a string', separator);
  return terminal('join', JOIN, undefined, separator);
}
