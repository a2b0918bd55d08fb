import { ignore } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { CALLBACK } from '../engine/define/params.js';
import type { ItemCallback, Terminal } from '../types.js';

/**
 * Calls `effect` on each item. To stop early, or to read an endless view, use `for…of`. The synchronous one does not
 * await a promise from `effect`; that of `seqfuse/async` does. The item of a Map is its entry, `[key, value]`.
 *
 * @example
 * const seen: string[] = [];
 * pipe('ab', forEach((letter, index) => seen.push(letter + index)));
 * seen; // => ['a0', 'b1']
 * @memory nothing
 */
export const forEach: <T>(effect: ItemCallback<T>) => Terminal<T, void> = terminal({
  name: 'forEach',
  params: [CALLBACK],
  hasEffects: true,
  sink: (_, effect) => ({ accept: effect, finish: ignore }),
  emitSink: ({ index }, effect) => ({ accept: (item) => `${effect(item, index)};`, result: 'undefined' }),
});
