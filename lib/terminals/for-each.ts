import { callback, ignore } from '../engine/checks.js';
import { define } from '../engine/kind.js';
import { terminal } from '../engine/terminal.js';
import type { ItemCallback, Terminal } from '../types.js';

const FOR_EACH = define({
  sink: () => ({ accept: ignore, finish: ignore }),
  code: { step: '$fn(x, $index);' },
});

/**
 * Calls `effect` on each item. To stop early, or to read an endless view, use `for…of`.
 *
 * @example
 * const seen: string[] = [];
 * pipe('ab', forEach((letter, index) => seen.push(letter + index)));
 * seen; // => ['a0', 'b1']
 * @memory nothing
 */
export function forEach<T>(effect: ItemCallback<T>): Terminal<T, void> {
  return terminal('forEach', FOR_EACH, callback('forEach', effect));
}
