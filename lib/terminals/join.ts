import { refuse } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { collector } from '../engine/define/patterns.js';
import type { Parameter } from '../engine/model/parameter.js';
import type { Terminal } from '../types.js';

export const SEPARATOR: Parameter<string, string | undefined> = {
  check: (name, separator: unknown = ',') =>
    typeof separator === 'string' ? separator : refuse(name, 'a string', separator),
};

export function joinItems(items: unknown[], separator: string): string {
  return items.join(separator);
}

/**
 * The items as one string, as `Array#join` makes it.
 *
 * @example
 * pipe([1, 2, 3], join(' + ')); // => '1 + 2 + 3'
 * @memory all items
 */
export const join: (separator?: string) => Terminal<unknown, string> = terminal({
  name: 'join',
  params: [SEPARATOR],
  ...collector(joinItems),
});
