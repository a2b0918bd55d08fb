import { answer, optionalCallback } from '../engine/checks.js';
import { define } from '../engine/kind.js';
import { finite } from '../engine/stage.js';
import { run, terminalFrom } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import type { ItemCallback, Terminal } from '../types.js';
import { always } from './seek.js';

export const COUNT = define({
  sink({ name }) {
    let total = 0;
    return { accept: (_, matches) => void (answer(matches, name) && total++), finish: () => total };
  },
  code: { setup: 'let $result = 0;', step: 'y = $fn(x, $index); if ($holds) $result++;', result: '$result' },
});

/**
 * The number of items, or of those for which `predicate` holds. An indexed view knows its length without reading.
 *
 * @example
 * pipe([1, 2, 3], count((n) => n > 1)); // => 2
 * @memory nothing
 */
export function count<T>(predicate?: ItemCallback<T>): Terminal<T, number> {
  const matches = optionalCallback('count', predicate);
  return terminalFrom('count', (input) =>
    input.indexed && !matches
      ? finite(input, 'count').positions().length
      : run(new View(COUNT, 'count', input, matches ?? always)),
  );
}
